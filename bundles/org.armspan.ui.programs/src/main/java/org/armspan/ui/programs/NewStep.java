package org.armspan.ui.programs;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.armspan.cell.Cell;
import org.armspan.cell.Controller;
import org.armspan.cell.Program;
import org.armspan.cell.Robot;
import org.armspan.cell.Step;
import org.armspan.cell.Target;
import org.armspan.cell.Tool;
import org.armspan.document.edit.Edit;
import org.armspan.document.edit.Item;
import org.armspan.document.edit.Kind;
import org.armspan.document.edit.Programming;
import org.armspan.document.edit.StepSlot;
import org.armspan.document.key.Keys;
import org.armspan.document.key.StepKeys;
import org.armspan.io.InputException;
import org.armspan.io.key.Entry;
import org.armspan.io.key.Key;
import org.armspan.simulation.team.LineUps;
import org.armspan.ui.editor.CellEditor;
import org.armspan.ui.forms.Sentences;
import org.armspan.ui.insert.Insertion;
import org.armspan.ui.session.CellSession;
import org.armspan.ui.session.StepCursor;
import org.armspan.ui.workbench.CellPerspective;
import org.eclipse.ui.IPageLayout;

/** A kind of step that can be added. It is made of what is selected. */
record NewStep(StepKeys.Type kind) {
  static List<NewStep> all() {
    return Arrays.stream(StepKeys.Type.values()).map(NewStep::new).toList();
  }

  /** The parts of the menu. Those without a title are listed in the menu itself. */
  enum Group {
    MOVES(""),
    PARTS("Parts and Tools"),
    SIGNALS("Signals and Waits"),
    LOGIC("Loops, Branches and Calls"),
    TEXTS("");

    final String title;

    Group(String title) {
      this.title = title;
    }

    List<NewStep> steps() {
      return all().stream().filter(step -> step.group() == this).toList();
    }
  }

  private Group group() {
    return switch (kind) {
      case JOINT, LINEAR, CIRCULAR, FREE, SEAM, HOME -> Group.MOVES;
      case GRIP, RELEASE, SPOT, TOOL -> Group.PARTS;
      case WAIT, OUTPUT, PULSE, TRIGGER, GROUP, ANALOGUE, INPUT -> Group.SIGNALS;
      case REPEAT, IF, CALL, COUNT -> Group.LOGIC;
      case COMMENT, CODE -> Group.TEXTS;
    };
  }

  /** It is named as the cell file names the step. */
  String icon() {
    return kind.name().toLowerCase(Locale.ROOT);
  }

  String title() {
    return switch (kind) {
      case INPUT -> "Wait for an Input";
      case WAIT -> "Wait a Time";
      case HOME -> "Move Home";
      case TRIGGER -> "Output Along a Move";
      case GROUP -> "Group Output";
      case ANALOGUE -> "Analogue Output";
      case TOOL -> "Tool Change";
      case SPOT -> "Spot Weld";
      case CODE -> "Controller's Own Code";
      default -> Sentences.title(kind.name()) + (isMove() ? " Move" : "");
    };
  }

  /**
   * Adds it to the current program. A move for another robot goes to the end of the program that
   * that robot runs meanwhile. If there is no such program, it is made.
   */
  void add(CellEditor editor) throws InputException {
    CellSession session = editor.session();
    ProgramSession planning = ProgramSession.of(session);
    Cell cell = session.cell();
    Optional<Program> current = planning.program().map(own -> cell.programs().get(own.index()));
    boolean teaching =
        isMove() && kind != StepKeys.Type.CIRCULAR && session.jog().posing().isPresent();
    String robot =
        teaching || goesToTargets(session) || current.isEmpty()
            ? Insertion.robotOf(session).name()
            : current.get().robot();
    Optional<Program> program =
        current.stream()
            .flatMap(own -> LineUps.around(cell, List.of(own)).stream())
            .filter(own -> own.robot().equals(robot))
            .findFirst();
    Edit making =
        program.isPresent() ? draft -> new Edit.Result(draft.root()) : Programming.program(robot);
    StepSlot start =
        StepSlot.startOf(
            Item.of(
                Kind.PROGRAM,
                program.map(cell.programs()::indexOf).orElse(cell.programs().size())));
    StepSlot place =
        program.isEmpty()
            ? start
            : program.equals(current) ? planning.cursor() : start.end(session.root());
    session.setPickMode(Optional.empty());
    if (teaching) {
      teach(session, making, place);
      planning.turnTo(start.owner());
    } else {
      List<Entry> steps = stepsOf(session, robot);
      session.document().apply("Add a Step", making.then(any -> Programming.insert(place, steps)));
      CellPerspective.reveal(editor.getSite().getPage(), IPageLayout.ID_PROP_SHEET);
    }
    PlanView.showSteps(editor);
  }

  private boolean goesToTargets(CellSession session) {
    return (isMove() || kind == StepKeys.Type.SEAM) && !session.selected(Kind.TARGET).isEmpty();
  }

  private boolean isMove() {
    return kind.keys() == StepKeys.MOVE;
  }

  /** As on a pendant: a target where the tool is, and a move to it. The jog goes on. */
  private void teach(CellSession session, Edit making, StepSlot place) throws InputException {
    Edit all =
        making
            .then(any -> Insertion.teaching(session))
            .then(
                taught ->
                    draft ->
                        Programming.insert(
                                place, movesTo(List.of(taught.get(0).name(draft.root()))))
                            .applyTo(draft));
    session.document().apply("Teach a Move", draft -> new Edit.Result(all.applyTo(draft).cell()));
    StepCursor.of(session).set(place.at(place.index() + 1));
  }

  List<Entry> stepsOf(CellSession session, String robot) throws InputException {
    Entry step = Programming.step(kind);
    return switch (kind) {
      case SEAM -> seams(targetsOf(session, robot), lastSeamOf(session, robot).orElse(step));
      case GRIP -> List.of(step.with(StepKeys.PART, partOf(session)));
      case RELEASE, HOME, SPOT -> List.of(step);
      case INPUT, IF -> List.of(step.with(StepKeys.NUMBER, 1.0).with(StepKeys.ON, true));
      case COUNT ->
          List.of(
              step.with(StepKeys.COUNTER, Programming.someCounter(session.cell()))
                  .with(StepKeys.ADD, 1.0));
      case REPEAT ->
          List.of(
              patternsOf(session).isEmpty()
                  ? step.with(StepKeys.TIMES, 2.0)
                  : step.with(StepKeys.OVER, patternsOf(session)));
      case CALL -> List.of(step.with(StepKeys.CALLED, routineOf(session)));
      case WAIT -> List.of(step.with(StepKeys.SECONDS, 1.0));
      case OUTPUT -> List.of(step.with(StepKeys.NUMBER, 1.0).with(StepKeys.ON, true));
      case PULSE -> List.of(step.with(StepKeys.NUMBER, 1.0));
      case TRIGGER ->
          List.of(
              step.with(StepKeys.NUMBER, 1.0)
                  .with(StepKeys.ON, true)
                  .with(StepKeys.BEFORE_END, 0.0));
      case GROUP, ANALOGUE -> List.of(step.with(StepKeys.NUMBER, 1.0).with(StepKeys.VALUE, 0.0));
      case TOOL ->
          List.of(step.with(StepKeys.NEW_TOOL, toolOf(session, robot)).with(StepKeys.SECONDS, 2.0));
      case CODE ->
          List.of(
              step.with(StepKeys.LANGUAGE, languageOf(session.cell().robot(robot)))
                  .with(StepKeys.TEXT, "code"));
      case COMMENT -> List.of(step.with(StepKeys.TEXT, "Comment"));
      case JOINT, LINEAR, CIRCULAR, FREE ->
          movesTo(destinationsOf(session, robot)).stream()
              .map(move -> withRoom(session.cell(), move))
              .toList();
    };
  }

  /** A target that is checked for an approach gets one, and a retreat as long. */
  private Entry withRoom(Cell cell, Entry move) {
    String name = move.get(StepKeys.TARGET);
    return cell.targets().stream()
        .filter(
            target ->
                kind != StepKeys.Type.CIRCULAR
                    && target.name().equals(name)
                    && target.approach() > 0)
        .findFirst()
        .map(
            target ->
                move.with(StepKeys.APPROACH, target.approach())
                    .with(StepKeys.RETREAT, target.approach()))
        .orElse(move);
  }

  private static List<String> patternsOf(CellSession session) {
    return session.selected(Kind.PATTERN).stream().map(item -> item.name(session.root())).toList();
  }

  private static List<String> destinationsOf(CellSession session, String robot)
      throws InputException {
    return patternsOf(session).isEmpty()
        ? targetsOf(session, robot).stream().map(Target::name).toList()
        : patternsOf(session);
  }

  private List<Entry> movesTo(List<String> targets) throws InputException {
    return Programming.moves(Step.MoveType.valueOf(kind.name()), targets);
  }

  /** Its speed, process and so on, which the robot's next seam most likely shares. */
  private static Optional<Entry> lastSeamOf(CellSession session, String robot) {
    return Item.all(session.root(), Kind.PROGRAM).stream()
        .filter(own -> session.cell().programs().get(own.index()).robot().equals(robot))
        .flatMap(own -> StepSlot.startOf(own).steps(session.root()).stream())
        .filter(step -> step.has(Keys.GROUP))
        .reduce((earlier, later) -> later)
        .map(seam -> seam.without(StepKeys.REVERSED).without(StepKeys.NEAR).without(Key.NOTE));
  }

  private static List<Entry> seams(List<Target> targets, Entry model) throws InputException {
    List<Entry> seams =
        targets.stream()
            .flatMap(target -> target.group().stream())
            .distinct()
            .map(group -> model.with(Keys.GROUP, group))
            .toList();
    if (seams.isEmpty()) {
      throw new InputException(
          "a seam follows a group of targets: give them a Group in Properties, or use Program > Pick a Seam");
    }
    return seams;
  }

  private static List<Target> targetsOf(CellSession session, String robot) throws InputException {
    Cell cell = session.cell();
    List<Target> targets =
        session.selected(Kind.TARGET).stream()
            .map(item -> cell.targets().get(item.index()))
            .toList();
    if (targets.isEmpty()) {
      throw new InputException("first select the targets to go to, in their order; Ctrl adds one");
    }
    for (Target target : targets) {
      if (!cell.robotFor(target).name().equals(robot)) {
        throw new InputException(
            "%s belongs to %s, and %s to %s; select the targets of one robot"
                .formatted(
                    targets.get(0).name(), robot, target.name(), cell.robotFor(target).name()));
      }
    }
    return targets;
  }

  private static String routineOf(CellSession session) throws InputException {
    Item caller = ProgramSession.of(session).cursor().owner().outermost();
    return Stream.of(caller)
        .filter(own -> own.existsIn(session.root()))
        .flatMap(own -> Programming.callableFrom(session.cell(), own).stream())
        .findFirst()
        .orElseThrow(
            () ->
                new InputException(
                    "there is no program to call; select some steps, and use Program > Make a Routine"));
  }

  /** The selected tool, or else the robot's last. */
  private static String toolOf(CellSession session, String robot) throws InputException {
    List<String> tools =
        session.cell().robot(robot).tools().stream()
            .filter(tool -> tool.stationary().isEmpty())
            .map(Tool::name)
            .toList();
    if (tools.size() < 2) {
      throw new InputException("first give " + robot + " the tool that it is to change to");
    }
    return session.selected(Kind.TOOL).stream()
        .map(tool -> tool.name(session.root()))
        .filter(tools::contains)
        .findFirst()
        .orElse(tools.get(tools.size() - 1));
  }

  private static String languageOf(Robot robot) throws InputException {
    return robot
        .model()
        .controller()
        .map(Controller::language)
        .orElseThrow(
            () -> new InputException("first give the robot its language, in Program > Controller"));
  }

  private static String partOf(CellSession session) throws InputException {
    return session.selection().stream()
        .flatMap(item -> item.within(Kind.OBSTACLE).stream())
        .findFirst()
        .orElseThrow(() -> new InputException("first select the obstacle that is to be gripped"))
        .name(session.root());
  }
}
