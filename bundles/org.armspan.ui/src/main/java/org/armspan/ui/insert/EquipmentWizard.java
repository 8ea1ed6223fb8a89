package org.armspan.ui.insert;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.armspan.catalogue.equipment.EquipmentType;
import org.armspan.catalogue.equipment.Parameter;
import org.armspan.cell.Placement;
import org.armspan.document.edit.Edit;
import org.armspan.document.edit.Item;
import org.armspan.document.edit.Kind;
import org.armspan.document.equipment.Addition;
import org.armspan.document.equipment.FloorSpace;
import org.armspan.document.equipment.Offer;
import org.armspan.document.equipment.Saved;
import org.armspan.io.InputException;
import org.armspan.io.key.Amount;
import org.armspan.io.key.Entry;
import org.armspan.io.key.Key;
import org.armspan.io.key.ValueType;
import org.armspan.kinematics.Pose;
import org.armspan.kinematics.Rotation;
import org.armspan.kinematics.Vector3;
import org.armspan.ui.editor.CellEditor;
import org.armspan.ui.forms.Field;
import org.armspan.ui.forms.Form;
import org.armspan.ui.forms.Gallery;
import org.armspan.ui.forms.ListColumn;
import org.armspan.ui.forms.ParameterFields;
import org.armspan.ui.forms.Sentences;
import org.armspan.ui.forms.SortedList;
import org.armspan.ui.help.ManualPage;
import org.armspan.ui.session.Figures;
import org.armspan.ui.session.Options;
import org.eclipse.core.runtime.ILog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Text;

/** Finds a piece of equipment by its picture, sets its sizes, and mounts or places it. */
final class EquipmentWizard extends EditWizard {
  /** In points: room for the type that has the most parameters. */
  private static final int FORM_HEIGHT = 345;

  private static final int WIDTH = 600;

  /** In metres: a piece whose size is not known yet stands this far from the origin. */
  private static final double MESH_RING = 1.5;

  private static final String NO_ROBOT = "No robot";

  /** An offer with some of its parameters set, which is what a picture shows. */
  private record Sized(Offer offer, Entry values) {}

  private final List<String> unreadable = new ArrayList<>();
  private final List<Offer> offers;

  /** The robot that a tool goes to, and the one that a pedestal takes, until the user chooses. */
  private final Optional<Item> current;

  private final Optional<Item> selected;

  private Optional<Gallery<Sized>> gallery = Optional.empty();
  private Optional<Text> search = Optional.empty();
  private Optional<Offer> offer = Optional.empty();
  private Optional<String> refusal = Optional.empty();
  private boolean hasFiles;
  private Entry typed = Entry.EMPTY;
  private String name = "";
  private Optional<Item> robot = Optional.empty();
  private Vector3 position = Vector3.ZERO;

  /**
   * Whether the user has typed the position or the turn, which until then follow the piece's size.
   */
  private boolean placed;

  private double turnDegrees;

  EquipmentWizard(CellEditor editor) {
    super(
        editor,
        "Add Equipment",
        "Pick a piece and set its sizes. You can change them later in Properties.",
        ManualPage.EQUIPMENT);
    offers = Options.library().offers(unreadable::add);
    current = session.currentRobot();
    boolean isAlone =
        start.cell().robots().size() == 1
            && start.cell().robots().get(0).placement().frame().isEmpty();
    selected =
        current.filter(item -> isAlone || session.selection().stream().anyMatch(item::holds));
  }

  @Override
  protected int width() {
    return WIDTH;
  }

  @Override
  protected int formHeight() {
    return FORM_HEIGHT;
  }

  @Override
  protected boolean readsFiles() {
    return hasFiles;
  }

  /** The search and the gallery come before the form, since the form depends on what is picked. */
  @Override
  protected void addBelow(Composite parent) {
    Control form = parent.getChildren()[0];
    Text box = new Text(parent, SWT.SEARCH | SWT.ICON_SEARCH | SWT.ICON_CANCEL);
    box.setMessage("Find equipment");
    GridDataFactory.fillDefaults().grab(true, false).applyTo(box);
    Gallery<Sized> made =
        new Gallery<>(
            parent,
            List.of(
                ListColumn.text("Equipment", each -> each.offer.title()),
                ListColumn.text("Kind", each -> kindOf(each.offer))),
            each -> Addition.bodiesOf(each.offer, each.values));
    form.moveBelow(null);
    gallery = Optional.of(made);
    search = Optional.of(box);
    SortedList<Sized> listing = made.listing();
    listing.show(offers.stream().map(each -> new Sized(each, Entry.EMPTY)).toList());
    listing.select(row -> offer.equals(Optional.of(row.offer)));
    listing.filterBy(box);
    listing.onSelection(rows -> pick(rows.stream().findFirst()));
    box.addListener(
        SWT.Modify,
        event ->
            pick(
                listing.selection().stream()
                    .findFirst()
                    .or(() -> listing.shown().stream().findFirst())));
    box.addListener(
        SWT.KeyDown,
        event -> {
          if (event.keyCode == SWT.ARROW_DOWN) {
            listing.table().setFocus();
          }
        });
  }

  @Override
  protected void focus(Form shown) {
    pick(Optional.of(new Sized(offers.get(0), Entry.EMPTY)));
    search.ifPresent(Text::setFocus);
  }

  private static String kindOf(Offer offer) {
    return Sentences.title(offer.use().name()) + (offer instanceof Saved ? " (library)" : "");
  }

  private void pick(Optional<Sized> row) {
    if (row.map(Sized::offer).equals(offer)) {
      return;
    }
    session.document().endTrial();
    offer = row.map(Sized::offer);
    typed = Entry.EMPTY;
    placed = false;
    hasFiles = false;
    refusal = Optional.empty();
    robot =
        offer.flatMap(
            own ->
                own.use() == EquipmentType.Use.TOOL
                    ? current
                    : selected.filter(any -> own.use() == EquipmentType.Use.CARRIER));
    try {
      if (offer.isPresent() && offer.get() instanceof Saved saved) {
        prepare(saved);
      }
      findRoom();
    } catch (InputException e) {
      refusal = Optional.ofNullable(e.getMessage());
    }
    gallery.ifPresent(
        shown -> shown.listing().select(each -> offer.equals(Optional.of(each.offer))));
    refresh();
    if (offer.filter(own -> own.use() == EquipmentType.Use.FIXTURE).isPresent()) {
      editor.fitWithRoom();
    }
  }

  /**
   * Meshes are not read before Finish, since waiting for them would swallow what is being typed.
   */
  private void prepare(Saved saved) throws InputException {
    hasFiles = saved.hasFiles();
    if (!hasFiles) {
      saved.requireSound();
    } else if (!editor.hasFile()) {
      throw new InputException(
          "save the cell first, since this piece's meshes are copied to beside its file");
    }
  }

  private void findRoom() throws InputException {
    if (!placed && offer.isPresent() && offer.get().use() != EquipmentType.Use.TOOL) {
      Pose free =
          hasFiles
              ? new Pose(Insertion.freeSpot(start, MESH_RING), Rotation.IDENTITY)
              : FloorSpace.placeFor(start.cell(), offer.get(), typed);
      position = free.position();
      turnDegrees = Math.rint(Math.toDegrees(free.rotation().rollPitchYaw().z()));
    }
  }

  @Override
  protected List<Field> fields() {
    List<Field> fields = new ArrayList<>();
    if (offer.isEmpty()) {
      gallery.ifPresent(shown -> shown.feature(Optional.empty(), ""));
      return fields;
    }
    Offer own = offer.get();
    Entry values = addition(own).valuesIn(start);
    gallery.ifPresent(
        shown ->
            shown.feature(
                Optional.of(new Sized(own, values)),
                own.description() + (own instanceof Saved ? "" : "\n" + own.source())));
    fields.add(
        Field.text("Name", name, text -> name = text)
            .explained("The name of the piece in the Outline.")
            .hinted("Default (its type)"));
    if (own.use() != EquipmentType.Use.FIXTURE && current.isPresent()) {
      fields.add(robotField(own.use() == EquipmentType.Use.TOOL));
    }
    if (own.use() != EquipmentType.Use.TOOL && robot.isEmpty()) {
      fields.addAll(place());
    }
    fields.addAll(ParameterFields.of(own.parameters(), values, this::set));
    unreadable.forEach(note -> fields.add(Field.note(Sentences.of(note))));
    return fields;
  }

  private void set(Parameter parameter, Entry value) {
    typed = typed.withSame(Key.of(parameter.name(), ValueType.TEXT), value);
    try {
      findRoom();
    } catch (InputException unfitting) {
      // The trial of the edit tells the cause, until the user has mended one of the sizes.
    }
  }

  private Field robotField(boolean held) {
    Stream<Optional<Item>> none = held ? Stream.empty() : Stream.of(Optional.empty());
    return Field.choice(
            held ? "Robot" : "Carries",
            Optional.of(robot),
            Stream.concat(none, Item.all(start.root(), Kind.ROBOT).stream().map(Optional::of))
                .toList(),
            each -> each.map(item -> item.name(start.root())).orElse(NO_ROBOT),
            each -> robot = each)
        .explained(
            held ? "The robot that gets this tool." : "The robot that is stood on this piece.");
  }

  private List<Field> place() {
    double[] millimetres =
        DoubleStream.of(position.x(), position.y(), position.z())
            .map(Figures.UNITS::fromMetres)
            .toArray();
    return List.of(
        Field.numbers(
                "Position (mm)",
                List.of(millimetres),
                3,
                Amount.Measure.LENGTH,
                change -> {
                  double[] xyz = change.apply(millimetres);
                  position = new Vector3(xyz[0], xyz[1], xyz[2]).times(Figures.UNITS.toMetres(1));
                  placed = true;
                })
            .explained("The x, y and z of the piece's origin in the cell."),
        Field.number(
                "Turn (°)",
                turnDegrees,
                degrees -> {
                  turnDegrees = degrees;
                  placed = true;
                })
            .explained("How far the piece is turned about the vertical."));
  }

  private Addition addition(Offer own) {
    Pose pose = new Pose(position, Rotation.about(Vector3.Z, Math.toRadians(turnDegrees)));
    return new Addition(
        own,
        typed,
        Optional.of(name).filter(given -> !given.isEmpty()),
        robot,
        Optional.of(new Placement(Optional.empty(), pose)).filter(any -> robot.isEmpty()));
  }

  @Override
  protected Edit edit() throws InputException {
    if (refusal.isPresent()) {
      throw new InputException(refusal.get());
    }
    Addition addition =
        addition(offer.orElseThrow(() -> new InputException("pick a piece from the list")));
    return hasFiles ? addition.withFiles(ILog.get()::warn) : addition;
  }
}
