package org.matchproof.cli;

/** A command, once picocli has filled in its options. */
interface Action {
  Exit run(Console console);
}
