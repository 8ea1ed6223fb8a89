package org.armspan.ui.views;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.armspan.cell.Cell;
import org.armspan.io.InputException;
import org.armspan.kinematics.Pose;
import org.armspan.kinematics.Rotation;
import org.armspan.kinematics.Vector3;
import org.armspan.ui.forms.Field;
import org.armspan.ui.properties.PoseFields;
import org.armspan.ui.scene.PosedRobot;
import org.armspan.ui.session.CellSession;
import org.armspan.ui.session.Figures;
import org.armspan.ui.session.Jog;
import org.armspan.ui.session.JogReference;
import org.armspan.ui.session.Options;

/**
 * The fields that move a robot's tool by numbers and by steps.
 *
 * @param shown the cell with its external axes as they are drawn
 */
record CartesianJog(CellSession session, Cell shown, PosedRobot posing) {
  private static final double PARTS_OF_A_METRE = 1e5;
  private static final List<Vector3> AXES = List.of(Vector3.X, Vector3.Y, Vector3.Z);
  private static final List<String> SHIFTS = bothWays("X", "Y", "Z");
  private static final List<String> TURNS = bothWays("Rx", "Ry", "Rz");

  private static List<String> bothWays(String... axes) {
    return Stream.of(axes).flatMap(axis -> Stream.of(axis + "−", axis + "+")).toList();
  }

  List<Field> fields() {
    Jog jog = session.jog();
    Pose tcp = posing.tcpIn(shown);
    Pose own = jog.cellToReference(shown, shown.axisValues(), posing, tcp).inverse().times(tcp);
    boolean inTool = jog.reference() == JogReference.TOOL;
    List<Field> fields = new ArrayList<>();
    fields.add(
        Field.choice(
                "Jog in",
                Optional.of(jog.reference()),
                List.of(JogReference.values()),
                this::titleOf,
                jog::setReference)
            .explained("The numbers and the step buttons go by these axes."));
    fields.add(
        PoseFields.point(
                "X Y Z",
                List.of(rounded(own.position())),
                change -> move(old -> new Pose(change.apply(old.position()), old.rotation())))
            .explained(
                inTool
                    ? "Type how far to move along the tool's own axes, in millimetres."
                    : "Where the tool centre point is, in millimetres. Type to move it there.")
            .together());
    fields.add(Field.buttons("", SHIFTS, this::shift));
    Field angles =
        PoseFields.orientation(
            List.of(own.rotation()),
            change -> move(old -> new Pose(old.position(), change.apply(old.rotation()))));
    // The labels of this view are narrow, which leaves the boxes room for "-1234.56".
    fields.add(
        angles
            .labelled(angles.label().replaceAll("(\\p{Lu})\\p{Ll}{2,}", "$1"))
            .explained(
                Options.angles().title()
                    + (inTool
                        ? ". Type how far to turn about the tool's own axes."
                        : ". Type to turn the tool about its centre point.")));
    fields.add(Field.buttons("", TURNS, this::turn));
    fields.add(
        Field.numbers(
                "Step\n(mm, °)",
                List.<double[]>of(steps()),
                3,
                change -> setSteps(change.apply(steps())))
            .explained(
                "How far one press of a step button moves the tool, and how far it turns it."));
    return fields;
  }

  /** To a hundredth of a millimetre, which fits a box. A number that is not typed stays exact. */
  private static Vector3 rounded(Vector3 point) {
    Vector3 parts = point.times(PARTS_OF_A_METRE);
    return new Vector3(Math.rint(parts.x()), Math.rint(parts.y()), Math.rint(parts.z()))
        .times(1 / PARTS_OF_A_METRE);
  }

  private String titleOf(JogReference reference) {
    return switch (reference) {
      case FRAME -> session.jog().frameIn(shown).map("Frame "::concat).orElse("The cell");
      case BASE -> "The robot's base";
      case TOOL -> "The tool";
    };
  }

  private double[] steps() {
    Jog jog = session.jog();
    return new double[] {
      Figures.UNITS.fromMetres(jog.stepLength()), Math.toDegrees(jog.stepAngle())
    };
  }

  private void setSteps(double[] typed) throws InputException {
    if (!(typed[0] > 0 && typed[1] > 0 && typed[1] <= 90)) {
      throw new InputException("a step must be above zero, and may turn by at most 90°");
    }
    session.jog().setSteps(Figures.UNITS.toMetres(typed[0]), Math.toRadians(typed[1]));
  }

  private void shift(String button) {
    Vector3 way = directionOf(SHIFTS.indexOf(button)).times(session.jog().stepLength());
    move(old -> new Pose(old.position().plus(way), old.rotation()));
  }

  private void turn(String button) {
    Rotation turn = Rotation.about(directionOf(TURNS.indexOf(button)), session.jog().stepAngle());
    move(old -> new Pose(old.position(), turn.times(old.rotation())));
  }

  private static Vector3 directionOf(int button) {
    return AXES.get(button / 2).times(button % 2 == 0 ? -1 : 1);
  }

  private void move(UnaryOperator<Pose> change) {
    if (session.jog().posing().isEmpty() || session.overlays().still().isPresent()) {
      session.jog(posing);
    }
    session.jog().move(session.cell(), change);
  }
}
