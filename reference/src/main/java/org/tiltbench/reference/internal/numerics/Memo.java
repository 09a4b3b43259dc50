package org.tiltbench.reference.internal.numerics;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Function;

/** The most recent values of a pure function. Threads that want the same one compute it once. */
public final class Memo<K, V> {
  private final int capacity;
  private final Function<K, V> function;
  private final Map<K, Lazy<V>> recent = new LinkedHashMap<>(16, 0.75f, true);

  public Memo(int capacity, Function<K, V> function) {
    this.capacity = capacity;
    this.function = function;
  }

  public V get(K key) {
    return slot(key).get();
  }

  private synchronized Lazy<V> slot(K key) {
    Lazy<V> slot = recent.computeIfAbsent(key, k -> new Lazy<>(() -> function.apply(k)));
    if (recent.size() > capacity) {
      recent.remove(recent.keySet().iterator().next());
    }
    return slot;
  }
}
