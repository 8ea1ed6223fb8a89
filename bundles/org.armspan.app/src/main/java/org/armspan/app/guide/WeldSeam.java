package org.armspan.app.guide;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.armspan.base.NumberText;
import org.armspan.cell.Obstacle;
import org.armspan.cell.Robot;
import org.armspan.cell.Target;
import org.armspan.cell.Tool;
import org.armspan.check.CellCheck;
import org.armspan.check.TargetResult;
import org.armspan.document.edit.Adding;
import org.armspan.document.edit.Edit;
import org.armspan.document.edit.FreshNames;
import org.armspan.document.edit.Item;
import org.armspan.document.edit.Kind;
import org.armspan.document.edit.Mentions;
import org.armspan.document.edit.Programming;
import org.armspan.document.key.Keys;
import org.armspan.document.key.StepKeys;
import org.armspan.io.InputException;
import org.armspan.io.key.Entry;
import org.armspan.io.text.Wording;
import org.armspan.kinematics.Pose;
import org.armspan.kinematics.Vector3;
import org.armspan.process.seam.Contour;
import org.armspan.process.seam.EdgeFinder;
import org.armspan.process.seam.Fillets;
import org.armspan.process.seam.SeamSampling;
import org.armspan.simulation.Fault;

/** One seam of a guided weld, and the ways to weld it that are still to be tried. */
final class WeldSeam {
  /** In metres: the longer is tried first. */
  private static final List<Double> APPROACHES = List.of(0.05, 0.015);

  /** In metres: what may be left unwelded at each end, where the torch does not fit. */
  private static final List<Double> END_GAPS = List.of(0.0, 0.01, 0.025);

  private static final List<Double> PUSH_ANGLES =
      List.of(Math.toRadians(10), 0.0, Math.toRadians(-10));

  /** In metres: a torch whose wire has a shape stays this far off, so that nothing has to touch. */
  private static final double STAND_OFF = 0.002;

  /** No more ways of one seam are planned. */
  private static final int MOST_PLANS = 4;

  /**
   * One way to weld it.
   *
   * @param sampling empty for a group that the user has made
   */
  private record Pass(
      List<Target> targets, Optional<SeamSampling> sampling, boolean reversed, double approach) {}

  private final String name;
  private final String title;
  private final Iterator<Pass> passes;
  private Optional<Pass> pass = Optional.empty();
  private List<String> failure = List.of();
  private int plans;

  private WeldSeam(String name, String title, Stream<Pass> passes) {
    this.name = name;
    this.title = title;
    this.passes = passes.iterator();
  }

  /** A group of the cell, whose targets go to the job's robot and tool. */
  static WeldSeam ofGroup(GuidedCell cell, String group) throws InputException {
    if (cell.cell().targetsIn(group).stream().anyMatch(target -> !isServed(cell, target))) {
      Entry root = cell.draft().root();
      List<Item> items =
          Item.all(root, Kind.TARGET).stream()
              .filter(item -> item.in(root).find(Keys.GROUP).equals(Optional.of(group)))
              .toList();
      cell.apply(Edit.ofEach(items, cell::served));
      cell.tell(
          "The targets of \"%s\" now belong to %s and its tool \"%s\"."
              .formatted(group, cell.robot().name(), cell.tool().name()));
    }
    List<Target> targets = cell.cell().targetsIn(group);
    return new WeldSeam(
        group,
        "The seam \"" + group + "\"",
        APPROACHES.stream()
            .flatMap(
                approach ->
                    Stream.of(false, true)
                        .map(reversed -> new Pass(targets, Optional.empty(), reversed, approach))));
  }

  private static boolean isServed(GuidedCell cell, Target target) {
    Robot own = cell.cell().robotFor(target);
    return own.name().equals(cell.robot().name())
        && own.toolFor(target).name().equals(cell.tool().name());
  }

  /**
   * The inside corners of some obstacles, each next one being the nearest to where the last ends.
   */
  static List<WeldSeam> ofFillets(GuidedCell cell, List<Obstacle> plates) throws InputException {
    List<EdgeFinder.Found> left = new ArrayList<>(Fillets.of(cell.cell(), plates));
    if (left.isEmpty() && !plates.isEmpty()) {
      throw new InputException(
          Wording.list(plates.stream().map(Obstacle::name).toList())
              + " has no inside corner to weld; choose all the plates of the workpiece together, or make the seams with Program > Pick a Seam");
    }
    FreshNames names = new FreshNames(Mentions.groups(cell.draft().root()));
    Vector3 at = cell.cell().poseOf(cell.robot().placement()).position();
    List<WeldSeam> seams = new ArrayList<>();
    while (!left.isEmpty()) {
      Vector3 from = at;
      ToDoubleFunction<Contour> away = way -> way.points().get(0).distanceTo(from);
      Function<Contour, Contour> nearEndFirst =
          way ->
              away.applyAsDouble(way.reversed()) < away.applyAsDouble(way) ? way.reversed() : way;
      EdgeFinder.Found next =
          Collections.min(
              left,
              Comparator.comparingDouble(
                  own -> away.applyAsDouble(nearEndFirst.apply(own.contour()))));
      left.remove(next);
      Contour way = nearEndFirst.apply(next.contour());
      String title =
          "The %s mm seam that starts at (%s)"
              .formatted(
                  GuidedCell.millimetres(way.length()),
                  Stream.of(
                          way.points().get(0).x(), way.points().get(0).y(), way.points().get(0).z())
                      .map(GuidedCell::millimetres)
                      .collect(Collectors.joining(", ")));
      seams.add(
          new WeldSeam(
              names.take("seam-1"),
              title,
              passesOf(cell, way, next.obstacle().placement().frame())));
      at = way.points().get(way.points().size() - 1);
    }
    return seams;
  }

  private static Stream<Pass> passesOf(GuidedCell cell, Contour way, Optional<String> frame) {
    Tool tool = cell.tool();
    Solids shapes = new Solids(tool.parts().stream().map(Tool.Part::piece).toList());
    double standOff =
        Solids.point(tool.flangeToTcp().position()).isWithin(STAND_OFF / 2, shapes) ? STAND_OFF : 0;
    Pose frameToCell = cell.poseOf(frame).inverse();
    SeamSampling usual = SeamSampling.DEFAULTS;
    List<Pass> passes = new ArrayList<>();
    for (double gap :
        END_GAPS.stream()
            .filter(gap -> gap == 0 || !way.isClosed() && 4 * gap < way.length())
            .toList()) {
      for (double push : PUSH_ANGLES) {
        SeamSampling sampling =
            new SeamSampling(usual.spacing(), usual.tolerance(), gap, gap, standOff, 0, push);
        for (Contour run : List.of(way, way.reversed())) {
          List<Target> targets =
              sampling.along(run).stream()
                  .map(goal -> cell.target(goal.seenFrom(frameToCell), frame))
                  .toList();
          APPROACHES.forEach(
              approach -> passes.add(new Pass(targets, Optional.of(sampling), false, approach)));
        }
      }
    }
    return passes.stream()
        .sorted(
            Comparator.<Pass>comparingDouble(own -> own.sampling.orElseThrow().fromStart())
                .thenComparingDouble(own -> -own.approach));
  }

  boolean hasFailed() {
    return pass.isEmpty();
  }

  /** Why it has failed, and what to change. */
  List<String> failure() {
    return failure;
  }

  /** Goes on to the next way whose targets pass the check. */
  void advance(GuidedCell cell, GuideSearch search, CellCheck check) {
    pass = Optional.empty();
    while (pass.isEmpty() && plans < MOST_PLANS && passes.hasNext()) {
      Pass next = passes.next();
      List<Target> targets = new ArrayList<>(next.targets);
      for (int end : new int[] {0, targets.size() - 1}) {
        targets.set(end, targets.get(end).withApproach(next.approach));
      }
      Optional<TargetResult> result = search.firstFailure(check, targets);
      if (result.isEmpty()) {
        pass = Optional.of(next);
      } else if (failure.isEmpty()) {
        keep(
            cell,
            GuideSearch.reasonOf(result.get()),
            GuideSearch.cureOf(result.get(), "the workpiece"));
      }
    }
  }

  /** The same, after the present way has been planned with a fault. */
  void retry(GuidedCell cell, GuideSearch search, CellCheck check, Fault fault) {
    if (plans++ == 0) {
      keep(cell, fault.reason(), GuideSearch.cureOf(fault.cause()));
    }
    advance(cell, search, check);
  }

  private void keep(GuidedCell cell, String reason, String cure) {
    failure =
        List.of(
            "%s cannot be welded by %s: %s.".formatted(title, cell.robot().name(), reason), cure);
  }

  /** Adds the targets of its present way, if they are new, and gives its step. */
  Entry addTo(GuidedCell cell) throws InputException {
    Pass own = pass.orElseThrow();
    if (own.sampling.isPresent()) {
      List<Entry> entries = new ArrayList<>();
      for (Target target : own.targets) {
        entries.add(
            cell.target(name + "-" + (entries.size() + 1), target.goal(), target.frame())
                .with(Keys.GROUP, name));
      }
      cell.apply(Adding.all(Kind.TARGET, entries));
      SeamSampling how = own.sampling.get();
      cell.tell(
          "%s is \"%s\", with a push angle of %s°."
              .formatted(title, name, NumberText.brief(Math.toDegrees(how.push()), 0)));
      if (how.fromStart() > 0) {
        cell.warn(
            "The torch does not get into the ends of \"%s\", so %s mm of each are not welded."
                .formatted(name, GuidedCell.millimetres(how.fromStart())));
      }
    }
    return Programming.step(StepKeys.Type.SEAM)
        .with(Keys.GROUP, name)
        .with(StepKeys.REVERSED, Optional.of(true).filter(any -> own.reversed))
        .with(StepKeys.APPROACH, own.approach)
        .with(StepKeys.RETREAT, own.approach)
        .with(StepKeys.PROCESS, StepKeys.SeamProcess.ARC);
  }
}
