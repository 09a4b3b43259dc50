package org.tiltbench.language.internal.text;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** The shape of a lattice, and where on it a rule applies. */
record Sites(int width, int height, boolean periodic, boolean planar) {
  /**
   * Each run of so many neighbouring sites, in reading order, at one of the places. At an edge it
   * leads away from that edge.
   */
  List<List<Integer>> tuples(Token place, int length) {
    boolean edge = List.of("left", "right", "top", "bottom").contains(place.text());
    if (edge && periodic) {
      throw place.fault("a " + (planar ? "torus" : "ring") + " has no " + place.text() + " edge");
    }
    if (!planar && List.of("down", "top", "bottom").contains(place.text())) {
      throw place.fault(place.shown() + " needs a grid or a torus");
    }
    List<List<Integer>> tuples = new ArrayList<>();
    boolean vertical = List.of("down", "top", "bottom").contains(place.text());
    add(tuples, place, length, vertical);
    if (place.is("bulk") && length > 1) {
      add(tuples, place, length, true);
    }
    return tuples;
  }

  private void add(List<List<Integer>> tuples, Token place, int length, boolean vertical) {
    int extent = vertical ? height : width;
    for (int site = 0; site < width * height && length <= extent; site++) {
      int x = site % width;
      int y = site / width;
      int along = vertical ? y : x;
      boolean fits =
          switch (place.text()) {
            case "left", "top" -> along == 0;
            case "right", "bottom" -> along == extent - length;
            default -> periodic || along <= extent - length;
          };
      if (fits) {
        tuples.add(
            IntStream.range(0, length)
                .mapToObj(
                    i -> vertical ? ((y + i) % height) * width + x : y * width + (x + i) % width)
                .toList());
      }
    }
  }
}
