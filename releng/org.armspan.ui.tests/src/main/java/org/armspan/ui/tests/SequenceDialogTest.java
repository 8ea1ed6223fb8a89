package org.armspan.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.armspan.cell.Step;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Program > Sequence a Group. */
class SequenceDialogTest extends WorkbenchCase {
  private static final String HOLES =
      """
      {"format": 2, "robots": [{"name": "r", "model": "abb-irb2400", "home": [0, -40, 20, 0, 60, 0]}],
       "targets": [{"name": "a", "group": "holes", "position": [1000, -300, 800], "direction": [0, 0, -1]},
                   {"name": "b", "group": "holes", "position": [1000, 300, 800], "direction": [0, 0, -1]}]}
      """;

  @Test
  void aGroupIsSequencedPreviewedAppliedAndUndone(@TempDir Path folder) throws IOException {
    open(folder, "holes", HOLES);
    Window.inDialog(
        () -> Window.run("programs.sequence"),
        () -> {
          Forms.choose("At each target", "Wait");
          Forms.type("Do first, then", "b", "a");
          assertFalse(Forms.button("Apply").isEnabled());
          Forms.press("Start");
          Window.await(() -> Forms.button("Apply").isEnabled());
          assertEquals("2", new Rows("Waiting").of("r", "Targets"));
          Window.assertShows("lower bound");
          Forms.press("Apply");
        });
    List<Step> steps = cell().program("holes-r").steps();
    assertEquals("b", ((Step.Move) steps.get(0)).target());
    assertEquals(new Step.Wait(1), steps.get(1));
    Window.run("edit.undo");
    assertEquals(List.of(), cell().programs());
  }
}
