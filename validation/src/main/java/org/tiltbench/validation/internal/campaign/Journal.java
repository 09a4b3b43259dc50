package org.tiltbench.validation.internal.campaign;

import java.util.function.Supplier;

/** Remembers finished work, so that a run that starts again does only what is missing. */
public interface Journal {
  /** Remembers nothing. */
  Journal NONE =
      new Journal() {
        @Override
        public <T> T once(String key, Class<T> type, Supplier<T> work) {
          return work.get();
        }
      };

  /** The stored result of this key, or else that of the work, which is stored first. */
  <T> T once(String key, Class<T> type, Supplier<T> work);
}
