package org.tiltbench.validation.internal.results;

import java.util.List;

/** The contents of {@code figures.json}. */
public record FigureResult(int formatVersion, Provenance provenance, List<Figure> figures) {}
