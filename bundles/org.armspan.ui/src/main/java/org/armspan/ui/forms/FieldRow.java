package org.armspan.ui.forms;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.armspan.base.NumberText;
import org.armspan.io.InputException;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.widgets.WidgetFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.RGB;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.ColorDialog;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Scale;
import org.eclipse.swt.widgets.Text;

/** The widgets of one {@link Field}. */
final class FieldRow {
  private static final RGB REFUSAL = new RGB(224, 62, 62);

  /** In points. The boxes share what room there is, and must not ask for more. */
  private static final int LEAST_WIDTH = 20;

  /** Of a slider, for each unit of its value. */
  private static final int NOTCHES = 10;

  private static final int END_WIDTH = 36;
  private static final int VALUE_WIDTH = 52;

  private final Form.Timing timing;
  private final Runnable entered;
  private final List<Control> cells = new ArrayList<>();
  private final List<Box> boxes = new ArrayList<>();
  private final Label refusal;
  private Field field;
  private Optional<String> fault = Optional.empty();

  /** What each box was last given or had entered; a box that differs is being typed in. */
  private List<String> settled;

  private String explained = "";
  private Optional<Label> caption = Optional.empty();
  private boolean filling;
  private boolean leaving;

  private record Box(Control control, Supplier<String> text, Consumer<String> fill) {}

  FieldRow(Composite body, Field field, Form.Timing timing, Runnable entered) {
    this.field = field;
    this.timing = timing;
    this.entered = entered;
    int earlier = body.getChildren().length;
    if (field.style() == Field.Style.HEADING || field.style() == Field.Style.NOTE) {
      addText(body);
    } else {
      boolean wide =
          field.label().isEmpty()
              && (field.style() == Field.Style.SLIDER || field.options().size() > 2);
      Composite parent = field.style() == Field.Style.SLIDER ? wholeRow(body) : body;
      if (!wide) {
        addCaption(parent);
      }
      Composite line = new Composite(parent, SWT.NONE);
      addBoxes(line);
      boolean even = field.style() != Field.Style.COLOUR && field.style() != Field.Style.SLIDER;
      GridLayoutFactory.fillDefaults()
          .numColumns(Math.min(wide ? 6 : 4, line.getChildren().length))
          .equalWidth(even)
          .spacing(3, 3)
          .applyTo(line);
      stretched().span(wide ? 2 : 1, 1).applyTo(line);
    }
    refusal = new Label(body, SWT.WRAP);
    refusal.setForeground(new Color(REFUSAL));
    stretched().span(2, 1).applyTo(refusal);
    Stream.of(body.getChildren()).skip(earlier).forEach(cells::add);
    settled = texts();
    setFault(Optional.empty());
  }

  /** A slider needs the room that the labels of other rows take. */
  private static Composite wholeRow(Composite body) {
    Composite row = new Composite(body, SWT.NONE);
    GridLayoutFactory.fillDefaults().numColumns(2).applyTo(row);
    stretched().span(2, 1).applyTo(row);
    return row;
  }

  Field field() {
    return field;
  }

  Optional<String> fault() {
    return fault;
  }

  /** Shows a field that is like the present one, and says whether the row's height may change. */
  boolean show(Field next) {
    boolean other = !next.values().equals(field.values());
    boolean resized = other && (field.style() == Field.Style.NOTE || fault.isPresent());
    field = next;
    if (other && timing == Form.Timing.WHEN_DONE) {
      setFault(Optional.empty());
    }
    boolean beingTyped = timing == Form.Timing.AT_ONCE && hasFocus();
    if (texts().equals(settled)
        && !beingTyped
        && (fault.isEmpty() || timing == Form.Timing.WHEN_DONE)) {
      fill();
    }
    boxes.forEach(box -> hint(box.control, next.hint()));
    explain(next.explanation());
    return resized;
  }

  private void explain(String explanation) {
    if (!explanation.equals(explained)) {
      explained = explanation;
      controls().forEach(control -> control.setToolTipText(escaped(explanation)));
    }
  }

  /** The label, the boxes and the buttons. */
  Stream<Control> controls() {
    return cells.stream().flatMap(FieldRow::leavesOf);
  }

  private static Stream<Control> leavesOf(Control control) {
    return control instanceof Composite parent && !(control instanceof Combo)
        ? Stream.of(parent.getChildren()).flatMap(FieldRow::leavesOf)
        : Stream.of(control);
  }

  private void hint(Control box, String hint) {
    if (!hint.equals(Objects.toString(box.getData("hint"), ""))) {
      box.setData("hint", hint);

      // A hint of as many parts as there are boxes labels each of them.
      List<String> parts = boxes.size() == 1 ? List.of(hint) : List.of(hint.split(", "));
      if (box instanceof Text text && parts.size() == boxes.size()) {
        text.setMessage(parts.get(boxes.stream().map(Box::control).toList().indexOf(box)));
      }
    }
  }

  /** Wraps the label if it is wider than so many points. */
  void limitCaption(int width) {
    caption.ifPresent(
        label ->
            ((GridData) label.getLayoutData()).widthHint =
                label.computeSize(SWT.DEFAULT, SWT.DEFAULT, false).x > width ? width : SWT.DEFAULT);
  }

  void moveToEnd() {
    cells.forEach(cell -> cell.moveBelow(null));
  }

  void dispose() {
    filling = true;
    cells.forEach(Control::dispose);
  }

  boolean hasFocus() {
    return boxes.stream().anyMatch(box -> box.control.isFocusControl());
  }

  boolean focus() {
    for (Box box : boxes) {
      if (box.control instanceof Text text) {
        text.selectAll();
        return text.setFocus();
      }
    }
    return false;
  }

  /** Enters the boxes, if any has changed. */
  void enter() {
    enter(field);
  }

  private void enter(Field into) {
    if (!filling && !refusal.isDisposed() && !texts().equals(settled)) {
      List<String> typed = texts();
      // What was not typed is passed as the field has it, though the box may spell it otherwise.
      List<String> values =
          IntStream.range(0, typed.size())
              .mapToObj(
                  i ->
                      typed.get(i).equals(settled.get(i)) && fault.isEmpty()
                          ? into.values().get(i)
                          : withAddition(into.values().get(i), typed.get(i)))
              .toList();
      settled = typed;
      send(into, values);
    }
  }

  /** {@code +50} adds to the number that a box had, unless each key has already replaced that. */
  private String withAddition(String old, String typed) {
    return timing == Form.Timing.WHEN_DONE
            && old.matches("-?[\\d.]+")
            && typed.matches("\\s*\\+\\s*[-−\\d.,(].*")
        ? old + typed
        : typed;
  }

  private void send(Field into, List<String> values) {
    Optional<String> outcome = Optional.empty();
    try {
      into.entry().accept(values);
    } catch (InputException | IllegalArgumentException e) {
      outcome = Optional.of(Sentences.of(String.valueOf(e.getMessage())));
    }
    if (!refusal.isDisposed()) {
      setFault(outcome);
      if (outcome.isPresent() && timing == Form.Timing.WHEN_DONE) {
        fill();
      }
      if (leaving) {
        // The callback may dispose of widgets, which is not safe while the focus is on its way.
        later(entered);
      } else {
        entered.run();
      }
    }
  }

  private void fill() {
    filling = true;
    for (int i = 0; i < boxes.size(); i++) {
      if (field.style() == Field.Style.SLIDER
          || !boxes.get(i).text.get().equals(field.values().get(i))) {
        boxes.get(i).fill.accept(field.values().get(i));
      }
    }
    filling = false;
    settled = texts();
  }

  private List<String> texts() {
    return boxes.stream().map(box -> box.text.get()).toList();
  }

  private void setFault(Optional<String> next) {
    fault = next;
    boolean shown = next.isPresent() && timing == Form.Timing.WHEN_DONE;
    refusal.setText(escaped(next.orElse("")));
    refusal.setVisible(shown);
    ((GridData) refusal.getLayoutData()).exclude = !shown;
  }

  private void addCaption(Composite body) {
    Label label =
        WidgetFactory.label(SWT.WRAP)
            .text(escaped(field.label()))
            .layoutData(new GridData())
            .create(body);
    label.addListener(
        SWT.MouseUp,
        event ->
            boxes.stream()
                .findFirst()
                .ifPresent(
                    box -> {
                      if (!focus()) {
                        box.control.setFocus();
                      }
                    }));
    caption = Optional.of(label);
  }

  private void addText(Composite body) {
    Label label = new Label(body, SWT.WRAP);
    if (field.style() == Field.Style.HEADING) {
      label.setText(escaped(field.label()));
      label.setFont(JFaceResources.getFontRegistry().getBold(JFaceResources.DIALOG_FONT));
    } else {
      boxes.add(
          new Box(
              label,
              () -> Objects.toString(label.getData(), ""),
              text -> {
                label.setData(text);
                label.setText(escaped(text));
              }));
    }
    stretched().span(2, 1).indent(0, 5).applyTo(label);
  }

  private void addBoxes(Composite line) {
    switch (field.style()) {
      case CHOICE -> addCombo(new Combo(line, SWT.READ_ONLY));
      case SUGGESTION -> typedIn(addCombo(new Combo(line, SWT.DROP_DOWN)));
      case FLAG -> {
        Button flag = WidgetFactory.button(SWT.CHECK).onSelect(event -> enter()).create(line);
        boxes.add(
            new Box(
                flag,
                () -> Boolean.toString(flag.getSelection()),
                text -> flag.setSelection(Boolean.parseBoolean(text))));
      }
      case BUTTONS ->
          field
              .options()
              .forEach(
                  label ->
                      WidgetFactory.button(SWT.PUSH)
                          .text(escaped(label))
                          .onSelect(event -> send(field, List.of(label)))
                          .layoutData(stretched().create())
                          .create(line));
      case COLOUR -> {
        Text text = addBox(line);
        WidgetFactory.button(SWT.PUSH)
            .text("Choose…")
            .onSelect(event -> chooseColour(text))
            .create(line);
      }
      case SLIDER -> addSlider(line);
      default -> field.values().forEach(value -> addBox(line));
    }
  }

  private Text addBox(Composite line) {
    Text text = new Text(line, SWT.BORDER);
    stretched().applyTo(text);
    boxes.add(
        new Box(
            text,
            text::getText,
            value -> {
              boolean whole =
                  text.isFocusControl() && text.getSelectionCount() == text.getCharCount();
              text.setText(value);
              if (whole) {
                text.selectAll();
              }
            }));
    // The click that gives it the focus selects all, as Tab does, so that typing replaces the
    // value.
    boolean[] fresh = {false};
    text.addListener(SWT.FocusIn, event -> fresh[0] = true);
    text.addListener(SWT.KeyDown, event -> fresh[0] = false);
    text.addListener(
        SWT.MouseUp,
        event -> {
          if (fresh[0] && text.getSelectionCount() == 0) {
            text.selectAll();
          }
          fresh[0] = false;
        });
    typedIn(text);
    return text;
  }

  private void addSlider(Composite line) {
    double lower = Double.parseDouble(field.options().get(0));
    Label from = WidgetFactory.label(SWT.RIGHT).text(field.options().get(0)).create(line);
    Scale scale = new Scale(line, SWT.HORIZONTAL);
    Label to = WidgetFactory.label(SWT.NONE).text(field.options().get(1)).create(line);
    Text text = addBox(line);
    scale.setMaximum((int) Math.round(NOTCHES * (Double.parseDouble(to.getText()) - lower)));
    scale.setIncrement(NOTCHES);
    scale.setPageIncrement(10 * NOTCHES);
    stretched().applyTo(scale);
    Stream.of(from, to)
        .forEach(GridDataFactory.swtDefaults().hint(END_WIDTH, SWT.DEFAULT)::applyTo);
    GridDataFactory.swtDefaults().hint(VALUE_WIDTH, SWT.DEFAULT).applyTo(text);
    scale.addListener(
        SWT.Selection,
        event -> {
          text.setText(NumberText.brief(lower + (double) scale.getSelection() / NOTCHES, 1));
          enter();
        });
    Box typed = boxes.remove(0);
    boxes.add(
        new Box(
            text,
            typed.text,
            value -> {
              typed.fill.accept(value);
              scale.setSelection((int) Math.round(NOTCHES * (Double.parseDouble(value) - lower)));
            }));
  }

  private Combo addCombo(Combo combo) {
    combo.setItems(field.options().toArray(String[]::new));
    stretched().applyTo(combo);
    boxes.add(
        new Box(
            combo,
            combo::getText,
            value -> {
              combo.deselectAll();
              combo.setText(value);
            }));
    combo.addListener(SWT.Selection, event -> enter());
    // Scrolling the form must not change what passes under the pointer.
    combo.addListener(SWT.MouseVerticalWheel, event -> event.doit = false);
    return combo;
  }

  private void typedIn(Control box) {
    box.setData(this);
    if (timing == Form.Timing.AT_ONCE) {
      box.addListener(SWT.Modify, event -> enter());
      return;
    }
    box.addListener(SWT.DefaultSelection, event -> enter());
    box.addListener(SWT.FocusOut, event -> leave());
    box.addListener(
        SWT.KeyDown,
        event -> {
          if (event.keyCode == SWT.ESC) {
            fill();
          }
        });
  }

  /** Where the focus goes is known only later, and by then the row may show another field. */
  private void leave() {
    Field left = field;
    if (left.style() != Field.Style.TOGETHER) {
      leaving = true;
      enter(left);
      leaving = false;
      return;
    }
    later(
        () -> {
          if (!hasFocus()) {
            enter(left);
          }
        });
  }

  private void chooseColour(Text text) {
    ColorDialog dialog = new ColorDialog(text.getShell());
    String old = text.getText().matches("#(\\p{XDigit}{2}){3,4}") ? text.getText() : "#a8b3bf";
    int rgb = Integer.parseInt(old, 1, 7, 16);
    dialog.setRGB(new RGB(rgb >> 16, rgb >> 8 & 0xff, rgb & 0xff));
    RGB chosen = dialog.open();
    if (chosen != null && !text.isDisposed()) {
      text.setText(
          String.format(
              Locale.ROOT,
              "#%02x%02x%02x%s",
              chosen.red,
              chosen.green,
              chosen.blue,
              old.substring(7)));
      enter();
    }
  }

  private void later(Runnable action) {
    refusal
        .getDisplay()
        .asyncExec(
            () -> {
              if (!refusal.isDisposed()) {
                action.run();
              }
            });
  }

  private static GridDataFactory stretched() {
    return GridDataFactory.fillDefaults()
        .align(SWT.FILL, SWT.CENTER)
        .grab(true, false)
        .hint(LEAST_WIDTH, SWT.DEFAULT);
  }

  private static String escaped(String text) {
    return LegacyActionTools.escapeMnemonics(text);
  }
}
