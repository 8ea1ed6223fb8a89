package org.armspan.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.lang.reflect.Constructor;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.armspan.document.edit.Kind;
import org.armspan.ui.help.Manual;
import org.armspan.ui.help.ManualPage;
import org.armspan.ui.scene.Badge;
import org.eclipse.swt.SWT;
import org.eclipse.swt.dnd.DND;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Link;
import org.eclipse.swt.widgets.Listener;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.TreeItem;
import org.eclipse.swt.widgets.Widget;
import org.eclipse.ui.IPageLayout;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Finding one's way: the Outline, the filter, the context menus, the perspectives and the help. */
class FindingTest extends WorkbenchCase {
  private static final String WITH_FRAMES =
      CELL.replace(
          "\"robots\"",
          """
          "frames": [{"name": "bench", "pose": {"xyz": [100, 200, 300], "rpy": [0, 0, 90]}},
                     {"name": "vice", "frame": "bench"}],
          "robots"\
          """);

  @Test
  void theOutlineFindsBadgesAndMovesThingsIntoFrames(@TempDir Path folder) throws Exception {
    open(folder, "frames", WITH_FRAMES);
    assertTrue(hasBadge("near", Badge.OK) && hasBadge("buried", Badge.COLLISION));
    assertTrue(hasBadge("Targets", Badge.OUT_OF_REACH));
    assertFalse(hasBadge("bench", Badge.OUT_OF_REACH));

    Rows.clickInOutline("crate");
    dragOnto("far", "vice");
    assertEquals(Optional.of("vice"), cell().targets().get(1).frame());
    assertNear(FAR, poseOf(Kind.TARGET, "far").position(), 1e-9);
    assertTrue(hasBadge("bench", Badge.OUT_OF_REACH));
    dragOnto("bench", "vice");
    dragOnto("far", "near");
    assertEquals(Optional.empty(), cell().targets().get(1).frame());
    Window.run("edit.undo");

    List<String> all = lines().map(TreeItem::getText).toList();
    Forms.search("Search", "REACH target");
    assertEquals(List.of("bench", "vice", "far"), lines().map(TreeItem::getText).toList());
    Forms.search("Search", "");
    assertEquals(all, lines().map(TreeItem::getText).toList());
  }

  @Test
  void aLongListIsCutIntoFoldersThatASearchOpens(@TempDir Path folder) throws IOException {
    String posts =
        IntStream.range(0, 250)
            .mapToObj(i -> "{\"name\": \"post-%d\", \"box\": [9, 9, 9]}".formatted(i))
            .collect(Collectors.joining(","));
    open(folder, "long", "{\"format\": 1, \"obstacles\": [" + posts + "]}");
    assertEquals(
        List.of("post-0 … post-199", "post-200 … post-249"),
        lines().map(TreeItem::getText).toList());

    Rows.clickInOutline("post-200 … post-249");
    assertEquals(50, Window.editor().session().selection().size());
    Forms.search("Search", "post-199");
    assertEquals(List.of("post-0 … post-199", "post-199"), lines().map(TreeItem::getText).toList());
  }

  @Test
  void theFilterOfTargetsHidesThemInTheViewUntilTheLinkIsFollowed(@TempDir Path folder)
      throws IOException {
    View view = openCell(folder);

    Forms.search("Filter", "out-of-reach");
    assertEquals(List.of("far"), Rows.TARGETS.column("Name"));
    assertTrue(view.showsBadge(FAR, Badge.OUT_OF_REACH));
    assertFalse(view.showsBadge(NEAR, Badge.OK));

    Link link = Window.visible(Link.class).get(0);
    assertTrue(link.getText().contains("2 filtered out"));
    Event click = new Event();
    click.text = "all";
    link.notifyListeners(SWT.Selection, click);
    Window.settle();
    assertEquals(3, Rows.TARGETS.column("Name").size());
    assertTrue(view.showsBadge(NEAR, Badge.OK));
  }

  @Test
  void menusAndHelpSuitWhatIsSelected(@TempDir Path folder) throws IOException {
    openCell(folder);

    assertTrue(menuOf(outline()).contains("Add a Robot…"));
    Rows.clickInOutline("crate");
    assertTrue(menuOf(outline()).containsAll(List.of("Add Targets on Holes", "See Through")));
    assertFalse(menuOf(outline()).contains("Jog"));
    Rows.clickInOutline("r1");
    assertTrue(menuOf(outline()).containsAll(List.of("Jog", "New Program", "Reach Map")));
    assertEquals(ManualPage.ROBOTS, Manual.pageAt(Forms.button("From a File")));
    Rows.clickInOutline("near");
    assertFalse(menuOf(outline()).contains("Quick Fixes"));
    Table solutions = Rows.SOLUTIONS.table();
    assertEquals(List.of("Pin"), menuOf(solutions));
    Rows.clickInOutline("far");
    assertTrue(menuOf(Rows.TARGETS.table()).containsAll(List.of("Quick Fixes", "Add a Step")));
    assertEquals(ManualPage.OUTLINE, Manual.pageAt(outline()));
    assertEquals(ManualPage.VERDICTS, Manual.pageAt(solutions));
  }

  @Test
  void eachPerspectiveKeepsItsArrangementUntilItIsReset(@TempDir Path folder) throws IOException {
    open(
        folder,
        "weighed",
        CELL.replace(
            "\"abb-irb2400\"",
            "\"abb-irb2400\", \"tools\": [{\"name\": \"pin\", \"shapes\": [{\"sphere\": {\"radius\": 5}}]}]"));
    Window.showView("problems");
    Window.assertShows("2 errors, 0 warnings, 1 remark");

    arrange("programming");
    assertTrue(isInSight(IPageLayout.ID_OUTLINE) && isInSight("org.armspan.ui.programs.steps"));
    Window.page().hideView(Window.page().findView("org.armspan.ui.programs.faults"));
    arrange("perspective");
    assertFalse(isInSight("org.armspan.ui.programs.steps"));
    arrange("programming");
    assertFalse(isInSight("org.armspan.ui.programs.faults"));
    Window.page().resetPerspective();
    Window.settle();
    assertTrue(isInSight("org.armspan.ui.programs.faults"));
  }

  private static void arrange(String perspective) {
    Window.run("arrange", Map.of("perspective", "org.armspan.ui." + perspective));
  }

  private static boolean isInSight(String view) {
    return Optional.ofNullable(Window.page().findView(view))
        .filter(Window.page()::isPartVisible)
        .isPresent();
  }

  private static Tree outline() {
    return Window.visible(Tree.class).get(0);
  }

  private static Stream<TreeItem> lines() {
    return Rows.linesOf(outline().getItems()).filter(line -> !line.getText().isEmpty());
  }

  private static TreeItem line(String text) {
    return lines().filter(line -> line.getText().equals(text)).findFirst().orElseThrow();
  }

  private static boolean hasBadge(String line, Badge badge) {
    ImageData image = line(line).getImage().getImageData();
    int[] pixels = new int[image.width * image.height];
    image.getPixels(0, 0, pixels.length, pixels, 0);
    return IntStream.of(pixels).mapToObj(image.palette::getRGB).anyMatch(badge.colour()::equals);
  }

  /** Without a window manager no real drag starts, so SWT's own events are sent. */
  private static void dragOnto(String from, String to) throws ReflectiveOperationException {
    Constructor<?> events =
        DND.class
            .getClassLoader()
            .loadClass("org.eclipse.swt.dnd.DNDEvent")
            .getDeclaredConstructor();
    events.setAccessible(true);
    Rectangle grabbed = line(from).getBounds();
    for (int type : List.of(DND.DragStart, DND.DragEnter, DND.Drop, DND.DragEnd)) {
      Event event = (Event) Objects.requireNonNull(events.newInstance());
      event.x = grabbed.x + 2;
      event.y = grabbed.y + 2;
      event.item = line(to);
      event.detail = DND.DROP_MOVE;
      boolean source = type == DND.DragStart || type == DND.DragEnd;
      ((Widget) outline().getData(source ? DND.DRAG_SOURCE_KEY : DND.DROP_TARGET_KEY))
          .notifyListeners(type, event);
    }
    Window.settle();
  }

  /** The labels of the context menu, which is closed again. */
  private static List<String> menuOf(Control control) {
    Display display = control.getDisplay();
    List<String> labels = new ArrayList<>();
    Listener opened =
        event -> {
          if (event != null && event.widget instanceof Menu menu) {
            display.asyncExec(
                () -> {
                  Stream.of(menu.getItems())
                      .forEach(item -> labels.add(item.getText().split("\t")[0]));
                  menu.setVisible(false);
                });
          }
        };
    display.addFilter(SWT.Show, opened);
    control.notifyListeners(SWT.MenuDetect, new Event());
    Window.settle();
    display.removeFilter(SWT.Show, opened);
    return labels;
  }
}
