package org.tiltbench.reference.internal.numerics;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A value that is computed when some thread first asks for it. A refusal may have cost as much, and
 * is kept too.
 */
public final class Lazy<T> {
  private final Supplier<T> supplier;
  private @Nullable T value;
  private @Nullable RuntimeException refusal;

  public Lazy(Supplier<T> supplier) {
    this.supplier = supplier;
  }

  public synchronized T get() {
    if (refusal != null) {
      throw refusal;
    }
    if (value == null) {
      try {
        value = supplier.get();
      } catch (RuntimeException e) {
        refusal = e;
        throw e;
      }
    }
    return value;
  }
}
