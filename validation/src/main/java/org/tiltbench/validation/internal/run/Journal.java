package org.tiltbench.validation.internal.run;

import java.util.function.Supplier;

/** Remembers finished work, so that a run that starts again does only what is missing. */
public interface Journal {
  /** The stored result of this key, or else that of the work, which is stored first. */
  <T> T once(String key, Class<T> type, Supplier<T> work);
}
