package org.armspan.app.guide;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.armspan.base.Workers;
import org.armspan.cell.Device;
import org.armspan.cell.Handling;
import org.armspan.cell.Material;
import org.armspan.cell.Obstacle;
import org.armspan.check.CellCheck;
import org.armspan.document.draft.Draft;
import org.armspan.document.edit.Kind;
import org.armspan.document.edit.Stock;
import org.armspan.document.key.Keys;
import org.armspan.document.key.ShapeKeys;
import org.armspan.io.InputException;
import org.armspan.io.key.Entry;
import org.armspan.kinematics.Pose;
import org.armspan.plugins.Extensions;

/**
 * Loads a blank into a machine through its door, runs the machine, and takes the part out again.
 *
 * @param part the blank, an obstacle; empty to add a source of round blanks on a table
 * @param machine one of {@link GuideChoices#machines}; empty to add one
 * @param holder the obstacle that takes the part; empty for the machine's chuck or table
 * @param onto the obstacle that the finished part is put on; empty to add a table
 */
public record TendingGuide(
    JobRobot robot,
    Optional<String> part,
    Optional<String> machine,
    Optional<String> holder,
    Optional<String> onto)
    implements GuidedStart {
  public static final String USUAL_MODEL = "kuka-kr16-2";

  @Override
  public GuidedProgram run(Draft draft, Extensions extensions, Workers workers)
      throws InputException {
    return GuideSearch.run(draft, extensions, workers, this::attempt);
  }

  private Optional<GuidedProgram> attempt(GuidedCell cell, GuideSearch search)
      throws InputException {
    Optional<TendedMachine> tended = Optional.empty();
    if (machine.isPresent() || holder.isPresent()) {
      tended = Optional.of(TendedMachine.of(cell, machine, holder));
    }
    Optional<String> seat = tended.map(own -> own.holder().name());
    Outfitting.robot(
        cell,
        robot,
        Workpieces.pointsOf(cell, List.of(part, seat, onto)),
        any -> TendedMachine.LOWEST_WORK);
    double across =
        tended.flatMap(own -> own.jawsOf(cell)).orElse(Workpieces.handySize(cell.robot()));
    Obstacle loose = Workpieces.part(cell, part, blank(across));
    List<Pose> grips = Outfitting.gripper(cell, search, robot, loose, false);
    if (!grips.isEmpty() && tended.isEmpty()) {
      tended = TendedMachine.added(cell, search, loose);
    }
    if (grips.isEmpty() || tended.isEmpty()) {
      return Optional.empty();
    }
    Optional<Obstacle> blank =
        part.isPresent()
            ? Optional.of(loose)
            : Workpieces.onNewTable(cell, search, loose, "infeed", -Math.PI / 8);
    if (blank.isEmpty()) {
      return Optional.empty();
    }
    Optional<Obstacle> surface =
        Workpieces.surface(cell, search, onto, blank.get(), "outfeed", -Math.PI / 2);
    if (surface.isEmpty()) {
      return Optional.empty();
    } else if (onto.isEmpty() && blank.get().is(Handling.Role.SOURCE)) {
      // With blanks that keep coming, the next run needs the spot again.
      cell.change(
          cell.item(Kind.OBSTACLE, surface.get().name()), own -> own.with(ShapeKeys.SINK, true));
    }
    return tend(
        cell, search, tended.get(), blank.get(), cell.obstacle(surface.get().name()), grips);
  }

  private static Entry blank(double across) {
    double length = Math.min(2 * across, Math.max(0.12, across));
    Entry round = Entry.EMPTY.with(ShapeKeys.RADIUS, across / 2).with(ShapeKeys.LENGTH, length);
    return Stock.named("blank")
        .with(ShapeKeys.CYLINDER, round)
        .with(Keys.MATERIAL, Material.ALUMINIUM)
        .with(ShapeKeys.SOURCE, true);
  }

  private Optional<GuidedProgram> tend(
      GuidedCell cell,
      GuideSearch search,
      TendedMachine tended,
      Obstacle blank,
      Obstacle surface,
      List<Pose> grips)
      throws InputException {
    String holderName = tended.holder().name();
    List<PartSeat> seats = seatsIn(cell, search, tended, blank);
    if (seats.isEmpty()) {
      return Optional.empty();
    }
    List<Device> clamps = tended.clamps(cell.cell(), blank, seats.get(0));
    Map<String, Double> open = opened(tended.doors(cell.cell()), clamps);
    List<ToolVisit.Station> stations =
        List.of(
            Workpieces.pickOf(cell, blank),
            new ToolVisit.Station(
                seats,
                open,
                GuideSearch.Stage.SECOND_PLACE,
                "put %s into %s".formatted(blank.name(), holderName),
                "the machine"),
            Workpieces.placeOf(cell, search, blank, surface, Optional.empty()));
    Optional<Obstacle> last = tended.occupant(cell, blank);
    CellCheck check =
        search.checkOf(
            cell, Stream.concat(Stream.of(blank), last.stream()).map(Obstacle::name).toList());
    for (List<ToolVisit> visits : ToolVisit.toAll(cell, search, check, grips, stations)) {
      ToolVisit pick = visits.get(0);
      Pose cellToTcp = cell.poseOf(pick.frame()).times(pick.pose());
      Solids held = Solids.of(cell.cell(), List.of(blank)).at(cellToTcp.inverse());
      Optional<ToolVisit> door =
          TendingSteps.beforeDoor(cell, tended, visits.get(1), held)
              .filter(own -> own.isReached(cell, check, open));
      for (Optional<ToolVisit> way :
          Stream.of(door, Optional.<ToolVisit>empty()).distinct().toList()) {
        GuidedCell trial = cell.fork();
        TendingSteps writer = new TendingSteps(trial, tended, clamps, visits, way);
        List<Entry> steps =
            last.map(
                    own ->
                        writer.exchanging(
                            blank.name(),
                            own.handling().kinds().stream().findFirst().orElse(own.name())))
                .orElseGet(() -> writer.once(blank.name()));
        trial.tell(pick.told(trial, blank.name()));
        Optional<GuidedProgram> found = search.prove(trial, trial.addProgram("tend", steps));
        if (found.isPresent() || !search.mayPlan(cell)) {
          return found;
        }
      }
    }
    return Optional.empty();
  }

  /** It also tells the search of the plain causes, which say more than a failed target would. */
  private static List<PartSeat> seatsIn(
      GuidedCell cell, GuideSearch search, TendedMachine tended, Obstacle blank)
      throws InputException {
    List<PartSeat> seats = tended.seatsFor(cell, blank);
    if (seats.isEmpty()) {
      search.fail(
          cell,
          GuideSearch.Stage.SECOND_PLACE,
          () ->
              List.of(
                  blank.name() + " finds no free, level spot on " + tended.holder().name() + ".",
                  "Clear it, or tick Holds parts in the Properties of a chuck."));
    } else if (!tended.opensTowards(
        cell, cell.cell().poseOf(cell.robot().placement()).position())) {
      search.fail(
          cell,
          GuideSearch.Stage.SECOND_PLACE,
          () ->
              List.of(
                  "The machine's door faces away from " + cell.robot().name() + ".",
                  "Turn the machine, or stand the robot before the door."));
    }
    return seats;
  }

  private static Map<String, Double> opened(List<Device> doors, List<Device> clamps) {
    Map<String, Double> axes = new LinkedHashMap<>();
    for (Device device : Stream.concat(doors.stream(), clamps.stream()).toList()) {
      Device.Stroke stroke = (Device.Stroke) device.work();
      axes.put(stroke.axis(), doors.contains(device) ? stroke.on() : stroke.off());
    }
    return axes;
  }
}
