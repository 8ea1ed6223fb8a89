package org.armspan.ui.session;

import java.util.List;
import java.util.Locale;

/** What is typed in a search box. It lets through what has each of its words, in any case. */
public record WordFilter(String typed, List<String> words) {
  public static final WordFilter NONE = of("");

  public static WordFilter of(String typed) {
    return new WordFilter(
        typed,
        typed.isBlank()
            ? List.of()
            : List.of(typed.strip().toLowerCase(Locale.ROOT).split("\\s+")));
  }

  public boolean passes(String text) {
    return words.isEmpty() || words.stream().allMatch(text.toLowerCase(Locale.ROOT)::contains);
  }

  public boolean passes(TargetRow row) {
    return words.isEmpty()
        || passes(
            String.join(
                " ", row.name(), row.robot(), row.status(), row.configuration(), row.reason()));
  }
}
