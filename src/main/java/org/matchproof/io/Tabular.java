package org.matchproof.io;

import org.matchproof.core.Internal;

/** A problem that takes tables and graph files besides JSON. */
public interface Tabular {
  @Internal
  Layouts layouts();
}
