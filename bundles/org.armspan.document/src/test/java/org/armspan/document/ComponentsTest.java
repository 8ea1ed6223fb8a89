package org.armspan.document;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.armspan.cell.Cell;
import org.armspan.cell.Component;
import org.armspan.cell.Obstacle;
import org.armspan.cell.Piece;
import org.armspan.cell.Placement;
import org.armspan.collision.Mesh;
import org.armspan.document.draft.Draft;
import org.armspan.document.draft.Flaw;
import org.armspan.document.edit.Adding;
import org.armspan.document.edit.Clipping;
import org.armspan.document.edit.ComponentEdits;
import org.armspan.document.edit.Devices;
import org.armspan.document.edit.Edit;
import org.armspan.document.edit.Item;
import org.armspan.document.edit.Kind;
import org.armspan.document.edit.OwnFrames;
import org.armspan.document.edit.Placing;
import org.armspan.document.edit.Removal;
import org.armspan.document.edit.Renaming;
import org.armspan.document.key.ComponentKeys;
import org.armspan.document.key.Keys;
import org.armspan.document.key.ShapeKeys;
import org.armspan.io.InputException;
import org.armspan.io.LoadOptions;
import org.armspan.kinematics.Pose;
import org.armspan.kinematics.Vector3;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The expected figures are those that releng/cad/sample.tcl builds its jig with. */
class ComponentsTest {
  private static final Item JIG = Item.of(Kind.OBSTACLE, 0);

  /** The jig is turned by 90°, so its x is the cell's y. */
  private static final String CELL =
      """
      {"format": 2, "frames": [{"name": "table", "pose": {"xyz": [1000, 0, 0]}}%s],
       "obstacles": [{"name": "jig", "mesh": "sample.step", "frame": "table",
         "pose": {"xyz": [0, 0, 500], "rpy": [0, 0, 90]}%s}]}""";

  @TempDir static Path folder;

  @BeforeAll
  static void writeSamples() throws Exception {
    Path cad = Path.of(System.getProperty("armspan.root", ""), "releng", "cad");
    ProcessBuilder draw =
        new ProcessBuilder(
            cad.resolve("draw").toString(), "-b", "-f", cad.resolve("sample.tcl").toString());
    draw.directory(folder.toFile()).redirectOutput(ProcessBuilder.Redirect.DISCARD);
    assertEquals(0, draw.start().waitFor());
  }

  private static Draft open(String text) throws Exception {
    return Draft.read(Files.writeString(folder.resolve("a.cell.json"), text));
  }

  private static Draft after(Edit... edits) throws Exception {
    return after(open(CELL.formatted("", "")), edits);
  }

  private static Draft after(Draft start, Edit... edits) throws InputException {
    Draft draft = start;
    for (Edit edit : edits) {
      draft = draft.with(edit.applyTo(draft).cell());
    }
    return draft;
  }

  private static Edit leaveOut(String path) {
    return ComponentEdits.flag(JIG, List.of(path), ComponentKeys.LEFT_OUT, true);
  }

  private static Edit revise() {
    return ComponentEdits.revision(JIG, folder.resolve("sample-b.step"));
  }

  /** As if the file had been replaced while the cell was closed. */
  private static Draft reopenedWithRevision(Draft draft) throws Exception {
    return open(draft.root().toString().replace("sample.step", "sample-b.step"));
  }

  private static Item frame(Draft draft, String name) {
    return Item.named(draft.root(), Kind.FRAME, name).orElseThrow();
  }

  private static Edit posing(Item item, Pose pose) {
    return Edit.ofEach(List.of(item), own -> own.with(Keys.POSE, pose));
  }

  private static List<String> partsOf(List<Piece> pieces) {
    return pieces.stream().map(Piece::part).toList();
  }

  private static void assertAt(double x, double y, double z, Cell cell, String frame) {
    Vector3 at = cell.poseOf(new Placement(Optional.of(frame), Pose.IDENTITY)).position();
    assertEquals(0, at.times(1000).distanceTo(new Vector3(x, y, z)), 0.005, at::toString);
  }

  /** In the cell, in millimetres. */
  private static void assertLowestCorner(double x, double y, double z, Cell cell, String obstacle) {
    Pose pose = cell.poseOf(cell.obstacle(obstacle).placement());
    double[] xyz = ((Mesh) cell.obstacle(obstacle).pieces().get(0).shape()).coordinates();
    double[] low = {1e9, 1e9, 1e9};
    for (int i = 0; i < xyz.length; i += 3) {
      Vector3 at = pose.times(new Vector3(xyz[i], xyz[i + 1], xyz[i + 2])).times(1000);
      low =
          new double[] {
            Math.min(low[0], at.x()), Math.min(low[1], at.y()), Math.min(low[2], at.z())
          };
    }
    assertArrayEquals(new double[] {x, y, z}, low, 0.005);
  }

  @Test
  void whatIsPickedOnAPartGoesIntoItsFrameAlsoOnceTheAssemblyHasItsOwn() throws Exception {
    Draft start = OwnFrames.givenTo(after(), "jig");
    Piece door =
        start.cell().obstacle("jig").pieces().stream()
            .filter(piece -> piece.part().equals("door"))
            .findFirst()
            .orElseThrow();
    Edit.Result result = OwnFrames.following(door).applyTo(start);
    Item frame = result.selection().orElseThrow().get(0);
    Draft framed = start.with(result.cell());
    Item jig = Item.named(framed.root(), Kind.OBSTACLE, "jig").orElseThrow();
    Draft moved = after(framed, Placing.moving(List.of(jig), Pose.at(0, 0, 0.1)));

    assertEquals("door", frame.name(moved.root()));
    assertEquals(
        0.1,
        Placing.inCell(moved, frame).position().z() - Placing.inCell(framed, frame).position().z(),
        1e-9);
  }

  @Test
  void theTreeNumbersInstancesAndLeavesOutTheRoot() throws Exception {
    assertEquals(
        List.of(
            "plate", "Stütze", "pin", "pin#2", "pin#3", "door", "clamp", "clamp/body", "clamp/jaw"),
        after().assemblyOf("jig").orElseThrow().components().stream()
            .map(Component::path)
            .toList());
  }

  @Test
  void aHiddenPartCollidesAndOneThatIsLeftOutIsDrawn() throws Exception {
    Draft draft =
        after(
            leaveOut("clamp"),
            ComponentEdits.flag(JIG, List.of("Stütze"), ComponentKeys.HIDDEN, true));
    Obstacle jig = draft.cell().obstacle("jig");

    assertEquals(List.of("plate", "Stütze", "pin", "pin", "pin", "door"), partsOf(jig.pieces()));
    assertEquals(List.of("plate", "pin", "pin", "pin", "door", "body", "jaw"), partsOf(jig.look()));

    Draft jawBack =
        after(draft, ComponentEdits.flag(JIG, List.of("clamp/jaw"), ComponentKeys.LEFT_OUT, false));
    assertEquals(List.of("clamp/body"), jawBack.cell().obstacle("jig").assembly().leftOutPaths());
  }

  @Test
  void aFrameFollowsItsAssemblyAndItsRevisionAndKeepsItsOffset() throws Exception {
    Draft draft = after(ComponentEdits.frame(JIG, "clamp/jaw"), ComponentEdits.frame(JIG, "clamp"));
    assertAt(1170, 120, 580, draft.cell(), "jaw");

    Draft shifted = after(draft, posing(frame(draft, "jaw"), Pose.at(0.06, 0.01, 0.06)));
    assertAt(1170, 180, 580, shifted.cell(), "jaw");
    Draft moved = after(shifted, posing(JIG, Pose.IDENTITY));
    assertAt(1180, -170, 80, moved.cell(), "jaw");

    assertAt(1140, -120, 80, after(moved, revise()).cell(), "jaw");
    Draft reopened = reopenedWithRevision(moved);
    assertAt(1140, -120, 80, reopened.cell(), "jaw");
    assertTrue(reopened.notes().toString().contains("the centre of clamp has moved"));
    assertEquals(reopened.root(), open(reopened.root().toString()).root());
  }

  @Test
  void aDeviceCarriesItsPartUntilItsFrameIsDeleted() throws Exception {
    Draft draft =
        after(
            ComponentEdits.device(JIG, "door", Devices.Sort.DOOR),
            Adding.contact("door/door", "jig/plate", List.of()));
    assertFalse(partsOf(draft.cell().obstacle("jig").pieces()).contains("door"));
    assertLowestCorner(800, 250, 520, draft.cell(), "door");
    assertLowestCorner(800, 550, 520, draft.cell().withAxes(Map.of("door", 0.3)), "door");

    Draft renamed = after(draft, Renaming.of(frame(draft, "door"), "gate"), revise());
    assertLowestCorner(800, 250, 520, renamed.cell(), "gate");
    assertEquals(1, renamed.cell().allowedContacts().size());

    Draft deleted = after(renamed, Removal.of(List.of(frame(renamed, "gate"))));
    assertTrue(partsOf(deleted.cell().obstacle("jig").pieces()).contains("door"));
    assertFalse(JIG.in(deleted.root()).has(ShapeKeys.COMPONENTS));
  }

  @Test
  void aCopyDoesNotTakeTheFramesOfItsOriginal() throws Exception {
    Draft draft = after(ComponentEdits.device(JIG, "door", Devices.Sort.DOOR));

    Draft doubled = after(draft, Clipping.paste(Clipping.of(draft, List.of(JIG)), List.of()));

    assertEquals(8, doubled.cell().obstacles().get(1).pieces().size());
  }

  @Test
  void aRevisionSaysWhatChangedAndNothingElse() throws Exception {
    Draft draft = after(Adding.contact("jig/pin", "jig/door", List.of()), revise());

    assertEquals(
        List.of("clamp: moved by 30 mm, turned by 90°", "pin: removed", "guard: added"),
        draft.revisions().values().stream()
            .flatMap(revision -> revision.changes().stream())
            .map(change -> change.path() + ": " + change.words())
            .toList());
  }

  @Test
  void aSettingStaysWithItsInstanceWhenTheyAreNumberedAnew() throws Exception {
    Draft draft = after(leaveOut("pin"), leaveOut("pin#3"));

    for (Draft next : List.of(after(draft, revise()), reopenedWithRevision(draft))) {
      for (Draft each : List.of(next, open(next.root().toString()))) {
        assertEquals(List.of("pin#2"), each.cell().obstacle("jig").assembly().leftOutPaths());
        assertTrue(each.notes().toString().contains("no longer has the component pin"));
      }
      Draft undone = next.with(draft.root());
      assertEquals(draft.root(), undone.root());
    }
  }

  @Test
  void aFrameWhosePartIsGoneStopsTheCheckUntilItHasAnother() throws Exception {
    Draft lost = after(ComponentEdits.frame(JIG, "pin"), revise());
    Path file = Files.writeString(folder.resolve("lost.cell.json"), lost.root().toString());

    assertEquals(Flaw.Kind.MISSING_FILE, lost.flaws().get(0).kind());
    LoadOptions options = new LoadOptions(List.of(), LoadOptions.Detail.COLLISION, note -> {});
    InputException refusal = assertThrows(InputException.class, () -> CellFile.read(file, options));
    assertTrue(String.valueOf(refusal.getMessage()).contains("no longer has the component pin"));

    Draft mended = after(lost, ComponentEdits.handingOn(JIG, 0, Optional.of("pin#2")));
    assertEquals(List.of(), mended.flaws());
    assertAt(900, -170, 520, mended.cell(), "pin");
  }

  @Test
  void aFrameThatIsWrittenByHandNeedsOnlyItsName() throws Exception {
    String settings = ", \"components\": [{\"path\": \"door\", \"frame\": \"f\"}]";

    assertAt(1200, 250, 520, open(CELL.formatted(", {\"name\": \"f\"}", settings)).cell(), "f");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "{'path': 'dor', 'hidden': true} | door",
        "{'path': 'door', 'frame': 'tble'} | table",
        "{'path': 'door', 'left_out': 'yes'} | left_out",
        "{'path': 'door'}, {'path': 'door'} | twice",
        "{'path': 'door', 'frame': 'table'}, {'path': 'pin', 'frame': 'table'} | another component",
        "{'path': 'door', 'frame': 'table'} | inside itself",
        "7 | components"
      },
      quoteCharacter = '`')
  void aWrongSettingIsRefusedWithItsPlace(String settings, String cause) {
    String cell = CELL.formatted("", ", \"components\": [" + settings.replace('\'', '"') + "]");

    String message =
        String.valueOf(assertThrows(InputException.class, () -> open(cell)).getMessage());

    assertTrue(message.contains("a.cell.json") && message.contains(cause), message);
  }
}
