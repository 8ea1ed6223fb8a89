package org.armspan.ui.programs;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.armspan.app.path.PathImport;
import org.armspan.app.path.PathPlacement;
import org.armspan.cell.Cell;
import org.armspan.cell.Robot;
import org.armspan.document.draft.Draft;
import org.armspan.document.edit.Mentions;
import org.armspan.document.edit.OwnFrames;
import org.armspan.io.InputException;
import org.armspan.kinematics.Vector3;
import org.armspan.process.raster.Raster;
import org.armspan.process.raster.SmoothSurface;
import org.armspan.ui.editor.CellEditor;
import org.armspan.ui.forms.Field;
import org.armspan.ui.forms.Sentences;
import org.armspan.ui.help.ManualPage;
import org.armspan.ui.scene.PickedPoint;
import org.armspan.ui.session.BlockingTask;
import org.armspan.ui.session.CellSession;
import org.armspan.ui.session.Figures;
import org.armspan.ui.session.PickMode;

/**
 * Covers the surface that the user clicks on with passes. A further click moves the raster, unless
 * it has been given another name. Each change is one step that can be undone.
 */
final class RasterPickMode implements PickMode {

  /** In metres: a point this far off the clicked surface says which side is meant. */
  private static final double OFF_SURFACE = 0.0015;

  private final CellEditor editor;
  private final CellSession session;
  private final PathFields placing;
  private Raster raster = new Raster(0.05, 0, 0, 0, 0.1);
  private double slope = Math.toRadians(60);
  private Optional<Vector3> picked = Optional.empty();
  private String summary = "Click on the surface that is to be covered.";

  RasterPickMode(CellEditor editor, Robot robot) {
    this.editor = editor;
    session = editor.session();
    Set<String> taken = new HashSet<>(Mentions.groups(session.root()));
    session.cell().programs().forEach(program -> taken.add(program.name()));
    String name =
        IntStream.iterate(1, i -> i + 1)
            .mapToObj(i -> "raster-" + i)
            .filter(each -> !taken.contains(each))
            .findFirst()
            .orElseThrow();
    placing = new PathFields(name, robot, Raster.TOLERANCE, this::build);
  }

  @Override
  public String title() {
    return "Making a raster";
  }

  @Override
  public ManualPage manualPage() {
    return ManualPage.RASTERS;
  }

  @Override
  public String prompt() {
    return summary;
  }

  @Override
  public PickedPoint.Aim aim() {
    return PickedPoint.Aim.SURFACE;
  }

  @Override
  public List<Field> fields() {
    List<Field> fields =
        new ArrayList<>(
            List.of(
                setting("Step-over (mm)", 0).explained("The greatest distance between two passes."),
                setting("Stand-off (mm)", 1)
                    .explained("The distance from the surface to the tool centre point."),
                setting("Angle (°)", 2)
                    .explained("How far the passes are turned from the surface's length."),
                setting("Overrun (mm)", 3)
                    .explained(
                        "How far each pass runs past the ends of the surface. A negative value stops it short."),
                setting("Speed (mm/s)", 4)
                    .explained("The speed of the tool centre point along the passes."),
                setting("Slope (°)", 5)
                    .explained("How far the surface may turn from where you clicked.")));
    fields.addAll(placing.fields(session.cell()));
    return fields;
  }

  /** One of the raster's components, or after those the slope. */
  private Field.Unexplained setting(String label, int index) {
    double[] all = {
      raster.stepOver(), raster.standOff(), raster.angle(), raster.overrun(), raster.speed(), slope
    };
    double unit = label.contains("°") ? Figures.UNITS.toRadians(1) : Figures.UNITS.toMetres(1);
    return Field.number(
        label,
        all[index] / unit,
        typed -> {
          double[] next = all.clone();
          next[index] = typed * unit;
          build(picked, () -> new Raster(next[0], next[1], next[2], next[3], next[4]), next[5]);
        });
  }

  @Override
  public boolean take(PickedPoint spot) throws InputException {
    build(Optional.of(spot.point().plus(spot.normal().times(OFF_SURFACE))), () -> raster, slope);
    // The passes are drawn while a view of the program is shown.
    PlanView.showSteps(editor);
    return true;
  }

  private void build() throws InputException {
    build(picked, () -> raster, slope);
  }

  private static SmoothSurface surfaceNear(Cell cell, Vector3 point, double turn)
      throws InputException {
    return BlockingTask.until("Finding the surface", () -> SmoothSurface.near(cell, point, turn));
  }

  /** The new settings are kept only if they work. */
  private void build(Optional<Vector3> point, Supplier<Raster> settings, double turn)
      throws InputException {
    Cell cell = session.cell();
    try {
      Raster next = settings.get();
      if (point.isPresent()) {
        SmoothSurface found = surfaceNear(cell, point.get(), turn);
        Draft framed = OwnFrames.givenTo(session.draft(), found.obstacle().name());
        // A surface is given in its obstacle's frame, which may now be another.
        SmoothSurface surface =
            framed.cell() == cell ? found : surfaceNear(framed.cell(), point.get(), turn);
        PathPlacement placement = placing.placement(surface.obstacle().placement().frame());
        PathImport placed =
            BlockingTask.until(
                "Making the raster", () -> PathImport.of(next, surface, placement, framed.cell()));
        session.document().apply("Make a Raster", draft -> placed.applyTo(framed));
        summary =
            Sentences.of(placed.summaryFor(framed.cell()))
                + ". Give it another name to begin another.";
      }
      raster = next;
      slope = turn;
      picked = point;
    } catch (IllegalArgumentException e) {
      throw new InputException(String.valueOf(e.getMessage()));
    }
  }
}
