package org.armspan.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.armspan.cell.Cell;
import org.armspan.document.draft.Draft;
import org.armspan.document.edit.AngleStyle;
import org.armspan.document.edit.Item;
import org.armspan.document.edit.Kind;
import org.armspan.document.edit.Placing;
import org.armspan.kinematics.Pose;
import org.armspan.kinematics.Vector3;
import org.armspan.ui.editor.CellEditor;
import org.armspan.ui.session.Options;
import org.armspan.ui.workbench.CellPerspective;
import org.eclipse.core.runtime.ILogListener;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Platform;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IViewPart;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;

/**
 * Gives a test a small cell, fails it if the workbench logs an error, and closes what it opened.
 */
abstract class WorkbenchCase {
  static final Vector3 NEAR = new Vector3(0.6, -1, 0.9);
  static final Vector3 FAR = new Vector3(3.2, 0, 1.2);
  static final Vector3 BURIED = new Vector3(0.7, 1, 0.8);

  /** On the crate's face that looks towards positive x. */
  static final Vector3 ON_CRATE = new Vector3(1, 1, 0.3);

  static final String CELL =
      """
      {"format": 1,
       "robots": [{"name": "r1", "model": "abb-irb2400"}],
       "obstacles": [{"name": "crate", "box": [600, 600, 1000], "pose": {"xyz": [700, 1000, 500]}}],
       "targets": [
         {"name": "near", "pose": {"xyz": [600, -1000, 900], "rpy": [180, 0, 0]}},
         {"name": "far", "pose": {"xyz": [3200, 0, 1200], "rpy": [180, 0, 0]}},
         {"name": "buried", "pose": {"xyz": [700, 1000, 800], "rpy": [180, 0, 0]}}]}
      """;

  private final List<IStatus> errors = new ArrayList<>();

  /** The workbench catches what a listener throws, and only logs it. */
  private final ILogListener log =
      (status, plugin) -> {
        if (status.matches(IStatus.ERROR)) {
          errors.add(status);
        }
      };

  @BeforeEach
  void listenToTheLog() {
    Platform.addLogListener(log);
  }

  @AfterEach
  void closeEverything() {
    // The next test finds the usual views in front.
    CellPerspective.switchTo(Window.page(), CellPerspective.ID);
    for (String id :
        List.of(
            IPageLayout.ID_OUTLINE,
            IPageLayout.ID_PROP_SHEET,
            "org.armspan.ui.solutions",
            "org.armspan.ui.targets")) {
      IViewPart view = Window.page().findView(id);
      if (view != null && !Window.page().isPartVisible(view)) {
        Window.page().activate(view);
      }
    }
    Window.page().closeAllEditors(false);
    Window.settle();
    Options.setAngles(AngleStyle.URDF);
    Window.settle();
    Platform.removeLogListener(log);
    assertEquals(List.of(), errors);
  }

  static CellEditor open(Path folder, String name, String json) throws IOException {
    CellEditor editor = Window.open(Files.writeString(folder.resolve(name + ".cell.json"), json));
    Window.showView(IPageLayout.ID_PROP_SHEET);

    Window.showView("targets");
    editor.activate();
    Window.settle();
    return editor;
  }

  static View openCell(Path folder) throws IOException {
    return new View(open(folder, "small", CELL).viewer());
  }

  static Cell cell() {
    return Window.editor().session().cell();
  }

  /** Where an item is in the cell. */
  static Pose poseOf(Kind kind, String name) {
    Draft draft = Window.editor().session().draft();
    return Placing.inCell(draft, Item.named(draft.root(), kind, name).orElseThrow());
  }

  static void assertNear(Vector3 expected, Vector3 actual, double metres) {
    assertEquals(0, expected.distanceTo(actual), metres, actual::toString);
  }
}
