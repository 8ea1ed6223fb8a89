package org.armspan.studies.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.armspan.cell.Cell;
import org.armspan.cell.Frame;

/** Finds the frames that move with another. */
public final class NestedFrames {
  private NestedFrames() {}

  /** A frame's name, and those of all that lie inside it, however deep. */
  public static Set<String> within(Cell cell, String name) {
    Map<String, List<String>> children = new HashMap<>();
    for (Frame frame : cell.frames()) {
      frame
          .placement()
          .frame()
          .ifPresent(
              outer -> children.computeIfAbsent(outer, any -> new ArrayList<>()).add(frame.name()));
    }
    List<String> inside = new ArrayList<>(List.of(name));
    for (int i = 0; i < inside.size(); i++) {
      inside.addAll(children.getOrDefault(inside.get(i), List.of()));
    }
    return new HashSet<>(inside);
  }

  /** The frame of a name, which the cell must have. */
  public static Frame named(Cell cell, String name) {
    return cell.frames().stream()
        .filter(each -> each.name().equals(name))
        .findFirst()
        .orElseThrow();
  }
}
