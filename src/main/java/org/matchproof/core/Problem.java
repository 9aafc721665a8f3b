package org.matchproof.core;

import org.matchproof.core.checking.Checking;
import org.matchproof.core.generating.Generating;
import org.matchproof.core.presenting.Presenting;
import org.matchproof.core.solving.Solving;

/**
 * One optimisation problem. Everything above the problem packages knows a problem through this
 * interface alone. Implementations are stateless and are found by {@link java.util.ServiceLoader}.
 * Only the {@link Definition} must be written; every member of the other parts has a default.
 *
 * <p>Callers pass a problem to {@code Study} and may use the members of {@link Definition}. The
 * interface is implemented inside Matchproof only, and may gain members.
 *
 * @param <I> its immutable instances
 * @param <S> its immutable solutions
 */
public interface Problem<I, S>
    extends Definition<I, S>, Solving<I, S>, Checking<I, S>, Presenting<I, S>, Generating<I> {}
