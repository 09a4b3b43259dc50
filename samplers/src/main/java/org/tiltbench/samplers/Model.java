package org.tiltbench.samplers;

/**
 * A system with an observable Q. Each kind of system extends this, and each algorithm is written
 * against one kind. Models are immutable and safe to share between threads.
 */
public interface Model {}
