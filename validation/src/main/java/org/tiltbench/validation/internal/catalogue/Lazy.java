package org.tiltbench.validation.internal.catalogue;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A value made on first use, and only once. */
final class Lazy<T> implements Supplier<T> {
  private final Supplier<T> maker;
  private @Nullable T value;

  Lazy(Supplier<T> maker) {
    this.maker = maker;
  }

  @Override
  public synchronized T get() {
    if (value == null) {
      value = maker.get();
    }
    return value;
  }
}
