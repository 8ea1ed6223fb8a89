package org.armspan.app;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.armspan.catalogue.Catalogue;
import org.armspan.catalogue.find.Mountings;
import org.armspan.catalogue.meshes.MakerMeshes;
import org.armspan.cell.Cell;
import org.armspan.cell.Obstacle;
import org.armspan.cell.Robot;
import org.armspan.cell.RobotModel;
import org.armspan.check.CellCheck;
import org.armspan.check.load.ArmOffers;
import org.armspan.check.load.CellLoads;
import org.armspan.check.load.LoadNotes;
import org.armspan.ik.Installed;
import org.armspan.ik.Settings;
import org.armspan.ik.Solver;
import org.armspan.ik.host.SolveOptions;
import org.armspan.io.InputException;
import org.armspan.kinematics.Rotation;
import org.armspan.plugins.Extensions;

/** The check of a cell, as both the command and the IDE run it. */
public final class Checks {
  private static final ArmOffers OFFERS = new CatalogueOffers();

  private Checks() {}

  /**
   * Makes a cell ready to be checked as {@code armspan check} does without options.
   *
   * @param file where the cell came from, for errors
   */
  public static CellCheck prepare(Path file, Cell cell, Extensions extensions)
      throws InputException {
    Installed<Solver> solver = extensions.solver(Extensions.DEFAULT_SOLVER);
    return prepare(file, cell, extensions, solver, SolveOptions.DEFAULTS);
  }

  /**
   * Makes a cell ready to be checked.
   *
   * @param file where the cell came from, for errors
   * @param solver if it is the default one, the cell's own choice takes its place
   */
  public static CellCheck prepare(
      Path file, Cell cell, Extensions extensions, Installed<Solver> solver, SolveOptions options)
      throws InputException {
    return prepare(file, new CellLoads(cell), extensions, solver, options);
  }

  /** The same for the cell of some loads, which may be a part of a larger cell. */
  public static CellCheck prepare(
      Path file,
      CellLoads carried,
      Extensions extensions,
      Installed<Solver> solver,
      SolveOptions options)
      throws InputException {
    Cell cell = carried.cell();
    CellLoads loads = carried.offering(OFFERS);
    try {
      SolveOptions labelled = options.withLabeller(extensions.solver(Extensions.DEFAULT_SOLVER));
      if (cell.solver().isEmpty() || !solver.id().equals(Extensions.DEFAULT_SOLVER)) {
        return new CellCheck(loads, solver, extensions.constraints(), labelled);
      }
      Installed<Solver> chosen = extensions.solver(cell.solver().get().id());
      Settings settings = Settings.of(chosen.instance().settings(), cell.solver().get().settings());
      return new CellCheck(
          loads, chosen, extensions.constraints(), labelled.withSettings(settings));
    } catch (IllegalArgumentException e) {
      throw new InputException(file, String.valueOf(e.getMessage()));
    }
  }

  /** The {@link #caveats} of the cell, and what else the check has to say so far. */
  public static List<String> notes(CellCheck check) {
    return Stream.of(caveats(check.cell()), LoadNotes.of(check.loads()), check.notes())
        .flatMap(List::stream)
        .toList();
  }

  /**
   * Those of the {@link #notes} that only say what the verdicts rest on, and name nothing amiss.
   */
  public static List<String> remarks(CellCheck check) {
    return Stream.concat(
            caveats(check.cell(), false).stream(), LoadNotes.of(check.loads()).stream())
        .toList();
  }

  /** What a user should know about all of a cell's verdicts, a sentence each. */
  public static List<String> caveats(Cell cell) {
    return caveats(cell, true);
  }

  private static List<String> caveats(Cell cell, boolean withWarnings) {
    List<String> caveats = new ArrayList<>();
    for (Robot robot : cell.robots()) {
      RobotModel model = robot.model();
      Rotation turn = cell.poseOf(robot.placement()).rotation();
      Catalogue.entry(model.name())
          .flatMap(
              arm ->
                  Mountings.refusal(arm, turn)
                      .filter(any -> withWarnings)
                      .or(() -> Mountings.doubt(arm, turn)))
          .ifPresent(why -> caveats.add(robot.name() + " (" + model.name() + "): " + why));
      if (model.approximate()) {
        caveats.add(
            robot.name()
                + " ("
                + model.name()
                + ") has approximate geometry: confirm collisions and clearances with the"
                + " maker's meshes"
                + (MakerMeshes.find(model.name()).isPresent()
                    ? ", which \"armspan meshes\" downloads"
                    : ""));
      }
    }
    for (Obstacle obstacle : cell.obstacles()) {
      List<String> paths = obstacle.assembly().leftOutPaths();
      if (!paths.isEmpty()) {
        caveats.add(
            "no verdict or clearance takes account of these parts of %s, which are left out of collisions: %s"
                .formatted(obstacle.name(), String.join(", ", paths)));
      }
    }
    return caveats;
  }
}
