package org.armspan.ui.welcome;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.armspan.ui.editor.CellInput;
import org.armspan.ui.help.Manual;
import org.eclipse.core.runtime.ILog;

/** A cell that comes with the product. */
record Example(Path file) {
  /** Those in the installation's {@code examples} folder, or in the one a system property names. */
  static List<Example> all() {
    try (Stream<Path> files = Files.list(Manual.examples())) {
      return files
          .filter(file -> file.toString().endsWith(CellInput.SUFFIX))
          .sorted()
          .map(Example::new)
          .toList();
    } catch (IOException e) {
      ILog.get().warn("Cannot list the example cells", e);
      return List.of();
    }
  }

  /** "Machine tending" for {@code machine-tending.cell.json}. */
  String title() {
    String name = file.getFileName().toString();
    return (name.substring(0, 1).toUpperCase(Locale.ROOT) + name.substring(1))
        .replace(CellInput.SUFFIX, "")
        .replace('-', ' ');
  }
}
