package org.armspan.benchmark;

import java.lang.management.ManagementFactory;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.armspan.collision.Mesh;
import org.armspan.kinematics.Pose;
import org.armspan.kinematics.Turns;
import org.armspan.kinematics.Vector3;
import org.armspan.scene.Bounds;
import org.armspan.scene.feature.ShapeFeatures;
import org.armspan.scene.feature.SightLine;
import org.armspan.scene.feature.Snapper;

/**
 * The processor time that the pointer takes to snap on a large mesh: a perforated plate, and a ring
 * with no flat face.
 */
record SnapCase() implements Case {
  private static final int ROWS = 42;
  private static final int SIDES = 48;

  /** In metres. */
  private static final double PITCH = 0.03;

  private static final int MOVES = 300;
  private static final double SECONDS = 2;

  /** In milliseconds: a frame at 60 Hz. */
  private static final double FRAME = 16;

  @Override
  public String id() {
    return "window/snap";
  }

  @Override
  public List<Line> measure(Bench bench) {
    return Stream.concat(linesOf("a plate", plate()), linesOf("a ring", MeshBenchmark.ring()))
        .toList();
  }

  private static Stream<Line> linesOf(String name, Mesh mesh) {
    Bounds bounds = Bounds.of(mesh, Pose.IDENTITY);
    long began = ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
    ShapeFeatures features = new ShapeFeatures(mesh);
    List<Snapper.Standing> shapes =
        List.of(
            new Snapper.Standing(bounds, () -> features, Pose.IDENTITY, true, Optional.empty()));
    Random random = new Random(1);
    Vector3 way = new Vector3(0.4, 0.5, -1).unit();
    double size = bounds.longestEdge();
    double[] times = new double[MOVES];
    for (int move = 0; move < MOVES; move++) {
      Vector3 aside =
          new Vector3(random.nextDouble() - 0.5, random.nextDouble() - 0.5, 0)
              .times(move == 0 ? 0 : size);
      new Snapper(
              shapes,
              new SightLine(
                  bounds.centre().plus(aside).minus(way.times(2 * size)), way, size / 100, 0))
          .find(Snapper.Wanted.ANYTHING);
      long now = ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
      times[move] = (now - began) / 1e6;
      began = now;
    }
    String work = name + " of " + Line.count(mesh.triangleCount()) + " triangles";
    return Stream.of(
        Line.ofLimit(work + ", first snap", times[0] / 1e3, SECONDS, " s"),
        Line.ofLimit(
            work + ", each further one",
            Arrays.stream(times).skip(1).average().orElseThrow(),
            FRAME,
            " ms"));
  }

  /** Square tiles, each with a hole through it. */
  private static Mesh plate() {
    DoubleStream.Builder xyz = DoubleStream.builder();
    for (int tile = 0; tile < ROWS * ROWS; tile++) {
      for (int side = 0; side < SIDES; side++) {
        // Level 0 is the tile's top edge, 1 and 2 are the hole's rims, and 3 is its bottom edge.
        for (int level = 0; level < 3; level++) {
          for (int corner : new int[] {0, 1, 3, 0, 3, 2}) {
            addVertex(xyz, tile, side + corner % 2, level + corner / 2);
          }
        }
      }
    }
    double[] coordinates = xyz.build().toArray();
    return new Mesh(coordinates, IntStream.range(0, coordinates.length / 3).toArray());
  }

  private static void addVertex(DoubleStream.Builder xyz, int tile, int side, int level) {
    double x = Math.cos(Turns.ONE * (side % SIDES) / SIDES);
    double y = Math.sin(Turns.ONE * (side % SIDES) / SIDES);
    double reach = level % 3 == 0 ? PITCH / 2 / Math.max(Math.abs(x), Math.abs(y)) : PITCH / 6;
    xyz.add((float) (PITCH * (tile % ROWS + 1) + reach * x));
    xyz.add((float) (PITCH * (tile / ROWS + 1) + reach * y));
    xyz.add(level < 2 ? PITCH : 0);
  }
}
