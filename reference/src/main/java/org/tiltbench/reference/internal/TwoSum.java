package org.tiltbench.reference.internal;

/** A sum carried to twice the precision of a double, by Knuth's error-free addition. */
record TwoSum(double high, double low) {
  TwoSum plus(double term) {
    double sum = high + term;
    double taken = sum - high;
    return new TwoSum(sum, low + ((high - (sum - taken)) + (term - taken)));
  }

  TwoSum minus(TwoSum other) {
    return plus(-other.high).plus(-other.low);
  }

  double value() {
    return high + low;
  }
}
