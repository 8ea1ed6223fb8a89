package org.armspan.ui.tests;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.StringJoiner;
import java.util.stream.IntStream;
import org.armspan.document.edit.Edit;
import org.armspan.document.edit.Item;
import org.armspan.document.edit.Kind;
import org.armspan.document.edit.Placing;
import org.armspan.document.edit.Programming;
import org.armspan.document.edit.Stock;
import org.armspan.document.key.StepKeys;
import org.armspan.io.InputException;
import org.armspan.kinematics.Pose;
import org.armspan.ui.scene.CellViewer;
import org.armspan.ui.session.CellSession;
import org.armspan.ui.session.ProgramFaults;
import org.armspan.ui.session.Verdicts;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Event;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Measures the figures of docs/performance.md and prints them. Only releng/measure-window runs it.
 */
class Measurements extends WorkbenchCase {
  private static final int WARM_UP = 10;
  private static final int ROUNDS = 30;
  private static final int CELLS = 60;

  @Test
  void verdictsAfterAnEdit(@TempDir Path folder) throws IOException, InputException {
    CellSession session = open(folder, "large", largeCell(folder, 500_000, 1000)).session();
    List<Item> part = List.of(Item.of(Kind.OBSTACLE, 0));
    double[][] millis = new double[3][WARM_UP + ROUNDS];
    for (int round = 0; round < WARM_UP + ROUNDS; round++) {
      long began = System.nanoTime();
      session
          .document()
          .apply("Move", Placing.moving(part, Pose.at(0, 0, round % 2 == 0 ? 0.05 : -0.05)));
      millis[0][round] = millisSince(began);
      Window.await(() -> isPast(session, Verdicts.Phase.MEASURING));
      millis[1][round] = millisSince(began);
      Window.await(() -> isPast(session, Verdicts.Phase.CHECKED));
      millis[2][round] = millisSince(began);
      pause();
    }
    print(
        "verdicts",
        Window.text()
            .lines()
            .filter(line -> line.matches("\\d+ (of .*|collision|out-of-reach|joint-limit)"))
            .toList());
    print("the edit itself, on the UI thread (ms)", summary(millis[0]));
    print("from the edit to every status (ms)", summary(millis[1]));
    print("from the edit to every reason and clearance (ms)", summary(millis[2]));
  }

  @Test
  void aProgramsVerdictAfterAnEdit(@TempDir Path folder) throws IOException, InputException {
    CellSession session = open(folder, "pallet", palletCell()).session();
    Window.run("programs.show");
    Window.assertShows("no faults");
    double[][] millis = new double[2][WARM_UP + ROUNDS];
    for (int round = 0; round < WARM_UP + ROUNDS; round++) {
      List<Item> step = List.of(Programming.stepOf(Item.of(Kind.PROGRAM, 0), 4 * round));
      long began = System.nanoTime();
      session.document().apply("Speed", Edit.ofEach(step, move -> move.with(StepKeys.SPEED, 0.7)));
      millis[0][round] = millisSince(began);
      Window.await(() -> ProgramFaults.of(session).unplanned() == 0);
      millis[1][round] = millisSince(began);
      pause();
    }
    print("a new speed among 840 steps, on the UI thread (ms)", summary(millis[0]));
    print("from that edit to the program's verdict (ms)", summary(millis[1]));
  }

  @Test
  void framesWhileOrbiting(@TempDir Path folder) throws IOException {
    CellViewer viewer = open(folder, "heavy", largeCell(folder, 200_000, 20)).viewer();
    int[] frames = {0};
    viewer.canvas().addListener(SWT.Paint, event -> frames[0]++);
    double[] millis = new double[WARM_UP + ROUNDS];
    viewer.canvas().notifyListeners(SWT.MouseDown, mouseAt(5));
    for (int round = 0; round < millis.length; round++) {
      long began = System.nanoTime();
      int before = frames[0];
      viewer.canvas().notifyListeners(SWT.MouseMove, mouseAt(15 + 5 * round));
      Window.await(() -> frames[0] > before);
      millis[round] = millisSince(began);
    }
    viewer.canvas().notifyListeners(SWT.MouseUp, mouseAt(5));
    print("a frame of " + viewer.canvas().getSize() + " while orbiting (ms)", summary(millis));
    long began = System.nanoTime();
    int before = frames[0];
    Window.await(() -> frames[0] > before);
    print("the full picture after it (ms)", Math.round(millisSince(began)));
  }

  @Test
  void memoryAfterOpeningAndClosing() throws IOException {
    Path file = Path.of(System.getProperty("armspan.examples"), "machine-tending.cell.json");
    for (int round = 1; round <= CELLS; round++) {
      Window.open(file).viewer().snapshot();
      Window.run("programs.show");
      Playback.scrub(0.5);
      Window.run("close");
      if (round % 10 == 0) {
        // The serial collector leaves dead objects in place in three collections out of four.
        long heap = IntStream.range(0, 4).mapToLong(collection -> heapInUse()).min().orElseThrow();

        String resident =
            Files.readAllLines(Path.of("/proc/self/status")).stream()
                .filter(line -> line.startsWith("VmRSS"))
                .findFirst()
                .orElseThrow();
        print(
            "after " + round + " cells",
            "heap " + heap / 1000 + " kB, " + resident.replaceAll("\\s+", " "));
      }
    }
  }

  /** 210 cartons go from one pallet to another, each with its own targets and four steps. */
  private static String palletCell() {
    String box = "{'name': '%s', 'box': [%s], 'pose': {'xyz': [%d, %d, %d]}}";
    String down = "{'name': '%s', 'pose': {'xyz': [%d, %d, %d], 'rpy': [180, 0, 180]}}";
    String move = "{'type': 'free', 'target': '%s', 'approach': 200, 'retreat': 200}";
    StringJoiner obstacles =
        new StringJoiner(",").add(box.formatted("deck", "1000, 2000, 140", 1200, 0, 70));
    StringJoiner targets = new StringJoiner(",");
    StringJoiner moves = new StringJoiner(",");
    for (int n = 0; n < 210; n++) {
      int x = 895 + 122 * (n / 7 % 6);
      int y = 102 * (n % 7 - 3);
      int top = 540 - 80 * (n / 42);
      obstacles.add(box.formatted("carton" + n, "120, 100, 80", x, y - 560, top - 40));
      targets
          .add(down.formatted("pick" + n, x, y - 560, top))
          .add(down.formatted("put" + n, x, y + 560, 760 - top));
      moves.add(move.formatted("pick" + n)).add("{'type': 'grip', 'part': 'carton" + n + "'}");
      moves.add(move.formatted("put" + n)).add("{'type': 'release'}");
    }
    return """
    {'format': 2, 'robots': [{'name': 'r', 'model': 'abb-irb4600-60-205', 'home': [0, 0, 0, 0, 60, 0],
      'tool': {'mass': 5, 'tcp': {'xyz': [0, 0, 200]}, 'shapes': [{'box': [60, 60, 200], 'pose': {'xyz': [0, 0, 100]}}]}}],
     'obstacles': [%s], 'targets': [%s], 'programs': [{'name': 'main', 'moves': [%s]}]}
    """
        .formatted(obstacles, targets, moves)
        .replace('\'', '"');
  }

  /** Two robots on either side of a dome of many triangles, with a grid of targets above it. */
  private static String largeCell(Path folder, int triangles, int targets) throws IOException {
    Files.write(folder.resolve("dome.stl"), dome(triangles));
    StringJoiner list = new StringJoiner(",");
    int side = (int) Math.ceil(Math.sqrt(targets));
    for (int i = 0; i < targets; i++) {
      int x = -400 + 800 * (i / side) / side;
      int y = -500 + 1000 * (i % side) / side;
      list.add(
          String.format(
              Locale.ROOT,
              "{\"name\": \"t%d\", \"robot\": \"%s\", \"pose\": {\"xyz\": [%d, %d, 640], \"rpy\": [180, 0, 0]}}",
              i,
              x < 0 ? "left" : "right",
              x,
              y));
    }
    String robot =
        "{\"name\": \"%s\", \"model\": \"abb-irb2400\", \"pose\": {\"xyz\": [%d, 0, 0], \"rpy\": [0, 0, %d]}, \"home\": [0, -30, 0, 0, 60, 0], \"tool\": "
            + Stock.tool("pointer")
            + "}";
    return "{\"format\": 1, \"robots\": ["
        + String.format(Locale.ROOT, robot, "left", -1300, 0)
        + ","
        + String.format(Locale.ROOT, robot, "right", 1300, 180)
        + "], \"obstacles\": [{\"name\": \"dome\", \"mesh\": \"dome.stl\"}], \"targets\": ["
        + list
        + "]}";
  }

  /** A binary STL of a rippled ball, 650 mm in radius. */
  private static byte[] dome(int triangles) {
    int rings = (int) Math.round(Math.sqrt(triangles / 4.0));
    ByteBuffer stl =
        ByteBuffer.allocate(84 + 50 * 4 * rings * rings).order(java.nio.ByteOrder.LITTLE_ENDIAN);
    stl.position(80).putInt(4 * rings * rings);
    for (int face = 0; face < 4 * rings * rings; face++) {
      stl.position(stl.position() + 12);
      for (int corner : face % 2 == 0 ? new int[] {0, 2, 3} : new int[] {0, 3, 1}) {
        double down = Math.PI * (face / 2 / (2 * rings) + corner / 2) / rings;
        double round = Math.PI * ((face / 2 + corner % 2) % (2 * rings)) / rings;
        double radius = 650 + 10 * Math.sin(20 * down) * Math.sin(20 * round);
        stl.putFloat((float) (radius * Math.sin(down) * Math.cos(round)))
            .putFloat((float) (radius * Math.sin(down) * Math.sin(round)))
            .putFloat((float) (radius * Math.cos(down)));
      }
      stl.putShort((short) 0);
    }
    return stl.array();
  }

  private static long heapInUse() {
    System.gc();
    return Runtime.getRuntime().totalMemory() - Runtime.getRuntime().freeMemory();
  }

  private static boolean isPast(CellSession session, Verdicts.Phase phase) {
    Verdicts verdicts = session.checker().verdicts();
    return verdicts.draft() == session.draft() && verdicts.phase().compareTo(phase) >= 0;
  }

  /** Lets the view come to rest, as it does between two edits by hand. */
  private static void pause() {
    long end = System.nanoTime() + Duration.ofMillis(700).toNanos();
    Window.await(() -> System.nanoTime() > end);
    Window.settle();
  }

  private static Event mouseAt(int x) {
    Event event = new Event();
    event.x = x;
    event.y = 5;
    event.button = 1;
    return event;
  }

  private static double millisSince(long began) {
    return (System.nanoTime() - began) / 1e6;
  }

  private static String summary(double[] all) {
    double[] sorted = Arrays.stream(all).skip(WARM_UP).sorted().toArray();
    return String.format(
        Locale.ROOT, "median %.1f, 90%% within %.1f", sorted[ROUNDS / 2], sorted[ROUNDS * 9 / 10]);
  }

  private static void print(String what, Object value) {
    System.out.println("measured: " + what + ": " + value);
  }
}
