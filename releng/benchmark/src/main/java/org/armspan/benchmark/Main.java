package org.armspan.benchmark;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.armspan.io.InputException;
import org.openjdk.jmh.runner.RunnerException;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The command behind {@code releng/benchmark/run}. */
@Command(
    name = "releng/benchmark/run",
    description = "Times Armspan beside Orocos KDL and FCL, and prints a table.",
    footer = "%nExit status: 0 if every goal is met, 1 if one is missed, 2 on an error.")
public final class Main implements Callable<Integer> {
  private static final int FAILED = 2;

  private final Path root = Path.of(System.getProperty("armspan.root"));

  @Parameters(
      paramLabel = "CASE",
      description =
          "Only the cases whose ID has this word, or all the words between these slashes: damped, ur5e, collision/boxes.")
  List<String> selectors = new ArrayList<>();

  @Option(names = "--list", description = "Print the IDs of the cases, and measure nothing.")
  boolean list;

  @Option(names = "--quick", description = "Fewer poses and repeats, for tuning.")
  boolean quick;

  @Option(names = "--write", description = "Also put the rows into docs/performance.md.")
  boolean write;

  @Option(
      names = "--robot",
      paramLabel = "KIND=MODEL[,BASE,TIP]",
      completionCandidates = KindWords.class,
      description =
          "Also measure this URDF or catalogue arm, from base_link to tool0 unless told. KIND sets its cases and goals: ${COMPLETION-CANDIDATES}. Repeatable.")
  List<String> robots = new ArrayList<>();

  @Option(
      names = "--package-path",
      paramLabel = "DIR",
      description = "Where a URDF's packages are. Repeatable.")
  List<Path> packages = new ArrayList<>();

  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      description = "Show this help.")
  boolean help;

  /** What {@code --robot} takes as a kind. */
  static final class KindWords implements Iterable<String> {
    @Override
    public Iterator<String> iterator() {
      return Stream.of(Kind.values()).map(Kind::word).iterator();
    }
  }

  public static void main(String[] arguments) {
    CommandLine line = new CommandLine(new Main());
    line.setExecutionExceptionHandler(
        (fault, command, parsed) -> {
          System.err.println(
              "benchmark: " + (fault instanceof RuntimeException ? fault : fault.getMessage()));
          return FAILED;
        });
    System.exit(line.execute(arguments));
  }

  @Override
  public Integer call() throws IOException, InputException, RunnerException {
    if (quick && write) {
      throw new InputException("--quick is too rough for the manual, so it excludes --write");
    }
    List<Case> cases = chosen(allCases());
    if (list) {
      cases.forEach(each -> System.out.println(each.id()));
      return 0;
    }
    Effort effort = quick ? Effort.QUICK : Effort.FULL;
    Results results = new Results();
    boolean missed = false;
    try (Programs programs = new Programs(root)) {
      Bench bench = new Bench(new Inputs(packages, effort.poses), effort, programs);
      for (Case each : cases) {
        List<Line> lines = measure(each, bench);
        results.put(each.id(), lines);
        missed |= lines.stream().anyMatch(line -> line.result() == Line.Result.MISSED);
      }
    } finally {
      // A case that fails does not take the earlier ones' figures with it.
      System.out.print(results.table());
    }
    if (write) {
      new Page(root.resolve("docs/performance.md")).update(results);
    }
    return missed ? 1 : 0;
  }

  private static List<Line> measure(Case each, Bench bench)
      throws IOException, InputException, RunnerException {
    Optional<String> absent = each.needs().filter(solver -> Solvers.find(solver).isEmpty());
    if (absent.isPresent()) {
      return List.of(Line.skipped(absent.get()));
    }
    System.err.println("Measuring " + each.id());
    return each.measure(bench);
  }

  private List<Case> allCases() throws InputException {
    List<Case> cases =
        new ArrayList<>(
            List.of(
                new MeshCase(),
                new SnapCase(),
                new ExamplesCase(root.resolve("examples")),
                new GrowthCase(),
                new CatalogueCase(),
                new FailingTargetCase(),
                new MillingCase(),
                new ImportCase(),
                new DrawingCase(root.resolve("examples")),
                new LanguagesCase(),
                new PalletCase(),
                new GuidedStartCase(),
                new EditCase(),
                new SequenceCase(root.resolve("examples")),
                new ShareCase(root.resolve("examples")),
                new ChooseCommandCase(root.resolve("examples"))));
    for (MotionCase.Work work : MotionCase.Work.values()) {
      cases.add(new MotionCase(root.resolve("examples"), work));
    }
    for (Kind kind : Kind.values()) {
      kind.catalogueArms().map(kind::cases).forEach(cases::addAll);
    }
    for (String robot : robots) {
      cases.addAll(casesOf(robot));
    }
    return cases.stream().distinct().sorted(Comparator.comparing(Case::id)).toList();
  }

  private List<Case> casesOf(String robot) throws InputException {
    for (Kind kind : Kind.values()) {
      if (robot.startsWith(kind.word() + "=")) {
        Subject arm = Subject.parse(robot.substring(robot.indexOf('=') + 1));
        // A wrong file or link shows now, and not minutes into the run.
        new Inputs(packages, 0).chain(arm);
        return kind.cases(arm);
      }
    }
    throw new InputException(
        "--robot "
            + robot
            + ": expected KIND=MODEL, with one of "
            + String.join(", ", new KindWords()));
  }

  private List<Case> chosen(List<Case> cases) throws InputException {
    for (String selector : selectors) {
      if (cases.stream().noneMatch(each -> each.isSelectedBy(selector))) {
        throw new InputException("no case matches " + selector + "; --list shows them");
      }
    }
    return cases.stream()
        .filter(each -> selectors.isEmpty() || selectors.stream().anyMatch(each::isSelectedBy))
        .toList();
  }
}
