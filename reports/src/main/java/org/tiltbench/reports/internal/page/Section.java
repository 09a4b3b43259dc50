package org.tiltbench.reports.internal.page;

import java.util.List;
import org.tiltbench.reports.internal.Source;
import org.tiltbench.reports.internal.text.Table;

/**
 * A titled part of a report. Its table goes to the page and to Markdown, and its plots to the page.
 */
record Section(String title, String note, Table table, List<Gallery> galleries) {
  static final int DIGITS = 3;
  static final Table NO_TABLE = new Table(List.of(), List.of());

  /** Plots under one heading, which may be empty. */
  record Gallery(String name, List<Chart> charts) {
    Gallery {
      charts = charts.stream().filter(Chart::hasData).toList();
    }
  }

  Section {
    galleries = galleries.stream().filter(gallery -> !gallery.charts().isEmpty()).toList();
  }

  Section(String title, String note, Table table) {
    this(title, note, table, List.of());
  }

  boolean hasData() {
    return !table.rows().isEmpty() || !galleries.isEmpty();
  }

  Section of(Source source) {
    return new Section(title + ": " + source.name(), note, table, galleries);
  }
}
