package org.armspan.document;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.ArrayList;
import java.util.List;
import org.armspan.cell.Cell;
import org.armspan.document.read.CellCache;
import org.armspan.io.InputException;
import org.armspan.io.LoadOptions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CellCacheTest {
  private static final String CELL =
      """
      {"format": 2, "robots": [{"name": "%s", "model": "arm.urdf"}],
       "frames": [{"name": "table", "stand_in": true}]}""";

  private final CellCache cache = CellCache.keeping();
  private final List<String> notes = new ArrayList<>();

  private Cell read(Path file) throws InputException {
    notes.clear();
    return cache.cell(file, new LoadOptions(List.of(), LoadOptions.Detail.COLLISION, notes::add));
  }

  /** It is dated long ago, since a new file is never trusted to be unchanged. */
  private static Path arm(Path folder, int upperLimit) throws IOException {
    String urdf =
        """
        <robot name="arm"><link name="base"/><link name="tip"/>
          <joint name="j" type="revolute"><parent link="base"/><child link="tip"/>
            <limit lower="0" upper="%d" effort="1" velocity="1"/></joint></robot>""";
    return Files.setLastModifiedTime(
        TestFiles.write(folder, "arm.urdf", urdf.formatted(upperLimit)),
        FileTime.fromMillis(upperLimit * 1_000_000L));
  }

  private static double upperLimitIn(Cell cell) {
    return cell.robots().get(0).model().chain().ranges().get(0).upper();
  }

  @Test
  void anUnchangedCellIsNotReadAgainAndKeepsItsNotes(@TempDir Path folder)
      throws IOException, InputException {
    arm(folder, 1);
    Path file = TestFiles.write(folder, "a.cell.json", CELL.formatted("one"));
    read(file);
    List<String> first = List.copyOf(notes);

    assertSame(read(file), read(file));
    assertEquals(first, notes);
    assertEquals(1, notes.stream().filter(note -> note.contains("stand-in")).count());
  }

  @Test
  void aChangeOfTheTextOrOfANamedFileIsSeen(@TempDir Path folder)
      throws IOException, InputException {
    arm(folder, 1);
    Path file = TestFiles.write(folder, "a.cell.json", CELL.formatted("one"));
    read(file);
    assertEquals(1, upperLimitIn(read(file)));

    TestFiles.write(folder, "a.cell.json", CELL.formatted("two"));
    assertEquals("two", read(file).robots().get(0).name());

    Path urdf = arm(folder, 2);
    assertEquals(2, upperLimitIn(read(file)));

    read(file);
    Files.delete(urdf);
    assertThrows(InputException.class, () -> read(file));
  }
}
