package org.matchproof.search.simplex;

import java.util.Arrays;

/**
 * A constraint as the simplex method holds it: over the variables of one matrix, and scaled by the
 * power of two that brings its largest coefficient near 1, which rounds nothing.
 */
final class Line {
  private static final int WILDEST_EXPONENT = 100;

  /** Shorter lines gain nothing from the processor's vector instructions. */
  private static final int LONG = 24;

  private static final double[] SPARSE = {};

  final Constraint constraint;
  final double scale;
  final double side;
  final int[] variables;
  final double[] values;

  /** What the sizes of the terms can add up to. */
  final double reach;

  /** The values again with their zeros, if there are few of those. */
  private final double[] spread;

  /** Holds a constraint over some of the columns. */
  static Line of(Constraint constraint, Selection selection) {
    double largest = 0;
    for (int k = 0; k < constraint.size; k++) {
      largest = Math.max(largest, Math.abs(constraint.values[k]));
    }
    int exponent = largest == 0 ? 0 : Math.getExponent(largest);
    double scale =
        Math.scalb(1.0, -Math.max(-WILDEST_EXPONENT, Math.min(WILDEST_EXPONENT, exponent)));
    int[] variables = new int[constraint.size];
    double[] values = new double[constraint.size];
    for (int k = 0; k < variables.length; k++) {
      variables[k] = selection.variable(constraint.columns[k]);
      values[k] = scale * constraint.values[k];
    }
    return new Line(constraint, scale, variables, values, selection);
  }

  /** Takes over the arrays, and leaves out the terms of negative variables. */
  private Line(
      Constraint constraint, double scale, int[] variables, double[] values, Selection selection) {
    int size = 0;
    double sum = 0;
    for (int k = 0; k < variables.length; k++) {
      if (variables[k] >= 0) {
        sum += Math.abs(values[k]) * selection.reach[variables[k]];
        variables[size] = variables[k];
        values[size++] = values[k];
      }
    }
    this.constraint = constraint;
    this.scale = scale;
    this.side = scale * constraint.side;
    this.variables = size == variables.length ? variables : Arrays.copyOf(variables, size);
    this.values = size == values.length ? values : Arrays.copyOf(values, size);
    this.reach = sum;
    boolean dense = size >= LONG && 5 * size >= selection.width();
    this.spread = dense ? new double[selection.width()] : SPARSE;
    for (int k = 0; dense && k < size; k++) {
      spread[variables[k]] = values[k];
    }
  }

  /** Returns the line over fewer columns, given each variable's new number or -1. */
  Line narrowed(int[] moved, Selection selection) {
    int[] renumbered = new int[variables.length];
    for (int k = 0; k < renumbered.length; k++) {
      renumbered[k] = moved[variables[k]];
    }
    return new Line(constraint, scale, renumbered, values.clone(), selection);
  }

  void addTo(double[] byVariable, double factor) {
    if (spread.length > 0) {
      Vectors.addMultiple(byVariable, factor, spread, spread.length);
    } else {
      Vectors.addMultiple(byVariable, factor, variables, values, 0, variables.length);
    }
  }
}
