package org.armspan.ui.scene;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.armspan.ui.scene.Projection.Place;

/**
 * Decides how much of each target is drawn, so that a crowd of them leaves the work in sight. A
 * target that fails is never left out for one that does not. Sizes are in points.
 */
final class BadgeThinning {
  /** No two marks are nearer than this. */
  static final double MARK_SPACING = 11;

  /** A target with no other within this distance has its whole badge and its arrows. */
  static final double ROOM = 30;

  /** In a crowd, only targets this far apart have arrows. */
  static final double SAMPLE_SPACING = 70;

  /** A target where it appears in the picture. */
  record Spot(int target, Place place, Badge badge) {}

  /** A target that is drawn: as its badge, or else as a dot of that colour and shape. */
  record Mark(int target, boolean whole, boolean withArrows) {}

  /** Finds near places in a time that does not grow with their number. */
  private record Grid(double distance, Map<Long, List<Place>> squares) {
    Grid(double distance) {
      this(distance, new HashMap<>());
    }

    void add(Place place) {
      squares.computeIfAbsent(keyOf(place, 0, 0), key -> new ArrayList<>()).add(place);
    }

    int countNear(Place place) {
      int count = 0;
      for (int square = 0; square < 9; square++) {
        long key = keyOf(place, square % 3 - 1, square / 3 - 1);
        for (Place other : squares.getOrDefault(key, List.of())) {
          double across = other.x() - place.x();
          double down = other.y() - place.y();
          count += across * across + down * down < distance * distance ? 1 : 0;
        }
      }
      return count;
    }

    boolean addIfFree(Place place) {
      boolean free = countNear(place) == 0;
      if (free) {
        add(place);
      }
      return free;
    }

    private long keyOf(Place place, int right, int down) {
      return ((long) Math.floor(place.x() / distance) + right) * Short.MAX_VALUE
          + (long) Math.floor(place.y() / distance)
          + down;
    }
  }

  private BadgeThinning() {}

  /** Those that fail come last, to be drawn over the others. */
  static List<Mark> of(List<Spot> spots) {
    Grid drawn = new Grid(MARK_SPACING);
    Grid neighbours = new Grid(ROOM);
    List<Spot> kept = new ArrayList<>();
    Stream.concat(
            spots.stream().filter(spot -> spot.badge.isFailure()),
            spots.stream().filter(spot -> !spot.badge.isFailure()))
        .forEachOrdered(
            spot -> {
              if (drawn.addIfFree(spot.place)) {
                kept.add(spot);
                neighbours.add(spot.place);
              }
            });
    Grid samples = new Grid(SAMPLE_SPACING);
    List<Mark> marks = new ArrayList<>();
    for (Spot spot : kept) {
      boolean alone = neighbours.countNear(spot.place) == 1;
      boolean sample = !alone && samples.addIfFree(spot.place);
      marks.add(new Mark(spot.target, alone || sample && spot.badge.isFailure(), alone || sample));
    }
    Collections.reverse(marks);
    return marks;
  }
}
