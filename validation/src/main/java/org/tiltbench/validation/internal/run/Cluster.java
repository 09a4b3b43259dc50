package org.tiltbench.validation.internal.run;

/** A source of other machines, found by {@link ServiceLoader}. */
public interface Cluster {
  /** Runs trials until it is closed. */
  interface Connection extends TrialRunner, AutoCloseable {
    @Override
    void close();
  }

  Connection connect(String master);
}
