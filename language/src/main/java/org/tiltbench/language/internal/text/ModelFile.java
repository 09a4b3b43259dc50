package org.tiltbench.language.internal.text;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.tiltbench.language.internal.model.Event;
import org.tiltbench.language.internal.model.Position;
import org.tiltbench.language.internal.model.Rules;

/** A model's text, parsed but with its constants still open. */
public interface ModelFile {
  /**
   * What the user may set.
   *
   * @param preset the file's own value; empty if it has none
   */
  record Setting(String name, Optional<String> preset, int line) {}

  /** Whether a path has the ending of either kind of file. */
  static boolean isNamed(String path) {
    return path.matches("(?is).*\\.(lattice|prism|sm|pm|nm)");
  }

  /** Messages begin with the name, whose ending gives the kind of file. */
  static ModelFile parse(String name, String text) {
    Position origin = new Position(name, 1, 1);
    return name.toLowerCase(Locale.ROOT).endsWith(".lattice")
        ? new LatticeFile(new Tokens(origin, text, "#", true))
        : new PrismFile(new Tokens(origin, text, "//", false));
  }

  List<Setting> settings();

  /**
   * The names of the reward structures, of which one is Q. One with no name is known by its number
   * from 1.
   */
  default List<String> rewards() {
    return List.of();
  }

  /** What it holds, in a sentence. */
  String summary();

  /**
   * The model at these values of its settings, and with one of its {@link #rewards} if it has any.
   */
  Rules rules(Map<String, String> given, Optional<String> rewards);

  /** An event of the model at these values of its settings. */
  Event event(Map<String, String> given, Event.Text text);
}
