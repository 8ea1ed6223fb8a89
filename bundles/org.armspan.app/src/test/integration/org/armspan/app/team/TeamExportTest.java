package org.armspan.app.team;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.armspan.io.InputException;
import org.armspan.motion.post.Listing;
import org.armspan.motion.post.ProgramFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TeamExportTest {
  private static TeamExport of(String... robots) {
    Map<String, Listing> listings = new LinkedHashMap<>();
    for (String robot : robots) {
      listings.put(
          robot, new Listing(List.of(new ProgramFile("main.mod", robot, false)), List.of()));
    }
    return new TeamExport(listings);
  }

  @Test
  void eachRobotHasItsOwnFolderWhateverItsName(@TempDir Path folder)
      throws InputException, IOException {
    of("../a", "Left", "left").writeTo(folder);

    assertEquals("../a", Files.readString(folder.resolve("___a/main.mod")));
    assertEquals("Left", Files.readString(folder.resolve("Left/main.mod")));
    assertEquals("left", Files.readString(folder.resolve("left_/main.mod")));
  }

  @Test
  void noRobotIsWrittenIfOneCannotBe(@TempDir Path folder) throws IOException {
    Files.writeString(folder.resolve("b"), "in the way");

    assertThrows(InputException.class, () -> of("a", "b").writeTo(folder));
    assertFalse(Files.exists(folder.resolve("a/main.mod")));
  }
}
