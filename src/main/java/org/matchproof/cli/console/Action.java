package org.matchproof.cli.console;

/** A command, once picocli has filled in its options. */
public interface Action {
  Exit run(Console console);
}
