package org.armspan.ui.tests;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Stream;
import org.armspan.cell.Cell;
import org.armspan.kinematics.Vector3;

/** Works the guided starts, and exports what they make. */
final class Guides {
  private Guides() {}

  /** Opens the wizard of a job, and works it. */
  static void open(String job, Runnable working) {
    Window.inDialog(() -> Window.run("programs.guide", Map.of("job", job)), working);
  }

  static void finish() {
    Window.assertShows("The program works");
    Forms.press("Finish");
  }

  /** Exports the current program into a folder, and gives the text of its files. */
  static String export(Path folder, Runnable looking) throws IOException {
    Window.inDialog(
        () -> Window.run("programs.export"),
        () -> {
          Forms.type("Folder", String.valueOf(folder.getFileName()));
          looking.run();
          Forms.type("Folder", folder.toString());
          Forms.press("Export");
        });
    StringBuilder text = new StringBuilder();
    try (Stream<Path> files = Files.list(folder)) {
      for (Path file : files.sorted().toList()) {
        text.append(Files.readString(file));
      }
    }
    return text.toString();
  }

  /** Where an obstacle or a part is in the state that the 3D view shows. */
  static Vector3 shownAt(String name) {
    Cell shown = ProgramTest.still().cell();
    return shown.poseOf(shown.obstacle(name).placement()).position();
  }
}
