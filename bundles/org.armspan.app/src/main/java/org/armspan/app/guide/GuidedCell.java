package org.armspan.app.guide;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import org.armspan.base.NumberText;
import org.armspan.catalogue.equipment.EquipmentType;
import org.armspan.cell.Cell;
import org.armspan.cell.Obstacle;
import org.armspan.cell.Piece;
import org.armspan.cell.Placement;
import org.armspan.cell.Robot;
import org.armspan.cell.Target;
import org.armspan.cell.Tool;
import org.armspan.document.draft.Draft;
import org.armspan.document.draft.GoalValues;
import org.armspan.document.edit.Adding;
import org.armspan.document.edit.Edit;
import org.armspan.document.edit.Equipping;
import org.armspan.document.edit.Item;
import org.armspan.document.edit.Kind;
import org.armspan.document.edit.OwnFrames;
import org.armspan.document.edit.Programming;
import org.armspan.document.edit.Stock;
import org.armspan.document.equipment.Offer;
import org.armspan.document.equipment.Parts;
import org.armspan.document.key.EquipmentKeys;
import org.armspan.document.key.Keys;
import org.armspan.document.key.StepKeys;
import org.armspan.document.key.TargetKeys;
import org.armspan.ik.Goal;
import org.armspan.io.InputException;
import org.armspan.io.json.Quantities;
import org.armspan.io.key.Amount;
import org.armspan.io.key.Entry;
import org.armspan.io.key.Key;
import org.armspan.io.text.NearMiss;
import org.armspan.kinematics.Pose;
import org.armspan.kinematics.Vector3;

/** The cell as one attempt of a guide builds it up, with the account of what was done to it. */
final class GuidedCell {
  /** The free moves of a guide round their corners by this many metres. */
  static final double BLEND = 0.03;

  private final int layout;
  private final List<String> account = new ArrayList<>();
  private Draft draft;
  private String robot = "";
  private String tool = "";
  private double reach;
  private boolean arranged;
  private int warnings;

  /** The layout counts the attempts from zero; each stands what it adds somewhere else. */
  GuidedCell(Draft draft, int layout) {
    this.draft = draft;
    this.layout = layout;
  }

  /** A copy to try one program in. */
  GuidedCell fork() {
    GuidedCell copy = new GuidedCell(draft, layout);
    copy.account.addAll(account);
    copy.robot = robot;
    copy.tool = tool;
    copy.reach = reach;
    copy.warnings = warnings;
    return copy;
  }

  Draft draft() {
    return draft;
  }

  Cell cell() {
    return draft.cell();
  }

  /** Whoever asks makes the cell depend on the layout, so that another is worth trying. */
  int layout() {
    arranged = true;
    return layout;
  }

  boolean dependsOnLayout() {
    return arranged;
  }

  List<String> account() {
    return account;
  }

  void tell(String sentence) {
    account.add(sentence);
  }

  /** Tells something that the user must not miss, before all the rest. */
  void warn(String sentence) {
    account.add(warnings++, sentence);
  }

  Robot robot() {
    return cell().robot(robot);
  }

  /** Of the robot, as {@link FloorSites#reachOf} gives it. */
  double reach() {
    return reach;
  }

  Item robotItem() {
    return item(Kind.ROBOT, robot);
  }

  Tool tool() {
    return robot().tool(tool);
  }

  Optional<Item> toolItem() {
    return robotItem().parts(draft.root()).stream()
        .filter(item -> nameOf(item).equals(tool))
        .findFirst();
  }

  void useRobot(String name) throws InputException {
    require("robot", name, cell().robots().stream().map(Robot::name).toList());
    robot = name;
    reach = FloorSites.reachOf(robot());
    tool = robot().mountedTool().name();
  }

  void useTool(String name) throws InputException {
    require("tool", name, GuideChoices.toolsOf(robot()));
    tool = name;
  }

  Obstacle obstacle(String name) throws InputException {
    require("obstacle", name, cell().obstacles().stream().map(Obstacle::name).toList());
    return cell().obstacle(name);
  }

  /** An obstacle, which gets a frame of its own if it needs one for targets to follow it. */
  Obstacle followed(String name) throws InputException {
    List<Piece> pieces = obstacle(name).pieces();
    if (pieces.isEmpty()) {
      throw new InputException(name + " has no shape");
    } else if (draft.assemblyOf(name).isEmpty()) {
      apply(OwnFrames.following(pieces.get(0)));
    }
    return obstacle(name);
  }

  static void require(String kind, String name, List<String> known) throws InputException {
    if (!known.contains(name)) {
      throw new InputException(NearMiss.unknown(kind, name, known));
    }
  }

  Item item(Kind kind, String name) {
    return Item.named(draft.root(), kind, name).orElseThrow();
  }

  String nameOf(Item item) {
    return item.name(draft.root());
  }

  Pose poseOf(Optional<String> frame) {
    return cell().poseOf(new Placement(frame, Pose.IDENTITY));
  }

  /** Makes an edit, and gives what it selects. */
  List<Item> apply(Edit edit) throws InputException {
    Edit.Result result = edit.applyTo(draft);
    draft = draft.with(result.cell());
    return result.selection().orElse(List.of());
  }

  void change(Item item, UnaryOperator<Entry> change) throws InputException {
    apply(Edit.ofEach(List.of(item), change));
  }

  /** Adds an entry, and gives the name that it has got. */
  String add(Kind kind, Entry entry) throws InputException {
    return nameOf(apply(Adding.of(kind, entry)).get(0));
  }

  /** Adds a piece of equipment, and gives its head. Its sizes are in metres. */
  Item stand(String type, String name, Map<String, Double> sizes, Placement placement)
      throws InputException {
    Entry head =
        Stock.named(name)
            .with(Keys.FRAME, placement.frame())
            .with(Keys.POSE, placement.pose())
            .with(EquipmentKeys.EQUIPMENT, Entry.EMPTY.with(EquipmentKeys.TYPE, type));
    return apply(Equipping.standing(Equipping.withValues(head, parameters(sizes)))).get(0);
  }

  /** The name of the part of a piece of equipment that has a role. */
  Optional<String> partOf(Item head, String role) {
    return Optional.ofNullable(Parts.of(draft.root(), head).get(role)).map(this::nameOf);
  }

  static Offer offer(String type) {
    return new Offer.Typed(EquipmentType.named(type).orElseThrow());
  }

  /** Lengths in metres as the parameters of equipment, which are in millimetres. */
  static Entry parameters(Map<String, Double> sizes) {
    Entry values = Entry.EMPTY;
    for (Map.Entry<String, Double> size : new TreeMap<>(sizes).entrySet()) {
      values = values.with(Key.of(size.getKey(), Amount.LENGTH), size.getValue());
    }
    return values;
  }

  /** A target of the job's robot and tool, whose goal is given in a frame. */
  Target target(Goal goal, Optional<String> frame) {
    return new Target("", goal).withFrame(frame).withRobot(robot).withTool(namedTool());
  }

  /** The same as an entry of the file. */
  Entry target(String name, Goal goal, Optional<String> frame) {
    return GoalValues.withGoal(served(Stock.named(name).with(Keys.FRAME, frame)), goal);
  }

  /** A target or a pattern, with the job's robot and tool where the cell has a choice of them. */
  Entry served(Entry entry) {
    return entry
        .with(Keys.ROBOT, Optional.of(robot).filter(any -> cell().robots().size() > 1))
        .with(TargetKeys.TOOL, namedTool());
  }

  private Optional<String> namedTool() {
    return Optional.of(tool).filter(any -> robot().tools().size() > 1);
  }

  /** Adds a program that ends at the robot's home, and gives its name. */
  String addProgram(String name, List<Entry> steps) throws InputException {
    List<Entry> all = new ArrayList<>(steps);
    robot().home().ifPresent(any -> all.add(Programming.step(StepKeys.Type.HOME)));
    return add(
        Kind.PROGRAM, Stock.named(name).with(Keys.ROBOT, robot).withList(StepKeys.STEPS, all));
  }

  /** A length in metres for a sentence, in millimetres and without its unit. */
  static String millimetres(double metres) {
    return NumberText.brief(Quantities.UNITS.fromMetres(metres), 1);
  }

  static String millimetres(Vector3 size) {
    return millimetres(size.x())
        + " × "
        + millimetres(size.y())
        + " × "
        + millimetres(size.z())
        + " mm";
  }

  /** The nearest multiple of a step. */
  static double rounded(double value, double step) {
    return Math.rint(value / step) * step;
  }
}
