package org.tiltbench.samplers.internal;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A value made on first use, and only once. */
public final class Lazy<T> implements Supplier<T> {
  private final Supplier<T> maker;
  private @Nullable T value;

  public Lazy(Supplier<T> maker) {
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
