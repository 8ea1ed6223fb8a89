package org.armspan.ui.studies;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.armspan.base.NumberText;
import org.armspan.cell.Robot;
import org.armspan.io.InputException;
import org.armspan.ui.forms.Field;
import org.armspan.ui.session.CellSession;
import org.armspan.ui.session.Figures;

/** The kinds of field that several studies have. */
final class StudyInputs {
  private StudyInputs() {}

  /** The robot of a name if the cell still has it, or else the current one. */
  static Robot robot(CellSession session, Optional<String> name) {
    List<Robot> robots = session.cell().robots();
    return robots.stream()
        .filter(robot -> name.equals(Optional.of(robot.name())))
        .findFirst()
        .orElseGet(() -> robots.get(session.currentRobot().orElseThrow().index()));
  }

  static Field robot(CellSession session, Robot chosen, Consumer<Optional<String>> setter) {
    return Field.choice(
            "Robot",
            Optional.of(chosen),
            session.cell().robots(),
            Robot::name,
            robot -> setter.accept(Optional.of(robot.name())))
        .explained("The robot that the study is about.");
  }

  static Field.Unexplained whole(
      String label, int value, int least, int most, Consumer<Integer> setter) {
    return Field.number(
        label,
        value,
        typed -> {
          if (typed < least || typed > most || typed != Math.rint(typed)) {
            throw new InputException("a whole number from " + least + " to " + most + " is needed");
          }
          setter.accept(typed.intValue());
        });
  }

  /** A length in metres that is typed in millimetres. */
  static Field.Unexplained length(
      String label, double metres, double least, Consumer<Double> setter) {
    return Field.number(
        label + " (mm)",
        Figures.UNITS.fromMetres(metres),
        typed -> {
          if (Figures.UNITS.toMetres(typed) < least) {
            throw new InputException("it must be at least " + millimetres(least) + " mm");
          }
          setter.accept(Figures.UNITS.toMetres(typed));
        });
  }

  /** Two lengths in metres that are typed in millimetres. */
  static Field.Unexplained pair(
      String label, double first, double second, Consumer<double[]> setter) {
    double[] shown = {Figures.UNITS.fromMetres(first), Figures.UNITS.fromMetres(second)};
    return Field.numbers(
        label + " (mm)",
        List.of(shown),
        1,
        change -> {
          double[] typed = change.apply(shown);
          setter.accept(
              new double[] {Figures.UNITS.toMetres(typed[0]), Figures.UNITS.toMetres(typed[1])});
        });
  }

  /** To a whole one, without the unit. */
  static String millimetres(double metres) {
    return NumberText.brief(Figures.UNITS.fromMetres(metres), 0);
  }
}
