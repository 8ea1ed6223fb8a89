package org.armspan.app.guide;

import java.util.List;
import java.util.Optional;
import org.armspan.document.draft.Draft;
import org.armspan.document.edit.Edit;
import org.armspan.document.edit.Item;

/**
 * What came of a guided start.
 *
 * @param draft with the program and all that was added for it; if none works, the attempt that came
 *     farthest, which is only for showing
 * @param program empty if none works
 * @param account in sentences: what was added and chosen, or else why nothing works and what to
 *     change
 * @param seconds the program's cycle time
 */
public record GuidedProgram(
    Draft draft, Optional<Item> program, List<String> account, double seconds) {
  public GuidedProgram {
    account = List.copyOf(account);
  }

  public boolean works() {
    return program.isPresent();
  }

  /** Leads from the draft that the guide was given to this one, and selects the program. */
  public Edit edit() {
    return start -> new Edit.Result(draft.root(), program.stream().toList());
  }
}
