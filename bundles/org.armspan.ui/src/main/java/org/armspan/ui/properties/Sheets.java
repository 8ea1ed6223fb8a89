package org.armspan.ui.properties;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.armspan.base.NumberText;
import org.armspan.catalogue.equipment.EquipmentType;
import org.armspan.document.edit.Edit;
import org.armspan.document.edit.Item;
import org.armspan.document.edit.Kind;
import org.armspan.document.edit.Programming;
import org.armspan.document.edit.Renaming;
import org.armspan.document.equipment.Building;
import org.armspan.document.key.CellKeys;
import org.armspan.document.key.FrameKeys;
import org.armspan.document.key.Keys;
import org.armspan.io.key.Entry;
import org.armspan.io.key.Key;
import org.armspan.ui.forms.Field;
import org.armspan.ui.forms.Sentences;
import org.armspan.ui.help.ManualPage;
import org.armspan.ui.insert.FramePickMode;
import org.armspan.ui.session.CellSession;
import org.armspan.ui.session.PickMode;
import org.eclipse.swt.widgets.Shell;

/** The fields of what is selected. Several items of one kind are edited together. */
public final class Sheets {
  /** A longer note does not fit in its box, and is shown whole below it. */
  private static final int SHORT_NOTE = 30;

  private Sheets() {}

  public static List<Field> of(CellSession session, Shell shell) {
    if (!session.isReady()) {
      return List.of();
    }
    if (session.pickMode().isPresent()) {
      return ofPickMode(session, session.pickMode().get());
    }
    List<Item> items = session.selection();
    if (items.isEmpty()) {
      return ofNoItem(session);
    }
    Subject subject = new Subject(session, shell, items);
    Kind kind = subject.first().kind();
    boolean alike = items.stream().allMatch(item -> item.kind() == kind);
    String noun = alike ? kind.noun() : "item";
    List<Field> fields =
        new ArrayList<>(
            List.of(
                Field.heading(
                    items.size() == 1
                        ? titleOf(session.root(), subject.first())
                        : NumberText.count(items.size(), noun))));
    if (items.size() == 1 && subject.first().canBeNamed()) {
      fields.add(
          Field.text(
                  "Name",
                  subject.first().name(session.root()),
                  name -> session.document().apply("Rename", Renaming.of(subject.first(), name)))
              .explained("Renaming also changes every mention of the name in the cell."));
    }
    if (StationarySheet.suits(subject)) {
      fields.addAll(StationarySheet.of(subject));
      return fields;
    }
    fields.addAll(EquipmentSheet.of(subject));
    if (items.stream().allMatch(item -> item.kind().isPlaced())) {
      fields.addAll(PoseFields.of(subject));
    }
    if (alike) {
      fields.addAll(ofKind(subject));
    }
    if (items.size() == 1) {
      fields.add(subject.rows().of(Key.NOTE));
    }
    return fields;
  }

  /** The page of the manual that explains those fields. */
  static ManualPage manualPage(CellSession session) {
    if (session.pickMode().isPresent()) {
      return session.pickMode().get().manualPage();
    }
    if (session.selection().isEmpty()) {
      return session.components().all().isEmpty() ? ManualPage.CELL : ManualPage.CAD_COMPONENTS;
    }
    Item first = session.selection().get(0);
    if (Building.typeOf(first.in(session.root())).isPresent()) {
      return ManualPage.EQUIPMENT;
    }
    return switch (first.kind()) {
      case FRAME -> ManualPage.FRAMES;
      case ROBOT -> ManualPage.ROBOTS;
      case TOOL -> ManualPage.TOOLS;
      case OBSTACLE, ZONE, SHAPE -> ManualPage.OBSTACLES;
      case UNDERLAY -> ManualPage.UNDERLAYS;
      case TARGET -> ManualPage.TARGETS;
      case PATTERN -> ManualPage.PATTERNS;
      case CONTACT -> ManualPage.CONTACTS;
      case CONSTRAINT -> ManualPage.CONSTRAINTS;
      case SIGNAL -> ManualPage.SIGNALS;
      case DEVICE -> ManualPage.DEVICES;
      case PROGRAM -> ManualPage.PROGRAMS;
      case STEP -> ManualPage.STEPS;
    };
  }

  private static String titleOf(Entry cell, Item item) {
    Optional<EquipmentType> type = Building.typeOf(item.in(cell));
    if (type.isPresent()) {
      return type.get().title();
    }
    return item.kind() == Kind.STEP
        ? "Step " + Programming.numberOf(item) + " of " + item.outermost().name(cell)
        : Sentences.of(item.kind().noun());
  }

  private static List<Field> ofKind(Subject subject) {
    return switch (subject.first().kind()) {
      case TARGET -> TargetSheet.of(subject);
      case TOOL, OBSTACLE, ZONE, SHAPE -> BodySheet.of(subject);
      case SIGNAL -> SignalSheet.of(subject);
      case STEP -> ProgramSheet.steps(subject);
      default -> subject.items().size() == 1 ? ofOne(subject) : List.of();
    };
  }

  private static List<Field> ofOne(Subject subject) {
    return switch (subject.first().kind()) {
      case ROBOT -> RobotSheet.of(subject);
      case PATTERN -> PatternSheet.of(subject);
      case UNDERLAY -> UnderlaySheet.of(subject);
      case FRAME -> ofFrame(subject);
      case DEVICE -> DeviceSheet.of(subject);
      case PROGRAM -> ProgramSheet.program(subject);
      case CONTACT -> RuleSheets.contact(subject);
      default -> RuleSheets.constraint(subject.session(), subject.first());
    };
  }

  private static List<Field> ofFrame(Subject frame) {
    return Stream.of(
            List.of(threePoints(frame)), frame.rows().of(FrameKeys.ALL), AxisSheet.ofFrame(frame))
        .flatMap(List::stream)
        .toList();
  }

  private static Field threePoints(Subject frame) {
    CellSession session = frame.session();
    return Field.buttons(
            "",
            List.of("Set by Three Points"),
            pressed ->
                session.setPickMode(
                    Optional.of(new FramePickMode(session, Optional.of(frame.common(Keys.NAME))))))
        .explained("What stands in the frame moves with it.");
  }

  private static List<Field> ofPickMode(CellSession session, PickMode pickMode) {
    List<Field> fields =
        new ArrayList<>(List.of(Field.heading(pickMode.title()), Field.note(pickMode.prompt())));
    fields.addAll(pickMode.fields());
    fields.add(
        Field.buttons("", List.of("Done"), pressed -> session.setPickMode(Optional.empty())));
    return fields;
  }

  private static List<Field> ofNoItem(CellSession session) {
    return session.components().all().isEmpty() ? ofCell(session) : ComponentSheet.of(session);
  }

  private static List<Field> ofCell(CellSession session) {
    KeyRows rows =
        new KeyRows(
            List.of(session.root()),
            (label, change) ->
                session
                    .document()
                    .apply("Set " + label, draft -> new Edit.Result(change.apply(draft.root()))));
    List<Field> fields = new ArrayList<>(List.of(Field.heading("Cell")));
    fields.addAll(rows.of(CellKeys.ALL));
    fields.add(rows.of(Key.NOTE));
    fields.add(
        Field.note(
            session
                    .root()
                    .text(Key.NOTE)
                    .filter(note -> note.length() > SHORT_NOTE)
                    .map(note -> note + "\n\n")
                    .orElse("")
                + "Select something in the 3D view or in the Outline to edit it here. Lengths are in millimetres, and angles in degrees."));
    return fields;
  }
}
