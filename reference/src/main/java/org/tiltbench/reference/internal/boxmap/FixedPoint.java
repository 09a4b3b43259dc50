package org.tiltbench.reference.internal.boxmap;

import java.math.BigInteger;
import org.tiltbench.reference.internal.numerics.Logs;

/** Real numbers as whole multiples of 2^(−bits). */
record FixedPoint(int bits) {
  /** The last bit of any double is worth at least 2^(−1074). */
  static final int BITS_OF_A_DOUBLE = 1074;

  BigInteger half() {
    return BigInteger.ONE.shiftLeft(bits - 1);
  }

  BigInteger whole(int n) {
    return BigInteger.valueOf(n).shiftLeft(bits);
  }

  int floor(BigInteger x) {
    return x.shiftRight(bits).intValueExact();
  }

  /** Exact for a finite x, given enough bits. */
  BigInteger of(double x) {
    int shift = 52 - Math.getExponent(x);
    return BigInteger.valueOf((long) Math.scalb(x, shift)).shiftLeft(bits - shift);
  }

  double toDouble(BigInteger x) {
    return Math.scalb(leadingDigits(x), x.bitLength() - bits);
  }

  /** ln x, also where x is too small for a double. */
  double log(BigInteger x) {
    return logRatio(x, whole(1));
  }

  static double logRatio(BigInteger a, BigInteger b) {
    return Math.log(leadingDigits(a) / leadingDigits(b))
        + (a.bitLength() - b.bitLength()) * Logs.LN2;
  }

  private static double leadingDigits(BigInteger x) {
    return x.shiftRight(x.bitLength() - 62).doubleValue() * 0x1p-62;
  }
}
