package org.armspan.app.guide;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.armspan.base.Workers;
import org.armspan.cell.Material;
import org.armspan.cell.Obstacle;
import org.armspan.check.CellCheck;
import org.armspan.document.draft.Draft;
import org.armspan.document.edit.Stock;
import org.armspan.document.key.Keys;
import org.armspan.document.key.ShapeKeys;
import org.armspan.document.key.StepKeys;
import org.armspan.io.InputException;
import org.armspan.io.key.Entry;
import org.armspan.kinematics.Pose;
import org.armspan.kinematics.Vector3;
import org.armspan.plugins.Extensions;

/**
 * Takes a part from where it lies, and puts it down on something else.
 *
 * @param part an obstacle; empty to add a block on a table
 * @param onto an obstacle; empty to add a table
 * @param point on that obstacle, in the cell; empty for a free spot near its middle
 */
public record PickAndPlaceGuide(
    JobRobot robot, Optional<String> part, Optional<String> onto, Optional<Vector3> point)
    implements GuidedStart {
  public static final String USUAL_MODEL = "abb-irb2400";

  /** The new tables stand this far to each side of the robot's front. */
  private static final double BEARING = Math.PI / 4;

  @Override
  public GuidedProgram run(Draft draft, Extensions extensions, Workers workers)
      throws InputException {
    if (point.isPresent() && onto.isEmpty()) {
      throw new InputException("a point needs the obstacle that it lies on");
    }
    return GuideSearch.run(draft, extensions, workers, this::attempt);
  }

  private Optional<GuidedProgram> attempt(GuidedCell cell, GuideSearch search)
      throws InputException {
    List<Vector3> work =
        Workpieces.pointsOf(cell, List.of(part, onto.filter(any -> point.isEmpty())));
    point.ifPresent(work::add);
    Outfitting.robot(cell, robot, work, any -> FloorSites.TABLE_HEIGHTS.lower());
    double side = Workpieces.handySize(cell.robot());
    Entry block =
        Stock.named("block")
            .with(ShapeKeys.BOX, List.of(side, side, side))
            .with(Keys.MATERIAL, Material.ALUMINIUM);
    Obstacle loose = Workpieces.part(cell, part, block);
    List<Pose> grips = Outfitting.gripper(cell, search, robot, loose, false);
    if (grips.isEmpty()) {
      return Optional.empty();
    }
    Optional<Obstacle> own =
        part.isPresent()
            ? Optional.of(loose)
            : Workpieces.onNewTable(cell, search, loose, "infeed", -BEARING);
    if (own.isEmpty()) {
      return Optional.empty();
    }
    Optional<Obstacle> surface =
        Workpieces.surface(cell, search, onto, own.get(), "outfeed", BEARING);
    return surface.isEmpty()
        ? Optional.empty()
        : carry(cell, search, own.get(), surface.get(), grips);
  }

  private Optional<GuidedProgram> carry(
      GuidedCell cell, GuideSearch search, Obstacle own, Obstacle surface, List<Pose> grips)
      throws InputException {
    List<ToolVisit.Station> stations =
        List.of(
            Workpieces.pickOf(cell, own), Workpieces.placeOf(cell, search, own, surface, point));
    CellCheck check = search.checkOf(cell, List.of(own.name()));
    for (List<ToolVisit> visits : ToolVisit.toAll(cell, search, check, grips, stations)) {
      Optional<GuidedProgram> found =
          prove(cell.fork(), search, own.name(), visits, StepKeys.Type.FREE);
      if (search.lacksPath()) {
        found = prove(cell.fork(), search, own.name(), visits, StepKeys.Type.LINEAR);
      }
      if (found.isPresent() || !search.mayPlan(cell)) {
        return found;
      }
    }
    return Optional.empty();
  }

  /** The carrying path is that of the move with the part. */
  private static Optional<GuidedProgram> prove(
      GuidedCell cell,
      GuideSearch search,
      String part,
      List<ToolVisit> visits,
      StepKeys.Type carrying)
      throws InputException {
    ToolVisit pick = visits.get(0);
    ToolVisit place = visits.get(1);
    List<Entry> steps = new ArrayList<>();
    steps.addAll(
        pick.taking(StepKeys.Type.FREE, pick.addTo(cell, "pick"), List.of(ToolVisit.grip(part))));
    steps.addAll(place.putting(carrying, place.addTo(cell, "place"), List.of(ToolVisit.release())));
    cell.tell(pick.told(cell, part));
    return search.prove(cell, cell.addProgram("pick-and-place", steps));
  }
}
