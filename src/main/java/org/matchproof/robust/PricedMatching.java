package org.matchproof.robust;

import java.util.List;
import org.matchproof.core.Internal;
import org.matchproof.core.Rational;

/** A matching's edges in rising order, and their total cost. */
@Internal
public record PricedMatching(List<Integer> edges, Rational cost) {}
