package org.tiltbench.validation.internal.catalogue;

import java.util.List;

/** What {@code list} shows of a problem or a sampler. */
public interface Entry {
  String name();

  String summary();

  List<Parameter> parameters();
}
