package org.tiltbench.validation.internal.choices;

import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.tiltbench.results.internal.stored.Labels;
import org.tiltbench.samplers.BadInputException;

/**
 * A problem or a sampler as the command line names it: the form in which it is stored, and handed
 * to another process.
 *
 * @param changes parameters or settings that differ from the defaults, sorted by name
 */
public record Choice(String name, Map<String, String> changes) {
  public Choice {
    changes = Collections.unmodifiableSortedMap(new TreeMap<>(changes));
  }

  /** From assignments such as {@code sites=14}. */
  public static Choice of(String name, List<String> assignments) {
    Map<String, String> changes = new HashMap<>();
    for (String assignment : assignments) {
      int equals = assignment.indexOf('=');
      if (equals < 1) {
        throw new BadInputException("'" + assignment + "' is not of the form name=value");
      }
      String key = assignment.substring(0, equals).strip();
      if (changes.put(key, assignment.substring(equals + 1).strip()) != null) {
        throw new BadInputException(key + " is given twice");
      }
    }
    return new Choice(name, changes);
  }

  /** The inverse of {@link #label}. */
  public static Choice parse(String label) {
    List<String> words = Labels.words(label);
    return of(words.get(0), words.subList(1, words.size()));
  }

  public Choice with(String key, String value) {
    Map<String, String> more = new HashMap<>(changes);
    more.put(key, value);
    return new Choice(name, more);
  }

  /** With each of these changes that is not already made. */
  public Choice withDefaults(String assignments) {
    return over(of(name, List.of(assignments.split(" ", -1))));
  }

  public Choice over(Choice defaults) {
    Map<String, String> more = new HashMap<>(defaults.changes);
    more.putAll(changes);
    return new Choice(name, more);
  }

  /** For example {@code cloning dynamics=plain}. */
  public String label() {
    StringBuilder label = new StringBuilder(Labels.quoted(name));
    changes.forEach((key, value) -> label.append(' ').append(key).append('=').append(value));
    return label.toString();
  }
}
