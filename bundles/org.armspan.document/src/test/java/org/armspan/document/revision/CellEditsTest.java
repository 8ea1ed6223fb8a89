package org.armspan.document.revision;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.armspan.document.read.CellCache;
import org.armspan.io.InputException;
import org.armspan.io.LoadOptions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CellEditsTest {
  private static final String CELL =
      """
      {"format": 2,
       "frames": [{"name": "table", "pose": {"xyz": [1000, 0, 800], "rpy": [0, 0, 90]}}],
       "robots": [{"name": "r1", "model": "ur5e", "tool": {"mass": 2}}],
       "targets": [{"name": "a", "frame": "table", "position": [0, 0, 0]},
                   {"name": "b", "frame": "table", "position": [0, 0, 50]}],
       "programs": [{"name": "main", "moves": [
         {"type": "joint", "target": "a"}, {"type": "linear", "target": "b"}, {"type": "home"}]}]}
      """;

  @TempDir Path folder;

  private CellRevision revision(String name, String text) throws IOException, InputException {
    Path file = folder.resolve(name + "/a.cell.json");
    Files.createDirectories(folder.resolve(name));
    Files.writeString(file, text);
    LoadOptions options = new LoadOptions(List.of(), LoadOptions.Detail.KINEMATICS, note -> {});
    return CellRevision.read(file, file, options, CellCache.none());
  }

  private List<String> edits(String older, String newer) throws IOException, InputException {
    return new CellEdits(revision("old", older), revision("new", newer))
        .all().stream()
            .map(e -> String.join("|", e.kind(), e.name(), e.what(), e.was(), e.now(), e.remark()))
            .toList();
  }

  @Test
  void anotherSpellingIsNoEdit() throws Exception {
    String respelled =
        CELL.replace("\"format\": 2", "\"format\": 1, \"zones\": []")
            .replace("[0, 0, 50]", "[0.0, -0, 5e1]")
            .replace("\"rpy\": [0, 0, 90]", "\"quaternion\": [0.70710678119, 0, 0, 0.70710678119]")
            .replace("\"model\": \"ur5e\"", "\"pose\": {\"xyz\": [0, 0, 0]}, \"model\": \"ur5e\"");

    assertEquals(List.of(), edits(CELL, respelled));
  }

  @Test
  void aPoseSaysHowFarItHasMoved() throws Exception {
    String moved = CELL.replace("[1000, 0, 800], \"rpy\": [0, 0, 90]", "[1030, 40, 800]");

    assertEquals(
        List.of(
            "frame|table|pose|xyz [1000, 0, 800], rpy [0, 0, 90]|xyz [1030, 40, 800]"
                + "|moved 50 mm and turned 90°",
            "robot|r1|tool.mass|2|2.5|"),
        edits(CELL, moved.replace("\"mass\": 2", "\"mass\": 2.5")));
  }

  @Test
  void aPoseInAnotherFrameIsNotCalledAMove() throws Exception {
    String older =
        CELL.replace(
            "\"tool\"", "\"pose\": {\"xyz\": [1000, 0, 800], \"rpy\": [0, 0, 90]}, \"tool\"");

    assertEquals(
        List.of(
            "robot|r1|frame||table|",
            "robot|r1|pose|xyz [1000, 0, 800], rpy [0, 0, 90]||in another frame"),
        edits(older, CELL.replace("\"tool\"", "\"frame\": \"table\", \"tool\"")));
  }

  @Test
  void aRenamingIsOneEdit() throws Exception {
    assertEquals(
        List.of("frame|fixture|name|table|fixture|", "target|pick|name|a|pick|"),
        edits(CELL, CELL.replace("table", "fixture").replace("\"a\"", "\"pick\"")));
  }

  @Test
  void anInsertedStepShiftsNoOther() throws Exception {
    String longer =
        CELL.replace(
            "{\"type\": \"linear\"",
            "{\"type\": \"wait\", \"seconds\": 1}, {\"speed\": 9, \"type\": \"linear\"");

    assertEquals(
        List.of(
            "program|main|moves[1]||type wait, seconds 1|added", "program|main|moves[2].speed||9|"),
        edits(CELL, longer));
    assertEquals(
        List.of(
            "program|main|moves[1]|type wait, seconds 1||removed",
            "program|main|moves[1].speed|9||"),
        edits(longer, CELL));
  }

  @Test
  void theOrderOfTargetsCounts() throws Exception {
    String cell =
        "{\"format\": 2, \"robots\": [{\"name\": \"r\", \"model\": \"ur5e\"}], \"targets\": [%s]}";
    String a = "{\"name\": \"a\", \"position\": [1, 0, 0]}";
    String b = "{\"name\": \"b\", \"position\": [2, 0, 0]}";

    assertEquals(
        List.of("target||order|a, b|b, a|"),
        edits(cell.formatted(a + "," + b), cell.formatted(b + "," + a)));
    assertEquals(
        List.of("target|a|removed|position [1, 0, 0]||", "target|b|added||position [2, 0, 0]|"),
        edits(cell.formatted(a), cell.formatted(b)));
  }

  @Test
  void aMeshIsKnownByItsContent() throws Exception {
    String cell = "{\"format\": 2, \"obstacles\": [{\"name\": \"part\", \"mesh\": \"%s\"}]}";
    String mesh = "v 0 0 0\nv 100 0 0\nv 0 %s 0\nf 1 2 3\n";
    Files.writeString(
        Files.createDirectory(folder.resolve("old")).resolve("a.obj"), mesh.formatted(100));
    Files.writeString(
        Files.createDirectory(folder.resolve("new")).resolve("a.obj"), mesh.formatted(200));

    assertEquals(List.of(), edits(cell.formatted("a.obj"), cell.formatted("../old/a.obj")));
    assertEquals(
        List.of("obstacle|part|mesh|a.obj|a.obj|the content differs"),
        edits(cell.formatted("a.obj"), cell.formatted("a.obj")));
  }
}
