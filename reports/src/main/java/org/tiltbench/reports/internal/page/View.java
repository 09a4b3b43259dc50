package org.tiltbench.reports.internal.page;

import java.util.List;

/** What the page shows at one time. The first screen links to each, under the name of its group. */
record View(String group, String title, List<Section> sections) {
  View {
    sections = sections.stream().filter(Section::hasData).toList();
  }
}
