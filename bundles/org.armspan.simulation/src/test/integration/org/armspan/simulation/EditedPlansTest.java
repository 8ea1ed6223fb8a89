package org.armspan.simulation;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertIterableEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.armspan.base.Progress;
import org.armspan.base.Workers;
import org.armspan.cell.Cell;
import org.armspan.cell.Program;
import org.armspan.cell.Step;
import org.armspan.document.read.CellCache;
import org.armspan.io.InputException;
import org.armspan.io.LoadOptions;
import org.armspan.motion.memory.PlanMemory;
import org.armspan.motion.problem.PlanningOptions;
import org.armspan.solving.Plans;
import org.armspan.solving.Rig;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A plan that recalls those before an edit is, to the last bit, the plan from scratch. */
class EditedPlansTest {
  /** Set {@code -Darmspan.edits=300} for a long run. */
  private static final int EDITS = Integer.getInteger("armspan.edits", 6);

  private static final Pattern NUMBER =
      Pattern.compile("(?<=[\\[ ])-?[0-9]+(\\.[0-9]+)?(?=[,\\]}])");
  private static final LoadOptions QUIETLY =
      new LoadOptions(List.of(), LoadOptions.Detail.COLLISION, note -> {});

  /** Two parts go over a wall, which a gate tops, and the tool then runs round a corner. */
  private static final String HANDLING =
      """
      {'format': 2, 'frames': [{'name': 'base' %s},
        {'name': 'gate', 'pose': {'xyz': [600, 0, 420]}, 'axis': {'type': 'slide', 'limits': [0, 900]}}],
       'robots': [{'name': 'r', 'model': '%s', 'frame': 'base',
         'tool': {'tcp': {'xyz': [0, 0, 100]}, 'shapes': [{'box': [30, 30, 100], 'pose': {'xyz': [0, 0, 50]}}]}}],
       'obstacles': [{'name': 'table', 'box': [300, 900, 20], 'pose': {'xyz': [600, 0, 190]}},
         {'name': 'wall', 'box': [200, 10, 130], 'pose': {'xyz': [650, 0, 265]}},
         {'name': 'leaf', 'frame': 'gate', 'box': [100, 10, 100]},
         {'name': 'a', 'box': [50, 50, 50], 'mass': 1, 'pose': {'xyz': [600, -250, 225]}},
         {'name': 'b', 'box': [50, 50, 50], 'mass': 1, 'pose': {'xyz': [600, -150, 225]}}],
       'targets': [%s], 'constraints': [%s],
       'allowed_contacts': [{'between': ['tool', 'table'], 'targets': ['t6'], 'depth': 3}],
       'signals': [{'name': 'open', 'type': 'output', 'number': 2}, {'name': 'is_open', 'type': 'input', 'number': 2}],
       'devices': [{'name': 'gate', 'axis': 'gate', 'output': 'open', 'off': 0, 'on': 800, 'seconds': 1, 'inputs': {'on': 'is_open'}}],
       'programs': [{'name': 'p', 'moves': [
         {'type': 'joint', 'target': 't4', 'blend': 20},
         {'type': 'output', 'name': 'open', 'on': true}, {'type': 'input', 'name': 'is_open', 'on': true},
         {'type': 'free', 'target': 't0', 'approach': 60, 'retreat': 60, 'speed': 900}, {'type': 'grip', 'part': 'a'},
         {'type': 'free', 'target': 't1', 'approach': 60, 'retreat': 60, 'blend': 10}, {'type': 'release'},
         {'type': 'free', 'target': 't2', 'approach': 60, 'retreat': 60}, {'type': 'grip', 'part': 'b'},
         {'type': 'free', 'target': 't3', 'approach': 60, 'retreat': 60}, {'type': 'release'},
         {'type': 'joint', 'target': 't5'}, {'type': 'wait', 'seconds': 1},
         {'type': 'linear', 'target': 't6', 'speed': 200, 'blend': 15},
         {'type': 'circular', 'via': 't7', 'target': 't5', 'speed': 100}]}]}
      """;

  private static final double[][] PLACES = {
    {600, -250, 250}, {600, 250, 250}, {600, -150, 250}, {600, 150, 250},
    {600, -250, 400}, {550, 250, 400}, {650, 330, 350}, {640, 250, 400}
  };

  /** The text of a cell file, and the seeds of the edits that its steps have had since. */
  private record Version(String text, List<Long> reorderings) {}

  private final CellCache cache = CellCache.keeping();
  private final Path file;

  EditedPlansTest(@TempDir Path folder) {
    file = folder.resolve("edited.cell.json");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          abb-irb1200-5-90 | false | {'type': 'clearance', 'minimum': 5}
          ur10e | false | {'type': 'same-configuration'}, {'type': 'limit-margin', 'angle': 5}
          abb-irb1200-5-90 | true | {'type': 'clearance', 'minimum': 20, 'weight': 1}
          """)
  void randomEditsOfAHandlingCell(String model, boolean slides, String constraints)
      throws IOException {
    editAtRandom(handling(model, slides, constraints), slides ? EDITS / 3 : EDITS, 1);
  }

  @ParameterizedTest
  @CsvSource({"lathe-tending, 2", "deburring, 1"})
  void randomEditsOfAnExample(String name, int cycles) throws IOException {
    editAtRandom(
        Files.readString(Rig.ROOT.resolve("examples/" + name + ".cell.json")), EDITS / 3, cycles);
  }

  /** Chance alone would seldom meet the one number that a stage has left out of its inputs. */
  @Test
  void eachNumberOfTheLayoutAndOfTheSteps() throws IOException {
    String text = handling("abb-irb1200-5-90", false, "{'type': 'clearance', 'minimum': 5}");
    PlanMemory memory = PlanMemory.usual();
    plan(text, memory);
    List<Boolean> verdicts = new ArrayList<>();
    for (MatchResult number : NUMBER.matcher(text).results().toList()) {
      if (number.start() < text.indexOf("\"t1\"")
          || number.start() > text.indexOf("\"constraints\"")) {
        Version version = new Version(changed(text, number, 12), List.of());
        compared(version, memory, 1).ifPresent(plan -> verdicts.add(plan.faults().isEmpty()));
      }
    }
    assertTrue(
        Collections.frequency(verdicts, true) > 30 && Collections.frequency(verdicts, false) > 10,
        verdicts::toString);
  }

  @Test
  void anObstacleThatIsMovedIntoAProvedWayIsFound() throws IOException {
    String text = handling("abb-irb1200-5-90", false, "");
    PlanMemory memory = PlanMemory.usual();
    assertEquals(List.of(), plan(text, memory).faults());

    String blocked = text.replace("[650, 0, 265]", "[650, 330, 290]");

    assertTrue(
        plan(blocked, memory).faults().stream().anyMatch(fault -> fault.reason().contains("wall")));
    assertEquals(List.of(), plan(text, memory).faults());
  }

  /** Its lines follow one another, so their postures would carry an edit's last digits along. */
  @Test
  void anEarlyEditOfALongProgramRedoesLittle() throws IOException {
    String text =
        "{'format': 2, %s 'targets': [%s], 'programs': [{'name': 'p', 'moves': [%s]}]}"
            .formatted(
                Plans.ARM,
                IntStream.range(0, 200)
                    .mapToObj(i -> Plans.down("t" + i, 900 + 100 * (i % 2), 4 * i - 400, 700))
                    .collect(Collectors.joining(", ")),
                IntStream.range(0, 200)
                    .mapToObj(i -> Plans.move(i == 0 ? "joint" : "linear", "t" + i))
                    .collect(Collectors.joining(", ")))
            .replace('\'', '"');
    PlanMemory memory = PlanMemory.usual();
    plan(text, memory);
    long whole = memory.worked();

    plan(text.replace("-392.0", "-393.0"), memory);
    long edited = memory.worked();
    plan(text, memory);

    assertTrue(edited > whole && edited - whole < whole / 20, edited + " after " + whole);
    assertEquals(edited, memory.worked(), "an undo is all recalled");
  }

  @Test
  void aMemoryThatIsTooSmallStaysSoAndChangesNothing() throws IOException {
    String text = handling("abb-irb1200-5-90", false, "");
    PlanMemory small = new PlanMemory(500);

    for (String version : List.of(text, text.replace("900}", "800}"), text)) {
      assertIterableEquals(told(plan(version, PlanMemory.NONE)), told(plan(version, small)));
      assertTrue(small.size() > 0 && small.size() <= 1000, () -> "its size is " + small.size());
    }
  }

  private static String handling(String model, boolean slides, String constraints) {
    return HANDLING
        .formatted(
            slides ? ", 'axis': {'type': 'slide', 'limits': [-100, 100]}" : "",
            model,
            IntStream.range(0, PLACES.length)
                .mapToObj(i -> Plans.down("t" + i, PLACES[i][0], PLACES[i][1], PLACES[i][2]))
                .collect(Collectors.joining(", ")),
            constraints)
        .replace('\'', '"');
  }

  /** Each edit is of an earlier version, mostly a sound one, as after an undo. */
  private void editAtRandom(String text, int edits, int cycles) throws IOException {
    SplittableRandom random = new SplittableRandom(text.length());
    List<Version> versions = new ArrayList<>(List.of(new Version(text, List.of())));
    PlanMemory memory = PlanMemory.usual();

    assertEquals(List.of(), plan(text, memory).faults());
    for (int done = 0; done < edits; ) {
      Version version = edited(versions.get(random.nextInt(versions.size())), random);
      Optional<Timeline> plan = compared(version, memory, cycles);
      if (plan.isPresent()) {
        done++;
        if (plan.get().faults().isEmpty() || random.nextInt(8) == 0) {
          versions.add(version);
        }
      }
    }
  }

  /** The first cycle of a version, which is the same with a memory; empty if it makes no sense. */
  private Optional<Timeline> compared(Version version, PlanMemory memory, int cycles)
      throws IOException {
    Cell cell;
    Cycles fresh;
    try {
      cell = read(version);
      fresh = run(cell, new PlanningOptions(1, Workers.CALLING_THREAD), cycles);
    } catch (InputException | IllegalArgumentException makesNoSense) {
      return Optional.empty();
    }
    Cycles recalled =
        run(cell, new PlanningOptions(1, new Workers(2, Progress.NONE), memory), cycles);
    assertIterableEquals(
        fresh.all().stream().map(EditedPlansTest::told).toList(),
        recalled.all().stream().map(EditedPlansTest::told).toList(),
        version::toString);
    return Optional.of(fresh.all().get(0));
  }

  /** Changes any number of the file, or the order of its steps. */
  private static Version edited(Version version, SplittableRandom random) {
    String text = version.text();
    if (random.nextInt(3) == 0) {
      List<Long> more = new ArrayList<>(version.reorderings());
      more.add(random.nextLong());
      return new Version(text, more);
    }
    int from = random.nextBoolean() ? 0 : text.indexOf("\"targets\": [");
    List<MatchResult> numbers = NUMBER.matcher(text).region(from, text.length()).results().toList();
    MatchResult number = numbers.get(random.nextInt(numbers.size()));
    double change = (random.nextBoolean() ? 1 : -1) * Math.pow(4, random.nextInt(-1, 4));
    return new Version(changed(text, number, change), version.reorderings());
  }

  private static String changed(String text, MatchResult number, double change) {
    return text.substring(0, number.start())
        + (Double.parseDouble(number.group()) + change)
        + text.substring(number.end());
  }

  private Cell read(Version version) throws IOException, InputException {
    Cell cell = cache.cell(Files.writeString(file, version.text()), QUIETLY);
    List<Program> programs = new ArrayList<>(cell.programs());
    for (long seed : version.reorderings()) {
      SplittableRandom random = new SplittableRandom(seed);
      int index = random.nextInt(programs.size());
      Program old = programs.get(index);
      programs.set(
          index, new Program(old.name(), old.robot(), old.home(), reordered(old.steps(), random)));
    }
    return cell.withPrograms(programs);
  }

  private static List<Step> reordered(List<Step> before, SplittableRandom random) {
    List<Step> steps = new ArrayList<>(before);
    int one = random.nextInt(steps.size());
    int other = random.nextInt(steps.size());
    switch (random.nextInt(3)) {
      case 0 -> steps.remove(one);
      case 1 -> steps.add(one, steps.get(other));
      default -> Collections.swap(steps, one, other);
    }
    return steps;
  }

  private Timeline plan(String text, PlanMemory memory) throws IOException {
    try {
      Cell cell = read(new Version(text, List.of()));
      return run(cell, new PlanningOptions(1, Workers.CALLING_THREAD, memory), 1).last();
    } catch (InputException e) {
      throw new AssertionError(e);
    }
  }

  private static Cycles run(Cell cell, PlanningOptions options, int cycles) {
    return Simulator.run(Plans.check(cell), cell.programs().get(0), options, cycles);
  }

  /** All that a user is told of a plan, or that an export takes from it. */
  private static List<Object> told(Timeline plan) {
    List<Object> told = new ArrayList<>(plan.faults());
    told.addAll(plan.notes());
    for (TimelineEntry entry : plan.withWayBack().entries()) {
      told.add(
          entry instanceof TimelineEntry.Action action
              ? List.of(action.step(), action.what(), action.after().holds(), action.endTime())
              : entry);
      told.add(plan.withWayBack().at((entry.startTime() + entry.endTime()) / 2).joints());
    }
    plan.alternatives().forEach(other -> told.add(told(other.timeline())));
    return told;
  }
}
