package org.armspan.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import org.armspan.kinematics.Vector3;

/** How soon the cartons of one pallet are moved to another, planned and proved, on two cores. */
record PalletCase() implements Case {
  /** In millimetres. */
  private static final int DECK = 140;

  private static final int GAP = 2;

  /**
   * Cartons of a size in a block, and the goal for them.
   *
   * @param x of the middles of the two pallets, which lie at y and at minus y
   */
  record Stack(int rows, int columns, int layers, Vector3 size, int x, int y, double seconds) {
    int count() {
      return rows * columns * layers;
    }
  }

  private static final List<Stack> STACKS =
      List.of(
          new Stack(3, 4, 4, new Vector3(300, 200, 150), 1250, 750, 3),
          new Stack(8, 10, 6, new Vector3(100, 80, 75), 1200, 560, 30));

  /** 210 cartons, which are 840 steps. */
  static final Stack EDITED = new Stack(6, 7, 5, new Vector3(120, 100, 80), 1200, 560, 0);

  private static final String CELL =
      """
      {"format": 2,
       "robots": [{"name": "r", "model": "abb-irb4600-60-205", "home": [0, 0, 0, 0, 60, 0],
         "tool": {"mass": 5, "tcp": {"xyz": [0, 0, 200]}, "shapes": [{"box": [%s, %s, 200], "pose": {"xyz": [0, 0, 100]}}]}}],
       "obstacles": [%s], "targets": [%s], "programs": [{"name": "main", "moves": [%s]}]}
      """;

  private static final String MOVES =
      """
      {"type": "free", "target": "pick%1$s", "approach": 200, "retreat": 200}, {"type": "grip", "part": "carton%1$s"},
      {"type": "free", "target": "put%1$s", "approach": 200, "retreat": 200}, {"type": "release"}""";

  @Override
  public String id() {
    return "command/pallet";
  }

  @Override
  public List<Line> measure(Bench bench) throws IOException {
    bench.programs().buildProduct();
    List<Line> lines = new ArrayList<>();
    Path cell = Files.createTempFile("pallet", ".cell.json");
    Path faults = Files.createTempFile("faults", ".csv");
    try {
      for (Stack stack : STACKS) {
        Files.writeString(cell, cellOf(stack));
        long began = System.nanoTime();
        bench
            .programs()
            .armspan(
                List.of("taskset", "--cpu-list", "0-1"),
                "",
                List.of("simulate", cell, "--faults", faults, "--force"));
        lines.add(
            Line.ofLimit(
                stack.count() + " cartons",
                (System.nanoTime() - began) / 1e9,
                stack.seconds(),
                " s"));
        if (Files.readAllLines(faults).size() != 1) {
          throw new IOException("the pallet of " + stack.count() + " has faults");
        }
      }
    } finally {
      Files.delete(cell);
      Files.delete(faults);
    }
    return lines;
  }

  /** The top layer of the full pallet becomes the bottom one of the other. */
  static String cellOf(Stack stack) {
    Vector3 size = stack.size();
    StringJoiner obstacles = new StringJoiner(",\n");
    StringJoiner targets = new StringJoiner(",\n");
    StringJoiner moves = new StringJoiner(",\n");
    for (int side : List.of(-1, 1)) {
      obstacles.add(
          box("pallet" + side, new Vector3(1000, 900, DECK), stack.x(), side * stack.y(), DECK));
    }
    for (int n = 0; n < stack.count(); n++) {
      int layer = n / (stack.rows() * stack.columns());
      double x =
          stack.x()
              + (size.x() + GAP) * (n / stack.columns() % stack.rows() - (stack.rows() - 1) / 2.0);
      double y = (size.y() + GAP) * (n % stack.columns() - (stack.columns() - 1) / 2.0);
      double top = DECK + size.z() * (stack.layers() - layer);
      obstacles.add(box("carton" + n, size, x, y - stack.y(), top));
      targets.add(down("pick" + n, x, y - stack.y(), top));
      targets.add(down("put" + n, x, y + stack.y(), DECK + size.z() * (layer + 1)));
      moves.add(MOVES.formatted(n));
    }
    return CELL.formatted(size.x() / 2, 0.6 * size.y(), obstacles, targets, moves);
  }

  private static String box(String name, Vector3 size, double x, double y, double top) {
    return "{\"name\": \"%s\", \"box\": [%s, %s, %s], \"pose\": {\"xyz\": [%s, %s, %s]}}"
        .formatted(name, size.x(), size.y(), size.z(), x, y, top - size.z() / 2);
  }

  private static String down(String name, double x, double y, double z) {
    return "{\"name\": \"%s\", \"pose\": {\"xyz\": [%s, %s, %s], \"rpy\": [180, 0, 180]}}"
        .formatted(name, x, y, z);
  }
}
