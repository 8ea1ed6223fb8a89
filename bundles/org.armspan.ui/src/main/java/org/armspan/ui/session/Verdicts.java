package org.armspan.ui.session;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.armspan.check.LoadSheet;
import org.armspan.document.draft.Draft;

/**
 * How far the check of one draft has got.
 *
 * @param rows one for each of the draft's targets
 * @param notes what the user should know about all the verdicts
 * @param fault why the cell cannot be checked, if the cause is none of the draft's flaws
 * @param loads the figures behind the verdicts on the loads, once all is checked
 */
public record Verdicts(
    Draft draft,
    Phase phase,
    List<TargetRow> rows,
    List<Note> notes,
    Optional<String> fault,
    List<LoadSheet.Row> loads) {
  /** A warning names something that is amiss. A remark only says what the verdicts rest on. */
  public record Note(String text, boolean isWarning) {
    static List<Note> warnings(List<String> texts) {
      return texts.stream().map(text -> new Note(text, true)).toList();
    }
  }

  /** The steps of a check, and its ends. */
  public enum Phase {
    CHECKING,
    /** Each status is known; reasons and clearances are still being measured. */
    MEASURING,
    CHECKED,
    CANCELLED,
    /** A file is missing, or there is a fault. */
    BLOCKED
  }

  public Verdicts {
    rows = List.copyOf(rows);
    notes = List.copyOf(notes);
    loads = List.copyOf(loads);
  }

  static Verdicts none(Draft draft, Phase phase, List<Note> notes, String reason) {
    List<TargetRow> rows =
        IntStream.range(0, draft.cell().targets().size())
            .mapToObj(index -> TargetRow.unchecked(draft.cell(), index, reason))
            .toList();
    return new Verdicts(draft, phase, rows, notes, Optional.empty(), List.of());
  }
}
