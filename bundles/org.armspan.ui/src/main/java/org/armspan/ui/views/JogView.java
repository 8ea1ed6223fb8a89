package org.armspan.ui.views;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.DoubleConsumer;
import java.util.function.DoubleUnaryOperator;
import org.armspan.cell.Cell;
import org.armspan.cell.Robot;
import org.armspan.cell.Tool;
import org.armspan.document.draft.GoalValues;
import org.armspan.document.edit.Edit;
import org.armspan.document.edit.Equipping;
import org.armspan.document.edit.Item;
import org.armspan.document.edit.Kind;
import org.armspan.io.InputException;
import org.armspan.kinematics.Chain;
import org.armspan.kinematics.Joint;
import org.armspan.kinematics.JointValues;
import org.armspan.kinematics.Range;
import org.armspan.kinematics.Turns;
import org.armspan.ui.editor.CellView;
import org.armspan.ui.forms.Field;
import org.armspan.ui.forms.Form;
import org.armspan.ui.help.ManualPage;
import org.armspan.ui.insert.Insertion;
import org.armspan.ui.insert.Teaching;
import org.armspan.ui.properties.PoseFields;
import org.armspan.ui.scene.PosedRobot;
import org.armspan.ui.session.CellSession;
import org.armspan.ui.session.Figures;
import org.armspan.ui.session.Jog;
import org.armspan.ui.session.ViewOverlays;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.widgets.Composite;

/** Moves a robot by its tool or by its joints, and teaches the posture. */
public final class JogView extends CellView {
  /** The view's ID in plugin.xml. */
  public static final String ID = "org.armspan.ui.jog";

  @Override
  protected ManualPage manualPage() {
    return ManualPage.JOG;
  }

  @Override
  protected CellSession.Listener createContent(Composite parent, CellSession session) {
    Form form = new Form(parent, session);
    GridDataFactory.fillDefaults().grab(true, true).applyTo(form.control());
    PendantNumbers pendant = new PendantNumbers();
    return aspects ->
        form.show(
            session
                .startOfJog()
                .map(posing -> fieldsOf(session, posing, pendant))
                .orElse(List.of(Field.note("Add a robot to jog it."))));
  }

  private static List<Field> fieldsOf(
      CellSession session, PosedRobot posing, PendantNumbers pendant) {
    List<Field> fields = new ArrayList<>(choices(session, posing));
    Cell cell =
        session.overlays().still().map(ViewOverlays.Still::cell).orElseGet(session.layout()::cell);
    Optional<String> frame = session.jog().frameIn(cell);
    if (!cell.frames().isEmpty()) {
      fields.add(
          PoseFields.frame(session.root(), List.of(frame), any -> true, session.jog()::setFrame)
              .explained("New targets are taught in this frame, and you can jog in it."));
    }
    fields.addAll(new CartesianJog(session, cell, posing).fields());
    fields.add(
        Field.buttons(
            "",
            List.of("Teach Target", "Go Home", "Set Home"),
            pressed -> onArrival(session, now -> press(session, now, pressed))));
    teachingAgain(session, posing).ifPresent(fields::add);
    for (int joint = 0; joint < posing.posture().size(); joint++) {
      fields.add(slider(session, posing, joint));
    }
    cell.axes()
        .forEach(
            (name, axis) ->
                fields.add(
                    slider(
                        name,
                        new Joint(name, axis.type(), axis.range()),
                        axis.value(),
                        value -> {
                          Map<String, Double> axes = new HashMap<>(cell.axisValues());
                          axes.put(name, value);
                          session.jog(posing, axes);
                        })));
    if (!session.jog().label().isEmpty()) {
      fields.add(Field.note("Configuration: " + session.jog().label()));
    }
    fields.addAll(pendant.of(session.cell(), posing, cell.axisValues(), frame));
    return fields;
  }

  /** For the target of this robot that is selected or moved to, or at which the jog began. */
  private static Optional<Field> teachingAgain(CellSession session, PosedRobot posing) {
    Cell cell = session.cell();
    return Jog.targetSelectedIn(session)
        .or(() -> session.jog().origin().filter(any -> session.jog().posing().isPresent()))
        // A name that several targets share would not say which to move.
        .filter(name -> cell.targets().stream().filter(own -> own.name().equals(name)).count() == 1)
        .flatMap(name -> Item.named(session.root(), Kind.TARGET, name))
        .filter(
            item ->
                cell.robotFor(cell.targets().get(item.index()))
                    .name()
                    .equals(posing.robot().name()))
        .map(
            item ->
                Field.buttons(
                    "",
                    List.of("Teach " + item.name(session.root()) + " Again"),
                    pressed -> onArrival(session, now -> teachAgain(session, now, item))));
  }

  private static void teachAgain(CellSession session, PosedRobot posing, Item target)
      throws InputException {
    session.jog(posing);
    session.document().apply("Teach Again", Teaching.of(session).again(target));
  }

  /** The click on a button also enters the numbers that were typed, and those come first. */
  private static void onArrival(CellSession session, Field.Setter<PosedRobot> action) {
    session
        .jog()
        .onArrival(
            () -> session.startOfJog().ifPresent(now -> session.request(() -> action.set(now))));
  }

  private static List<Field> choices(CellSession session, PosedRobot posing) {
    Robot robot = posing.robot();
    List<Field> fields = new ArrayList<>();
    if (session.cell().robots().size() > 1) {
      fields.add(
          Field.choice(
                  "Robot",
                  Optional.of(robot),
                  session.cell().robots(),
                  Robot::name,
                  other -> session.jog(session.jog().resumed(other)))
              .explained("The robot to jog."));
    }
    List<Tool> held = robot.tools().stream().filter(tool -> tool.stationary().isEmpty()).toList();
    if (held.size() > 1) {
      fields.add(
          Field.choice(
                  "Tool",
                  Optional.of(posing.tool()),
                  held,
                  tool -> tool.name() + (tool.equals(robot.mountedTool()) ? " (mounted)" : ""),
                  tool -> session.jog(new PosedRobot(robot, tool, posing.posture(), Set.of())))
              .explained("The tool to jog with. A target that you teach is reached with it."));
    }
    if (held.contains(posing.tool()) && !posing.tool().equals(robot.mountedTool())) {
      fields.add(
          Field.buttons(
              "", List.of("Mount " + posing.tool().name()), any -> mount(session, posing)));
    }
    return fields;
  }

  /** The jog goes on where it was. */
  private static void mount(CellSession session, PosedRobot posing) throws InputException {
    session.jog(posing);
    Map<String, Double> axes = session.jog().axes();
    Item robot = Item.named(session.root(), Kind.ROBOT, posing.robot().name()).orElseThrow();
    Item tool = robot.parts(session.root()).get(posing.robot().tools().indexOf(posing.tool()));
    session.document().apply("Mount a Tool", Equipping.mounting(tool));
    posing.in(session.cell()).ifPresent(now -> session.jog(now, axes));
  }

  private static Field slider(CellSession session, PosedRobot posing, int index) {
    Chain chain = posing.robot().model().chain();
    return slider(
        "j" + (index + 1),
        chain.joints().get(index),
        posing.posture().get(index),
        value -> {
          JointValues posture = posing.posture().with(index, value);
          JointValues within =
              JointValues.of(posture.size(), i -> chain.ranges().get(i).clamp(posture.get(i)));
          session.jog(new PosedRobot(posing.robot(), posing.tool(), within, posing.colliding()));
        });
  }

  private static Field slider(String label, Joint joint, double value, DoubleConsumer moved) {
    DoubleUnaryOperator shown = si -> Figures.UNITS.fromSi(joint.type(), si);
    // A joint without limits gets a turn, or as many metres, each way.
    Range range =
        joint.range().isBounded()
            ? joint.range()
            : new Range(joint.range().clamp(-Turns.ONE), joint.range().clamp(Turns.ONE));
    return Field.slider(
            label,
            shown.applyAsDouble(value),
            new Range(shown.applyAsDouble(range.lower()), shown.applyAsDouble(range.upper())),
            typed -> moved.accept(joint.range().clamp(Figures.UNITS.toSi(joint.type(), typed))))
        .explained(
            "Moves "
                + joint.name()
                + " between its limits, in "
                + Figures.unitOf(joint.type()).strip()
                + ".");
  }

  private static void press(CellSession session, PosedRobot posing, String button)
      throws InputException {
    Robot robot = posing.robot();
    session.jog(
        button.equals("Go Home")
            ? new PosedRobot(robot, posing.tool(), robot.restPosture(), Set.of())
            : posing);
    if (button.equals("Teach Target")) {
      Insertion.teach(session, false);
    } else if (button.equals("Set Home")) {

      session
          .document()
          .apply(
              "Set Home",
              Edit.ofEach(
                  session.currentRobot().stream().toList(),
                  own -> GoalValues.withHome(own, robot.model().chain(), posing.posture())));
    }
  }
}
