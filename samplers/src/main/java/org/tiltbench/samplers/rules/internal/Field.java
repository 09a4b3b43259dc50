package org.tiltbench.samplers.rules.internal;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * What changes the rates: each is multiplied by exp(λq), and under a guide by h after over h
 * before.
 */
final class Field {
  /** Beyond this a rate may leave the range of doubles. */
  static final double STRONGEST = 300;

  final double lambda;
  final Dependencies dependencies;

  /**
   * By move, the field if it is the same in every state, and otherwise NaN; and exp(field) − 1 and
   * exp(field) of that.
   */
  final double[] fixed;

  final double[] gains;
  final double[] factors;

  final @Nullable Guidance guidance;

  /** A guide: the terms of ln h, and the coefficient of each feature. */
  static final class Guidance {
    final Terms terms;
    final double[] coefficients;

    Guidance(Terms terms, double[] coefficients) {
      this.terms = terms;
      this.coefficients = coefficients;
    }
  }

  /** Each move's q is given if it is constant, and is otherwise NaN. */
  Field(double lambda, double[] qs, Dependencies dependencies, @Nullable Guidance guidance) {
    this.lambda = lambda;
    this.dependencies = dependencies;
    this.guidance = guidance;
    fixed =
        Arrays.stream(qs).map(q -> guidance == null ? limited(lambda * q) : Double.NaN).toArray();
    gains = Arrays.stream(fixed).map(Math::expm1).toArray();
    factors = Arrays.stream(fixed).map(Math::exp).toArray();
  }

  /** A likelihood ratio is exact for any field, so a plain tilt may be cut short. */
  static double limited(double field) {
    return Math.max(-STRONGEST, Math.min(STRONGEST, field));
  }
}
