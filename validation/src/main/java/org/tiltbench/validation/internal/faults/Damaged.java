package org.tiltbench.validation.internal.faults;

import java.lang.reflect.InvocationHandler;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Proxy;
import java.util.Objects;

/**
 * A mistake in an object of the type T. An interface that extends both overrides what is wrong, in
 * default methods. Every other method goes to the sound object, whatever methods T gains.
 */
public interface Damaged<T> {
  T sound();

  static <T, D extends Damaged<T>> D of(T sound, Class<D> damage) {
    InvocationHandler handler =
        (proxy, method, arguments) -> {
          if (method.getDeclaringClass() == Damaged.class) {
            return sound;
          }
          if (method.getDeclaringClass() == damage) {
            return InvocationHandler.invokeDefault(proxy, method, arguments);
          }
          try {
            return method.invoke(sound, arguments);
          } catch (InvocationTargetException e) {
            throw Objects.requireNonNullElse(e.getCause(), e);
          }
        };
    return damage.cast(
        Proxy.newProxyInstance(damage.getClassLoader(), new Class<?>[] {damage}, handler));
  }
}
