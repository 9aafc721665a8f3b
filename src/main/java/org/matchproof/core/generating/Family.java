package org.matchproof.core.generating;

/** A generator of seeded instances. */
public record Family<I>(String name, String summary, Generator<I> generator) {}
