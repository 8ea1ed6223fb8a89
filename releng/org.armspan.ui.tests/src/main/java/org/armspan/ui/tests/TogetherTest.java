package org.armspan.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.armspan.cell.BodyName;
import org.armspan.cell.Step;
import org.armspan.document.edit.Item;
import org.armspan.document.edit.Kind;
import org.armspan.document.edit.Nesting;
import org.armspan.document.edit.Programming;
import org.armspan.document.edit.StepSlot;
import org.armspan.kinematics.Vector3;
import org.armspan.ui.scene.Drawing;
import org.armspan.ui.scene.PosedRobot;
import org.armspan.ui.session.CellSession;
import org.armspan.ui.session.ViewOverlays;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Link;
import org.eclipse.swt.widgets.Scale;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.ui.IPageLayout;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Several robots in the window, and Program > Interlock. */
class TogetherTest extends WorkbenchCase {
  private static final String PAIR =
      """
      {"format": 2,
       "robots": [
        {"name": "a", "model": "abb-irb2400", "home": [0, -40, 20, 0, 60, 0], "pose": {"xyz": [-1200, 0, 0]}},
        {"name": "b", "model": "abb-irb2400", "home": [0, -40, 20, 0, 60, 0], "pose": {"xyz": [1200, 0, 0], "rpy": [0, 0, 180]}}],
       "obstacles": [{"name": "table", "box": [600, 900, 500], "pose": {"xyz": [0, 0, 250]}}],
       "targets": [
        {"name": "middle-a", "robot": "a", "position": [0, 20, 700], "direction": [0, 0, -1]},
        {"name": "middle-b", "robot": "b", "position": [0, -20, 700], "direction": [0, 0, -1]},
        {"name": "side-a", "robot": "a", "position": [-900, -1000, 600], "direction": [0, 0, -1]},
        {"name": "side-b", "robot": "b", "position": [900, 1000, 600], "direction": [0, 0, -1]}],
       "programs": [
        {"name": "left", "robot": "a", "moves": [{"type": "joint", "target": "middle-a"}, {"type": "wait", "seconds": 2},
          {"type": "joint", "target": "side-a"}, {"type": "wait", "seconds": 1}]},
        {"name": "right", "robot": "b", "moves": [{"type": "joint", "target": "middle-b"}, {"type": "wait", "seconds": 1.5},
          {"type": "joint", "target": "side-b"}, {"type": "wait", "seconds": 1}]}]}
      """;

  private static ViewOverlays overlays() {
    return Window.editor().session().overlays();
  }

  private static ViewOverlays.Still still() {
    return overlays().still().orElseThrow();
  }

  private static String interlocks() {
    return Window.visible(Link.class).stream().map(Link::getText).collect(Collectors.joining());
  }

  @Test
  void robotsCollideAreInterlockedFromTheExportAndPlayTogether(@TempDir Path folder)
      throws IOException {
    open(folder, "pair", PAIR);
    Window.run("programs.show");
    assertTrue(interlocks().startsWith("The robots can meet."), interlocks());
    new Rows("What happens").click("a: 1  to middle-a");
    assertEquals(
        Set.of("a", "b"),
        still().posing().orElseThrow().colliding().stream()
            .map(BodyName::owner)
            .collect(Collectors.toSet()));

    Window.inDialog(
        () -> Window.run("programs.export"),
        () -> {
          assertFalse(Forms.button("Export").isEnabled());
          Window.inDialog(
              () -> Forms.press("Interlock"),
              () -> {
                assertEquals("b", new Rows("Input").of("a_to_b_1", "To"));
                Window.assertShows("goes from 5.71 s to");
                Forms.press("Apply");
              });
          assertTrue(Forms.button("Export").isEnabled());
          Forms.press("Cancel");
        });
    assertEquals("The interlocks hold.", interlocks());

    clickInChart(0.3);
    assertEquals(2, still().robots().size());
    assertTrue(still().text().contains("waits for"), still().text());
    show("Swept");
    assertEquals(2, overlays().drawings().stream().filter(Drawing.Shell.class::isInstance).count());
    Screenshot.take("together");

    Item left = Item.of(Kind.PROGRAM, 0);
    CellSession session = Window.editor().session();
    int move =
        IntStream.range(0, 9)
            .filter(i -> cell().programs().get(0).steps().get(i) instanceof Step.Move)
            .findFirst()
            .orElseThrow();
    session.edit(
        "Reorder",
        Nesting.move(
            List.of(Programming.stepOf(left, move)), StepSlot.startOf(left).end(session.root())));
    Window.settle();
    assertTrue(interlocks().startsWith("The interlocks no longer hold."), interlocks());

    Window.run("edit.undo");
    assertNotEquals(4, cell().programs().get(0).steps().size());
    Window.run("edit.undo");
    assertEquals(4, cell().programs().get(0).steps().size());
    differentRecipesNeedNoInterlock(session);
  }

  @Test
  void aRobotIsPlayedBesideAnAxisThatTheOtherDrives(@TempDir Path folder) throws IOException {
    open(
        folder,
        "driven",
        PAIR.replace(
            "\"obstacles\"",
            "\"frames\": [{\"name\": \"turn\", \"axis\": {\"type\": \"turn\", \"robot\": \"b\"}}], \"obstacles\""));
    Window.run("programs.show");

    ProgramTest.STEPS.click("3  Joint to side-a");

    assertNear(new Vector3(-0.9, -1, 0.6), ProgramTest.tcp(), 1e-5);
  }

  @Test
  void robotsThatOnlyLuckKeepsApartAreShownWhereTheyWouldMeet(@TempDir Path folder)
      throws IOException {
    String move = "{\"type\": \"joint\", \"target\": \"middle-b\"}";
    open(folder, "lucky", PAIR.replace(move, "{\"type\": \"wait\", \"seconds\": 20}, " + move));
    Window.run("programs.show");
    Window.assertShows("in this timing alone, no faults");

    ProgramTest.FAULTS.click("a: 1  to middle-a");

    List<PosedRobot> both = still().robots();
    assertEquals(2, both.get(0).colliding().size());
    Vector3 own = both.get(0).tcpIn(still().cell()).position();
    assertTrue(own.distanceTo(both.get(1).tcpIn(still().cell()).position()) < 0.6, own::toString);
  }

  private static void differentRecipesNeedNoInterlock(CellSession session) {
    Window.showView(IPageLayout.ID_PROP_SHEET);
    for (int program = 0; program < 2; program++) {
      session.document().select(List.of(Item.of(Kind.PROGRAM, program)));
      Window.settle();
      Forms.type("Recipe", "door-" + program);
    }
    Window.assertShows("No other robot's program runs at the same time");
    assertEquals("", interlocks());
  }

  private static void clickInChart(double share) {
    Composite view = Window.visible(Scale.class).get(0).getParent().getParent();
    Control chart = view.getChildren()[1];
    Event click = new Event();
    click.x = (int) (share * chart.getSize().x);
    chart.notifyListeners(SWT.MouseDown, click);
    Window.settle();
  }

  private static void show(String option) {
    Window.visible(ToolBar.class).stream()
        .flatMap(bar -> Stream.ofNullable(bar.getMenu()))
        .flatMap(menu -> Stream.of(menu.getItems()))
        .filter(item -> item.getText().startsWith(option))
        .forEach(item -> item.notifyListeners(SWT.Selection, new Event()));
    Window.settle();
  }
}
