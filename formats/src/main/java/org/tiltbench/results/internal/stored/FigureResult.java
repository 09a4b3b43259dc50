package org.tiltbench.results.internal.stored;

import java.util.List;

/** The contents of {@code figures.json}. */
public record FigureResult(int formatVersion, Provenance provenance, List<Figure> figures) {}
