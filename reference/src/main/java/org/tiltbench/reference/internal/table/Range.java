package org.tiltbench.reference.internal.table;

/** The closed interval in which Q lies, but for a negligible probability or for none. */
record Range(double least, double greatest) {
  double width() {
    return greatest - least;
  }
}
