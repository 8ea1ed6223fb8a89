package org.armspan.ui.robots;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Supplier;
import org.armspan.base.NumberText;
import org.armspan.catalogue.Catalogue;
import org.armspan.catalogue.find.ArmFilter;
import org.armspan.catalogue.find.ArmNames;
import org.armspan.cell.Placement;
import org.armspan.cell.Robot;
import org.armspan.cell.RobotModel;
import org.armspan.io.LoadOptions;
import org.armspan.kinematics.Pose;
import org.armspan.scene.SceneBody;
import org.armspan.ui.forms.Field;
import org.armspan.ui.forms.Form;
import org.armspan.ui.forms.Gallery;
import org.armspan.ui.forms.ListColumn;
import org.armspan.ui.forms.SortedList;
import org.armspan.ui.session.Figures;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.widgets.WidgetFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;

/** The arms of the catalogue with their pictures, under a search box and the filters. */
public final class RobotPicker {
  /** In points: the width that shows all its columns. */
  public static final int WIDTH = 1000;

  private final FilterFields filters = new FilterFields();
  private final Map<Form, Supplier<List<Field>>> forms = new LinkedHashMap<>();
  private final Composite line;
  private final Text search;
  private final Gallery<Catalogue.Entry> gallery;
  private final Label count;
  private final Runnable changed;
  private Optional<Catalogue.Entry> chosen = Optional.empty();

  /**
   * Adds its widgets to a grid of one column.
   *
   * @param changed told whenever another arm may be chosen
   * @param confirmed told of Enter and of a double click
   */
  public RobotPicker(Composite parent, Runnable changed, Runnable confirmed) {
    this.changed = changed;
    line = row(parent, 2);
    search =
        WidgetFactory.text(SWT.SEARCH | SWT.ICON_SEARCH)
            .message("Search by maker or model")
            .layoutData(GridDataFactory.fillDefaults().grab(true, false).create())
            .create(line);
    Composite fields = row(parent, 3);
    addForm(fields, filters::sorts);
    addForm(fields, filters::sizes);
    addForm(fields, () -> List.of(filters.mounting()));
    gallery = new Gallery<>(parent, columns(), RobotPicker::bodiesOf);
    count = WidgetFactory.label(SWT.NONE).create(parent);
    GridDataFactory.fillDefaults().grab(true, false).hint(0, SWT.DEFAULT).applyTo(count);
    SortedList<Catalogue.Entry> list = gallery.listing();
    list.onSelection(arms -> choose(arms.stream().findFirst()));
    list.table().addListener(SWT.DefaultSelection, event -> confirmed.run());
    search.addListener(SWT.DefaultSelection, event -> confirmed.run());
    search.addListener(SWT.KeyDown, this::step);
    search.addListener(
        SWT.Modify,
        event -> {
          filters.setWords(search.getText());
          chosen = Optional.empty();
          refresh();
        });
  }

  /** Has room for one button beside the search box. */
  public Composite searchLine() {
    return line;
  }

  /** Shows all arms, with the one of a name selected, or else the first. */
  public void start(String name) {
    chosen = Catalogue.entry(name.toLowerCase(Locale.ROOT));
    refresh();
  }

  public void focus() {
    search.setFocus();
    gallery.listing().table().showSelection();
  }

  /** The catalogue's name for the arm that is selected. */
  public Optional<String> chosen() {
    return chosen.map(Catalogue.Entry::name);
  }

  private static Composite row(Composite parent, int columns) {
    Composite row = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().numColumns(columns).applyTo(row);
    GridDataFactory.fillDefaults().grab(true, false).applyTo(row);
    return row;
  }

  private void addForm(Composite parent, Supplier<List<Field>> fields) {
    Form form = new Form(parent, Form.Timing.AT_ONCE, this::refresh).withoutStrip();
    form.show(fields.get());
    GridDataFactory.fillDefaults()
        .grab(true, false)
        .hint(0, form.height(WIDTH / 3))
        .applyTo(form.control());
    forms.put(form, fields);
  }

  private void refresh() {
    forms.forEach((form, fields) -> form.show(fields.get()));
    ArmFilter filter = filters.filter();
    List<Catalogue.Entry> arms = filter.arms();
    boolean mistyped = ArmNames.having(filter.words(), ArmFilter.catalogue()).isEmpty();
    if (mistyped) {
      arms = ArmNames.near(filter.words(), filter.withWords("").arms());
    } else if (filter.words().isBlank()) {
      // The arms of the solvers' papers cannot be bought, so they show only when asked for.
      arms = arms.stream().filter(arm -> arm.kind().isPresent()).toList();
    }
    String sentence =
        mistyped && !arms.isEmpty()
            ? "No arm has these words, but these names are near."
            : NumberText.count(arms.size(), "arm");
    count.setText(
        forms.keySet().stream()
            .flatMap(form -> form.fault().stream())
            .findFirst()
            .map(LegacyActionTools::escapeMnemonics)
            .orElse(sentence));
    gallery.listing().show(arms);
    List<Catalogue.Entry> shown = gallery.listing().shown();
    choose(chosen.filter(shown::contains).or(() -> shown.stream().findFirst()));
  }

  /** The arrow keys walk the list while the search box keeps the focus. */
  private void step(Event key) {
    List<Catalogue.Entry> shown = gallery.listing().shown();
    if (chosen.isPresent() && (key.keyCode == SWT.ARROW_DOWN || key.keyCode == SWT.ARROW_UP)) {
      int next = shown.indexOf(chosen.get()) + (key.keyCode == SWT.ARROW_DOWN ? 1 : -1);
      choose(Optional.of(shown.get(Math.max(0, Math.min(shown.size() - 1, next)))));
      key.doit = false;
    }
  }

  private void choose(Optional<Catalogue.Entry> arm) {
    chosen = arm;
    gallery.listing().select(each -> arm.equals(Optional.of(each)));
    gallery.feature(arm, arm.map(RobotPicker::captionOf).orElse(""));
    changed.run();
  }

  private static List<ListColumn<Catalogue.Entry>> columns() {
    return List.of(
        ListColumn.text("Maker", Catalogue.Entry::maker),
        ListColumn.text("Model", Catalogue.Entry::model),
        ListColumn.number(
            "Payload", Catalogue.Entry::payload, mass -> NumberText.brief(mass, 1) + " kg"),
        ListColumn.number(
            "Reach",
            Catalogue.Entry::reach,
            reach -> NumberText.brief(Figures.UNITS.fromMetres(reach), 0) + " mm"),
        ListColumn.number(
            "Axes", arm -> OptionalDouble.of(arm.axes()), axes -> NumberText.brief(axes, 0)),
        ListColumn.text("Kind", arm -> arm.kind().map(FilterFields::titleOf).orElse("")));
  }

  private static String captionOf(Catalogue.Entry arm) {
    List<String> ways =
        arm.mountings().stream().map(way -> way.name().toLowerCase(Locale.ROOT)).toList();
    return String.join(
        "\n",
        arm.name(),
        "Mountings: " + known(String.join(", ", ways)),
        "Controller: " + known(arm.controller()),
        arm.language().isEmpty()
            ? "To export, first fill in Program > Controller"
            : "Exports to " + arm.language());
  }

  private static String known(String text) {
    return text.isEmpty() ? "not known" : text;
  }

  private static List<SceneBody> bodiesOf(Catalogue.Entry arm) {
    RobotModel model = Catalogue.model(arm.name(), LoadOptions.Detail.VISUAL).orElseThrow();
    Robot robot =
        new Robot(
            arm.name(),
            model,
            Placement.inCell(Pose.IDENTITY),
            List.of(),
            Catalogue.home(arm.name()));
    List<Pose> motions = model.linkage().motions(robot.restPosture());
    return model.links().stream()
        .map(link -> SceneBody.of(robot, link, motions.get(link.carrier())))
        .toList();
  }
}
