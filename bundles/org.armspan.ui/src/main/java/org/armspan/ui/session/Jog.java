package org.armspan.ui.session;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.armspan.app.Jogger;
import org.armspan.cell.BodyName;
import org.armspan.cell.Cell;
import org.armspan.cell.Placement;
import org.armspan.cell.Robot;
import org.armspan.check.RobotWorkplace;
import org.armspan.document.edit.Kind;
import org.armspan.document.key.StepKeys;
import org.armspan.io.InputException;
import org.armspan.io.key.Entry;
import org.armspan.kinematics.Chain;
import org.armspan.kinematics.JointLimits;
import org.armspan.kinematics.JointValues;
import org.armspan.kinematics.Pose;
import org.armspan.plugins.Extensions;
import org.armspan.scene.Contact;
import org.armspan.ui.scene.PosedRobot;

/** A robot that the user moves by hand. That is no edit, until a posture is taught. */
public final class Jog {
  /** What the work for one robot with one tool in one cell can share. */
  private record Rig(
      Cell cell, Map<String, Double> axes, RobotWorkplace workplace, Jogger jogger) {}

  private final BackgroundJob background = new BackgroundJob("Jogging");
  private final Runnable changed;
  private final Map<String, JointValues> lastPostures = new HashMap<>();
  private Optional<PosedRobot> posing = Optional.empty();
  private Map<String, Double> axes = Map.of();
  private Optional<String> frame = Optional.empty();
  private Optional<String> origin = Optional.empty();
  private JogReference reference = JogReference.FRAME;
  private double stepLength = 0.01;
  private double stepAngle = Math.toRadians(5);

  /** Where the tool is being sent, in the cell. Quick steps add up from there. */
  private Optional<Pose> aim = Optional.empty();

  private Runnable onArrival = () -> {};

  private String label = "";
  private String warning = "";

  /** Used by the job alone. */
  private volatile Optional<Rig> rig = Optional.empty();

  Jog(Runnable changed) {
    this.changed = changed;
  }

  /** Empty while no robot is being jogged. */
  public Optional<PosedRobot> posing() {
    return posing;
  }

  /** Where the external axes stand while a robot is jogged. */
  public Map<String, Double> axes() {
    return axes;
  }

  void setAxes(Map<String, Double> values) {
    axes = Map.copyOf(values);
  }

  /** The frame that the tool's pose is shown and taught in; empty for the cell's own. */
  public Optional<String> frameIn(Cell cell) {
    return frame.filter(name -> cell.frames().stream().anyMatch(each -> each.name().equals(name)));
  }

  public void setFrame(Optional<String> name) {
    frame = name;
    changed.run();
  }

  public JogReference reference() {
    return reference;
  }

  public void setReference(JogReference next) {
    reference = next;
    changed.run();
  }

  /** Where the reference is, with the external axes at some values and the tool in a pose. */
  public Pose cellToReference(
      Cell cell, Map<String, Double> standing, PosedRobot posed, Pose cellToTcp) {
    return switch (reference) {
      case FRAME -> cell.poseOf(new Placement(frameIn(cell), Pose.IDENTITY), standing);
      case BASE -> cell.poseOf(posed.robot().placement(), standing);
      case TOOL -> cellToTcp;
    };
  }

  /** In metres. */
  public double stepLength() {
    return stepLength;
  }

  /** In radians. */
  public double stepAngle() {
    return stepAngle;
  }

  public void setSteps(double length, double angle) {
    stepLength = length;
    stepAngle = angle;
    changed.run();
  }

  /** The name of the target at which a jog last began, which can be taught again. */
  public Optional<String> origin() {
    return origin;
  }

  /** The name of the selected target, or of the one at which the selected move ends. */
  public static Optional<String> targetSelectedIn(CellSession session) {
    Entry cell = session.root();
    return Stream.concat(
            session.selected(Kind.STEP).stream()
                .map(step -> step.in(cell))
                .filter(step -> !step.has(StepKeys.OFFSET) && !step.has(StepKeys.TOOL_OFFSET))
                .flatMap(step -> step.text(StepKeys.TARGET).stream()),
            session.selected(Kind.TARGET).stream().map(target -> target.name(cell)))
        .reduce((earlier, later) -> later);
  }

  void setOrigin(String target) {
    origin = Optional.of(target);
  }

  /** The configuration of the posture. */
  public String label() {
    return label;
  }

  /** What collides, or why the arm did not follow; empty if all is well. */
  public String warning() {
    return warning;
  }

  /** Where a robot was when it was last jogged, or else at rest. */
  public PosedRobot resumed(Robot robot) {
    return new PosedRobot(
        robot, robot.mountedTool(), last(robot).orElseGet(robot::restPosture), Set.of());
  }

  /** Empty for a robot that has not been jogged. */
  public Optional<JointValues> last(Robot robot) {
    return Optional.ofNullable(lastPostures.get(robot.name()))
        .filter(last -> last.size() == robot.model().chain().size());
  }

  /** Puts a robot in a posture. */
  public void set(Cell cell, PosedRobot next) {
    dropAim();
    show(next, label, warning);
    work(cell, next, jogger -> new Jogger.Step(next.posture(), Optional.empty()));
  }

  /** Moves the tool centre point towards a pose in the cell. */
  public void follow(Cell cell, Pose cellToTcp) {
    posing.ifPresent(
        from -> {
          Pose baseToTcp = cell.poseOf(from.robot().placement(), axes).inverse().times(cellToTcp);
          aim = Optional.of(cellToTcp);
          work(cell, from, jogger -> jogger.towards(baseToTcp, from.posture()));
        });
  }

  /** Changes the pose that the tool centre point has in the reference. */
  public void move(Cell cell, UnaryOperator<Pose> change) {
    posing.ifPresent(
        from -> {
          Pose cellToTcp = aim.orElseGet(() -> from.tcpIn(cell.withAxes(axes)));
          Pose origin = cellToReference(cell, axes, from, cellToTcp);
          follow(cell, origin.times(change.apply(origin.inverse().times(cellToTcp))));
        });
  }

  /** Does something now, or if the tool is on its way, once it has got there. */
  public void onArrival(Runnable action) {
    if (aim.isPresent()) {
      onArrival = action;
    } else {
      action.run();
    }
  }

  private void dropAim() {
    aim = Optional.empty();
    onArrival = () -> {};
  }

  public void stop() {
    background.stop();
    dropAim();
    if (posing.isPresent()) {
      posing = Optional.empty();
      label = "";
      warning = "";
      changed.run();
    }
  }

  private void work(Cell cell, PosedRobot from, Function<Jogger, Jogger.Step> move) {
    Map<String, Double> standing = axes;
    background.start(
        ticket -> {
          Rig ready = rigFor(cell, standing, from);
          Jogger.Step step = move.apply(ready.jogger);
          List<Contact> contacts = ready.workplace.all().collisions(step.posture());
          Set<BodyName> colliding =
              contacts.stream()
                  .flatMap(pair -> Stream.of(pair.mine(), pair.other()))
                  .collect(Collectors.toSet());
          PosedRobot reached = new PosedRobot(from.robot(), from.tool(), step.posture(), colliding);
          String words = ready.jogger.labelOf(step.posture());
          String trouble =
              step.refusal()
                  .map("Not moved: "::concat)
                  .orElseGet(
                      () -> troubleOf(from.robot().model().chain(), step.posture(), contacts));
          // A late step is still on the way, unless a slider has moved the arm since.
          boolean moved = !step.posture().equals(from.posture());
          ticket.deliverEvenIfLate(
              () -> {
                if (!ticket.isCancelled()
                    || moved && posing.filter(now -> now.robot() == from.robot()).isPresent()) {
                  show(reached, words, trouble);
                }
                if (!ticket.isCancelled()) {
                  Runnable next = step.refusal().isEmpty() ? onArrival : () -> {};
                  dropAim();
                  next.run();
                }
              });
        },
        cause -> {
          dropAim();
          posing.ifPresent(now -> show(now, "", cause));
        });
  }

  private static String troubleOf(Chain chain, JointValues posture, List<Contact> contacts) {
    if (JointLimits.of(chain).coupledExcess(posture) > 0) {
      return "a coupled joint limit is exceeded";
    }
    return contacts.stream()
        .findFirst()
        .map(pair -> pair.mine().withoutRobot() + " touches " + pair.otherName())
        .orElse("");
  }

  private Rig rigFor(Cell cell, Map<String, Double> standing, PosedRobot from)
      throws InputException {
    Optional<Rig> known =
        rig.filter(
            old ->
                old.cell == cell
                    && old.axes.equals(standing)
                    && old.workplace.robot().name().equals(from.robot().name())
                    && old.workplace.tool().equals(from.tool()));
    if (known.isPresent()) {
      return known.get();
    }
    Robot robot = from.robot();
    Robot holding = robot.withTools(List.of(from.tool()));
    Chain chain = robot.model().chain().withTip(from.tool().flangeToTcp());
    Rig made =
        new Rig(
            cell,
            standing,
            RobotWorkplace.of(cell.withAxes(standing), holding),
            new Jogger(chain, PlugIns.installed().solver(Extensions.DEFAULT_SOLVER)));
    rig = Optional.of(made);
    return made;
  }

  private void show(PosedRobot next, String words, String trouble) {
    posing = Optional.of(next);
    lastPostures.put(next.robot().name(), next.posture());
    label = words;
    warning = trouble;
    changed.run();
  }
}
