package org.armspan.ui.programs;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.armspan.app.post.Posts;
import org.armspan.catalogue.data.ControllerKeys;
import org.armspan.cell.Controller;
import org.armspan.cell.Frame;
import org.armspan.cell.Pattern;
import org.armspan.cell.Program;
import org.armspan.cell.Robot;
import org.armspan.cell.Step;
import org.armspan.cell.Tool;
import org.armspan.document.edit.Edit;
import org.armspan.document.edit.Item;
import org.armspan.document.edit.Kind;
import org.armspan.document.key.RobotKeys;
import org.armspan.ik.Installed;
import org.armspan.io.InputException;
import org.armspan.io.key.Amount;
import org.armspan.io.key.Entry;
import org.armspan.io.key.Key;
import org.armspan.io.key.PoseType;
import org.armspan.io.key.Section;
import org.armspan.io.key.ValueType;
import org.armspan.kinematics.Pose;
import org.armspan.motion.post.PostProcessor;
import org.armspan.post.export.Exports;
import org.armspan.ui.editor.CellEditor;
import org.armspan.ui.forms.Field;
import org.armspan.ui.help.ManualPage;
import org.armspan.ui.insert.EditWizard;
import org.armspan.ui.properties.KeyRows;
import org.armspan.ui.robots.RobotDialog;
import org.armspan.ui.session.PlugIns;

/** States how a robot's controller counts, and where it keeps tools, frames and external axes. */
final class ControllerWizard extends EditWizard {

  private static final String LIKE = "Like ";
  private static final String LIKE_ANOTHER = LIKE + "an arm of the catalogue…";
  private static final String OWN = "Custom, for ";
  private static final String MODELS = "Those of the robot's model";
  private static final List<Key<?>> CONVENTIONS =
      List.of(
          ControllerKeys.LIKE,
          ControllerKeys.LANGUAGE,
          ControllerKeys.ORIGIN,
          ControllerKeys.FLANGE,
          ControllerKeys.AXES,
          ControllerKeys.TURN_AXES,
          ControllerKeys.PULSES);
  private static final int FORM_HEIGHT = 420;

  private final Item item;
  private final Robot robot;
  private final List<String> languages;
  private Entry data;

  private ControllerWizard(CellEditor editor, Item item, List<String> languages) {
    super(
        editor,
        "Controller of " + item.name(editor.session().root()),
        "Exports and pendant values use these settings. You need to fill in a number only if an export asks for it.",
        ManualPage.CONTROLLER);
    this.item = item;
    this.languages = languages;
    robot = start.cell().robots().get(item.index());
    data = item.in(start.root()).inner(RobotKeys.CONTROLLER);
  }

  static ControllerWizard of(CellEditor editor, Robot robot) throws InputException {
    List<String> languages = new ArrayList<>();
    for (Installed<PostProcessor> post : new Posts(PlugIns.installed()).all()) {
      Exports.languageOf(post).ifPresent(languages::add);
    }
    return new ControllerWizard(
        editor,
        Item.named(editor.session().root(), Kind.ROBOT, robot.name()).orElseThrow(),
        languages);
  }

  @Override
  protected List<Field> fields() {
    KeyRows rows = new KeyRows(List.of(data), (label, change) -> data = change.apply(data));
    List<Field> fields = new ArrayList<>(List.of(conventions()));
    if (data.has(ControllerKeys.LANGUAGE)) {
      fields.add(
          rows.inside(ControllerKeys.ORIGIN)
              .triple(PoseType.XYZ, "Origin X Y Z")
              .explained("The frame of the controller's positions, in the base link."));
      fields.add(
          rows.inside(ControllerKeys.ORIGIN)
              .triple(PoseType.RPY, "Origin roll pitch yaw")
              .explained(
                  "The orientation of the controller's origin in the robot's base link, in degrees."));
      fields.add(
          rows.inside(ControllerKeys.FLANGE)
              .triple(PoseType.XYZ, "Flange X Y Z")
              .explained("The frame of the controller's tools, in the tip link."));
      fields.add(
          rows.inside(ControllerKeys.FLANGE)
              .triple(PoseType.RPY, "Flange roll pitch yaw")
              .explained(
                  "The orientation of the controller's flange in the robot's tip link, in degrees."));
      fields.add(
          Field.note(
              "The pendant's value for an axis is its joint value times a factor, plus the previous joint's value times a factor, plus an offset."));
      IntStream.rangeClosed(1, robot.model().chain().size())
          .forEach(axis -> fields.add(rule(axis)));
      fields.add(
          rows.triple(ControllerKeys.TURN_AXES, "Turn axes")
              .explained("Only for a Fanuc: the three axes whose turns its CONFIG lists."));
    }
    fields.addAll(
        switch (data.text(ControllerKeys.LANGUAGE)
            .or(() -> robot.model().controller().map(Controller::language))
            .orElse("")) {
          case "val3" -> links(rows);
          case "drl" -> counters(rows);
          case "tmscript" -> List.<Field>of();
          case "inform" -> pulsesAndNumbers(rows);
          case "kawasaki-as" ->
              drives(
                  rows,
                  drive ->
                      List.of(
                          drive.of(
                              ControllerKeys.SLOT.row(
                                  "Slot",
                                  "Its place among the external axes: 1 for JT7, 2 for JT8, and so on."))));
          case "pacscript" ->
              toolsFramesAndCounters(
                  rows, "1 to 63", "1 to 7; empty to write its points in the base");
          default -> numbers(rows);
        });
    return fields;
  }

  private List<Field> numbers(KeyRows rows) {
    List<Field> fields = toolsFramesAndCounters(rows, "", "");
    fields.addAll(offsets(rows));
    fields.addAll(rows.of(ControllerKeys.ALL));
    fields.addAll(drives(rows, drive -> drive.of(ControllerKeys.DRIVE)));
    return fields;
  }

  /** A Yaskawa counts in pulses, without which nothing can be written. */
  private List<Field> pulsesAndNumbers(KeyRows rows) {
    boolean known = robot.model().controller().filter(own -> !own.pulses().isEmpty()).isPresent();
    String hint = known ? "Empty for those of the catalogue" : "Needed: S L U R B T, with spaces";
    List<Field> fields =
        new ArrayList<>(
            List.of(
                rows.of(
                    ControllerKeys.PULSES
                        .row(
                            "Pulses per degree",
                            "How many pulses each axis counts for one degree, with spaces.")
                        .hinted(hint))));
    fields.addAll(
        toolsFramesAndCounters(
            rows, "Empty for the one that is tool 0", "Empty for points in pulses"));
    fields.add(
        rows.of(
            ControllerKeys.PAYLOADS.row(
                "Tool files while carrying",
                "The number of a free tool file for each tool, with spaces. It is used while the tool holds a part.")));
    List<Key<Double>> keys =
        List.of(
            ControllerKeys.DRIVE_PULSES
                .row("Pulses", "How many pulses the axis counts for one degree or millimetre.")
                .hinted("Needed"),
            ControllerKeys.GROUP.row(
                "Group", "The axis's station: 2 for ST1, 3 for ST2, and so on."),
            ControllerKeys.SLOT);
    fields.addAll(drives(rows, drive -> keys.stream().map(drive::of).toList()));
    return fields;
  }

  private List<Field> toolsFramesAndCounters(KeyRows rows, String toolHint, String frameHint) {
    List<Field> fields = new ArrayList<>(List.of(Field.heading("Numbers on the controller")));
    for (Tool tool : robot.tools()) {
      fields.add(
          rows.inside(ControllerKeys.TOOLS)
              .of(
                  Key.of(tool.name(), ControllerKeys.NUMBER)
                      .row(
                          "Tool " + tool.name(),
                          "The number under which the controller keeps this tool.")
                      .hinted(toolHint)));
    }
    for (Frame frame : start.cell().frames()) {
      fields.add(
          rows.inside(ControllerKeys.FRAMES)
              .of(
                  Key.of(frame.name(), ControllerKeys.NUMBER)
                      .row(
                          "Frame " + frame.name(),
                          "The number under which the controller keeps this frame.")
                      .hinted(frameHint)));
    }
    fields.addAll(counters(rows));
    return fields;
  }

  private List<Field> drives(KeyRows rows, Function<KeyRows, List<Field>> fieldsOfOne) {
    List<Field> fields = new ArrayList<>();
    List<String> axes = new ArrayList<>(start.cell().axes().keySet());
    axes.removeIf(start.cell()::isDeviceAxis);
    for (String axis : axes) {
      fields.add(Field.heading("External axis " + axis));
      fields.addAll(
          fieldsOfOne.apply(
              rows.inside(ControllerKeys.EXTERNAL_AXES)
                  .inside(Key.of(axis, ControllerKeys.DRIVE))));
    }
    return fields;
  }

  private List<Field> counters(KeyRows rows) {
    List<Field> fields = new ArrayList<>();
    for (String counter : countersOf(robot)) {
      fields.add(
          rows.inside(ControllerKeys.COUNTERS)
              .of(
                  Key.of(counter, ControllerKeys.NUMBER)
                      .row(
                          "Counter " + counter,
                          "The number of a free register or variable, if the export asks for one.")));
    }
    return fields;
  }

  private List<Field> offsets(KeyRows rows) {
    List<Field> fields = new ArrayList<>();
    for (Pattern pattern : start.cell().patterns()) {
      fields.add(
          rows.inside(ControllerKeys.OFFSET_REGISTERS)
              .of(
                  Key.of(pattern.name(), ControllerKeys.NUMBER)
                      .row(
                          "Offset of " + pattern.name(),
                          "Only for a Fanuc: the number of a free position register.")));
    }
    return fields;
  }

  /** A Stäubli knows its signals by their boards. */
  private List<Field> links(KeyRows rows) {
    List<Field> fields = new ArrayList<>(List.of(Field.heading("Links of the signals")));
    for (String kind : ControllerKeys.LINKED) {
      fields.add(
          rows.inside(ControllerKeys.LINKS)
              .of(
                  Key.of(kind, ValueType.TEXT)
                      .row(
                          "Link of each " + kind,
                          "The link of these signals on their board, with # for the number, as in BasicIO-1\\%Q# or BasicIO-1\\%I#.")));
    }
    return fields;
  }

  private List<String> countersOf(Robot robot) {
    return start.cell().programs().stream()
        .filter(program -> program.robot().equals(robot.name()))
        .flatMap(Program::writtenSteps)
        .flatMap(ControllerWizard::counterOf)
        .distinct()
        .toList();
  }

  private static Stream<String> counterOf(Step step) {
    if (step instanceof Step.Branch branch && branch.condition() instanceof Step.Reached reached) {
      return Stream.of(reached.counter());
    }
    return step instanceof Step.Count count ? Stream.of(count.counter()) : Stream.empty();
  }

  @Override
  protected int formHeight() {
    return FORM_HEIGHT;
  }

  @Override
  protected boolean isWide() {
    return true;
  }

  @Override
  protected Edit edit() {
    Entry stated = data;
    return Edit.ofEach(List.of(item), own -> own.withInner(RobotKeys.CONTROLLER, stated));
  }

  private Field conventions() {
    String present =
        data.text(ControllerKeys.LIKE)
            .map(name -> LIKE + name)
            .or(() -> data.text(ControllerKeys.LANGUAGE).map(id -> OWN + id))
            .orElse(MODELS);
    List<String> options =
        Stream.of(
                Stream.of(MODELS, LIKE_ANOTHER),
                languages.stream().map(id -> OWN + id),
                Stream.of(present))
            .flatMap(each -> each)
            .distinct()
            .toList();
    return Field.choice(
            "Conventions",
            present,
            options,
            chosen -> {
              if (chosen.equals(LIKE_ANOTHER)) {
                RobotDialog.ask(
                    data.text(ControllerKeys.LIKE).orElse(""), name -> setConventions(LIKE + name));
              } else {
                setConventions(chosen);
              }
            })
        .explained("How the controller counts its axes, and where its origin and its flange are.");
  }

  private void setConventions(String chosen) {
    CONVENTIONS.forEach(key -> data = data.without(key));
    if (chosen.startsWith(LIKE)) {
      data = data.with(ControllerKeys.LIKE, chosen.substring(LIKE.length()));
    } else if (chosen.startsWith(OWN)) {
      data =
          data.with(ControllerKeys.LANGUAGE, chosen.substring(OWN.length()))
              .with(ControllerKeys.ORIGIN, Pose.IDENTITY)
              .with(ControllerKeys.AXES, Entry.EMPTY);
    }
  }

  private Field rule(int axis) {
    Key<Entry> own = Key.of("j" + axis, Section.withAnyKeys("sum"));
    List<String> names =
        axis == 1 ? List.of("j1", "offset") : List.of("j" + axis, "j" + (axis - 1), "offset");
    List<Key<Double>> terms =
        names.stream().map(name -> Key.of(name, Amount.NUMBER).orElse(0.0)).toList();
    Entry sum =
        data.inner(ControllerKeys.AXES).find(own).orElse(Entry.EMPTY.with(terms.get(0), 1.0));
    double[] factors = terms.stream().mapToDouble(sum::get).toArray();
    return Field.numbers(
            "Axis " + axis + ": " + String.join(", ", names),
            List.of(factors),
            6,
            change -> {
              double[] typed = change.apply(factors);
              Entry next = sum;
              for (int i = 0; i < typed.length; i++) {
                next =
                    typed[i] == 0 ? next.without(terms.get(i)) : next.with(terms.get(i), typed[i]);
              }
              data =
                  data.with(ControllerKeys.AXES, data.inner(ControllerKeys.AXES).with(own, next));
            })
        .explained(
            "The factors of the joints, and the offset, that give this axis's value on the pendant.");
  }
}
