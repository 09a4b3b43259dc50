package org.tiltbench.language.internal.model;

/** A fault in a model's text, or in what its rules do. The message says where. */
public final class ModelException extends RuntimeException {
  ModelException(String message) {
    super(message);
  }
}
