package org.armspan.app.team;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.armspan.io.InputException;
import org.armspan.io.write.FileTransaction;
import org.armspan.motion.post.Listing;
import org.armspan.post.export.ExportFolder;

/**
 * The exports of programs that are loaded together. Of several robots, each has a folder of its
 * own.
 *
 * @param listings by the robots' names
 */
public record TeamExport(Map<String, Listing> listings) {
  /** The listings by the names of their folders; that of a lone robot is empty. */
  public Map<String, Listing> byFolder() {
    Map<String, Listing> folders = new LinkedHashMap<>();
    Set<String> taken = new HashSet<>();
    listings.forEach(
        (robot, listing) -> {
          String name = listings.size() == 1 ? "" : robot.replaceAll("[^\\p{L}\\p{N}-]", "_");
          while (!taken.add(name.toLowerCase(Locale.ROOT))) {
            name += "_";
          }
          folders.put(name, listing);
        });
    return folders;
  }

  /** Those that hold for only some of the robots begin with the robot's name. */
  public List<String> notes() {
    Set<String> all = new LinkedHashSet<>();
    listings.forEach(
        (robot, own) -> {
          for (String note : own.notes()) {
            boolean common =
                listings.values().stream().allMatch(each -> each.notes().contains(note));
            all.add(common ? note : "on " + robot + ": " + note);
          }
        });
    return List.copyOf(all);
  }

  /** See {@link ExportFolder#endangered}. */
  public List<Path> endangeredIn(Path folder) throws InputException {
    List<Path> files = new ArrayList<>();
    for (Map.Entry<String, Listing> own : byFolder().entrySet()) {
      files.addAll(new ExportFolder(folder.resolve(own.getKey())).endangered(own.getValue()));
    }
    return files;
  }

  /** Writes the files of all robots, or none: a handshake holds only with its own partner. */
  public List<Path> writeTo(Path folder) throws InputException {
    List<Path> files = new ArrayList<>();
    try (FileTransaction transaction = new FileTransaction()) {
      transaction.makeFolder(folder);
      for (Map.Entry<String, Listing> own : byFolder().entrySet()) {
        files.addAll(
            new ExportFolder(folder.resolve(own.getKey())).put(own.getValue(), transaction));
      }
      transaction.commit();
    }
    return files;
  }
}
