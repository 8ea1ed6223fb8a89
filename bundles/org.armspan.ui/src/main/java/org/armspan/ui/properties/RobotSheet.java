package org.armspan.ui.properties;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.armspan.catalogue.Catalogue;
import org.armspan.cell.Robot;
import org.armspan.document.draft.FilePaths;
import org.armspan.document.draft.GoalValues;
import org.armspan.document.edit.Adding;
import org.armspan.document.edit.BaseAttitude;
import org.armspan.document.edit.Item;
import org.armspan.document.edit.Placing;
import org.armspan.document.edit.Swapping;
import org.armspan.document.key.Keys;
import org.armspan.document.key.RobotKeys;
import org.armspan.io.InputException;
import org.armspan.io.key.Entry;
import org.armspan.io.key.Key;
import org.armspan.kinematics.JointValues;
import org.armspan.ui.forms.Field;
import org.armspan.ui.forms.FileChooser;
import org.armspan.ui.forms.Sentences;
import org.armspan.ui.robots.MeshDialog;
import org.armspan.ui.robots.RobotDialog;
import org.armspan.ui.session.CellSession;

/** A robot's model, mounting and home. */
final class RobotSheet {
  private static final int JOINTS_IN_A_ROW = 3;

  private RobotSheet() {}

  static List<Field> of(Subject subject) {
    CellSession session = subject.session();
    Item item = subject.first();
    Robot robot = session.cell().robots().get(item.index());
    boolean missing =
        session.draft().flaws().stream()
            .anyMatch(flaw -> item.holds(flaw) && flaw.isAbout(RobotKeys.MODEL));
    List<Field> fields = new ArrayList<>();
    fields.add(
        Field.choice(
                "Mounting",
                BaseAttitude.of(robot.placement().pose().rotation()),
                List.of(BaseAttitude.values()),
                each -> Sentences.title(each.name()),
                mounting ->
                    subject.apply(
                        "Mounting",
                        Placing.changing(
                            subject.items(), (each, pose) -> mounting.above(pose.position()))))
            .explained(
                "Whether the robot stands on the floor, or hangs from a wall or the ceiling."));
    fields.add(
        Field.text("Model", subject.common(RobotKeys.MODEL), model -> setModel(subject, model))
            .explained("The name of an arm of the catalogue, or a URDF, xacro or DH file."));
    fields.add(
        RobotDialog.button(subject.common(RobotKeys.MODEL), model -> setModel(subject, model)));
    fields.add(
        Field.buttons(
            "",
            List.of(missing ? "Relink…" : "From a File…"),
            pressed -> {
              if (missing) {
                Relinking.ask(session, subject.shell(), item);
                return;
              }
              for (Path file : FileChooser.ROBOT.open(subject.shell()).stream().toList()) {
                setModel(subject, FilePaths.between(session.draft().file(), file));
              }
            }));
    if (subject.items().size() == 1) {
      fields.addAll(MeshDialog.fields(session, subject.shell(), item));
    }
    fields.addAll(ofFile(subject));
    if (!missing) {
      fields.addAll(home(subject, robot, robot.restPosture()));
      fields.addAll(subject.rows().of(RobotKeys.ALL));
    }
    return fields;
  }

  private static void setModel(Subject subject, String model) throws InputException {
    subject
        .session()
        .document()
        .load(
            "Set Model",
            Swapping.of(subject.first(), model).then(none -> Adding.home(subject.first())));
  }

  private static List<Field> ofFile(Subject subject) {
    String model = subject.common(RobotKeys.MODEL).toLowerCase(Locale.ROOT);
    if (model.matches(".*\\.(csv|tsv|txt|xlsx)")) {
      String convention = Subject.unlessEmpty(subject.common(RobotKeys.DH)).orElse("standard");
      return List.of(
          Field.choice(
                  "DH table",
                  convention,
                  List.of("standard", "modified"),
                  chosen -> subject.load("DH", own -> own.withText(RobotKeys.DH, chosen)))
              .explained("The table's convention: standard, or modified as in Craig's book."));
    }
    return Catalogue.names().contains(model)
        ? List.of()
        : List.of(
            subject
                .loadingRows()
                .of(
                    RobotKeys.BASE
                        .row("Base link", "The link of the file at which the arm begins.")
                        .hinted("Default")),
            subject
                .loadingRows()
                .of(
                    RobotKeys.TIP
                        .row("Tip link", "The link of the file that the tool is mounted on.")
                        .hinted("Default")),
            subject
                .loadingRows()
                .of(
                    RobotKeys.SRDF
                        .row("SRDF", "An SRDF file, which names the pairs of links that may touch.")
                        .hinted("None")),
            Field.text(
                    "Arguments",
                    Field.common(subject.values(), XacroArguments::of),
                    typed -> subject.load("Arguments", own -> XacroArguments.with(own, typed)))
                .explained("The values of the xacro file's arguments.")
                .hinted(XacroArguments.HINT));
  }

  /** The boxes of the member {@code home} of a robot or a program. */
  static List<Field> home(Subject subject, Robot robot, JointValues posture) {
    Entry own = subject.values().get(0);
    Entry homed =
        own.has(Keys.HOME) ? own : GoalValues.withHome(own, robot.model().chain(), posture);
    return joints(subject, "Home", Keys.HOME, homed);
  }

  /** The rows of the posture that an entry has under a key. */
  static List<Field> joints(Subject subject, String title, Key<?> key, Entry written) {
    double[] present = written.numbers(key);

    List<Field> fields = new ArrayList<>();
    for (int first = 0; first < present.length; first += JOINTS_IN_A_ROW) {
      int from = first;
      int to = Math.min(present.length, from + JOINTS_IN_A_ROW);
      double[] old = Arrays.copyOfRange(present, from, to);
      fields.add(
          Field.numbers(
                  title + " j" + (from + 1) + (to > from + 1 ? "–j" + to : ""),
                  List.of(old),
                  3,
                  change -> {
                    double[] values = present.clone();
                    System.arraycopy(change.apply(old), 0, values, from, old.length);
                    subject.change(
                        title, entry -> entry.withSame(key, written).withNumbers(key, values));
                  })
              .explained(
                  "The values of these joints, in degrees, or in millimetres for a joint that slides."));
    }
    return fields;
  }
}
