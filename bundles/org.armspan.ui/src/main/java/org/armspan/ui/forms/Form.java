package org.armspan.ui.forms;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.armspan.ui.session.CellSession;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;

/** Shows {@link Field}s, and enters what the user types in them. */
public final class Form {
  /** When typed text is entered. */
  public enum Timing {
    /** On Enter, and when the box is left. Text that is refused is taken back. */
    WHEN_DONE,
    /** At each key. Text that is refused stays, as the form's {@link #fault}. */
    AT_ONCE
  }

  private static final int LEAST_SCROLLED = 60;

  /** Of a view's width. One long label must not leave all the boxes too narrow to read. */
  private static final double CAPTION_SHARE = 0.36;

  private static final int LEAST_CAPTION = 100;

  private final Composite whole;
  private final ExplanationStrip strip;
  private final ScrolledComposite scroller;
  private final Composite body;
  private final Timing timing;
  private final Runnable entered;
  private final List<FieldRow> rows = new ArrayList<>();
  private boolean explaining;

  /** A form that calls back after each entry, accepted or not. */
  public Form(Composite parent, Timing timing, Runnable entered) {
    this.timing = timing;
    this.entered = entered;
    whole = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(whole);
    scroller = new ScrolledComposite(whole, SWT.V_SCROLL);
    GridDataFactory.fillDefaults().grab(true, true).applyTo(scroller);
    strip = new ExplanationStrip(whole, timing == Timing.AT_ONCE);
    body = new Composite(scroller, SWT.NONE);
    GridLayoutFactory.fillDefaults().numColumns(2).margins(8, 6).spacing(8, 3).applyTo(body);
    scroller.setContent(body);
    scroller.setExpandHorizontal(true);
    scroller.setExpandVertical(true);
    scroller.setShowFocusedControl(true);
    scroller.addListener(SWT.Resize, event -> fit());
  }

  /**
   * One of several small forms in a dialog, whose fields are explained by their tool tips alone.
   */
  public Form withoutStrip() {
    strip.remove();
    return this;
  }

  /** A form for a view: each finished entry takes effect, and a refusal shows under its field. */
  public Form(Composite parent, CellSession session) {
    this(parent, Timing.WHEN_DONE, session::tellNow);
  }

  /** Enters what is being typed in a form, as before saving. */
  public static void finishTyping(Display display) {
    Control focus = display.getFocusControl();
    if (focus != null && focus.getData() instanceof FieldRow row) {
      row.enter();
    }
  }

  public Control control() {
    return whole;
  }

  /** The height that shows all the fields, at a width. */
  public int height(int width) {
    return body.computeSize(width, SWT.DEFAULT).y + strip.keptHeight();
  }

  /** Keeps the widgets of the fields that are as before, so that typing is not disturbed. */
  public void show(List<Field> fields) {
    boolean rearranged = rows.size() != fields.size();
    List<FieldRow> old = new ArrayList<>(rows);
    rows.clear();
    for (Field field : fields) {
      Optional<FieldRow> kept = old.stream().filter(row -> row.field().isLike(field)).findFirst();
      rearranged |= kept.isEmpty() || old.indexOf(kept.get()) > 0;
      kept.ifPresent(old::remove);
      FieldRow row = kept.orElseGet(() -> newRow(field));
      rearranged |= row.show(field);
      rows.add(row);
    }
    old.forEach(FieldRow::dispose);
    if (rearranged) {
      rows.forEach(FieldRow::moveToEnd);
      fit();
    }
  }

  /** Why the text in a box is refused, if any is. */
  public Optional<String> fault() {
    return rows.stream().flatMap(row -> row.fault().stream()).findFirst();
  }

  /** Puts the focus in the first box, with its text selected. */
  public void focus() {
    if (rows.stream().noneMatch(FieldRow::focus)) {
      scroller.setFocus();
    }
  }

  private FieldRow newRow(Field field) {
    FieldRow row = new FieldRow(body, field, timing, this::afterEntry);
    row.controls()
        .forEach(
            control -> {
              control.addListener(SWT.FocusIn, event -> explainSoon());
              control.addListener(SWT.FocusOut, event -> explainSoon());
              control.addListener(SWT.Dispose, event -> explainSoon());
              if (timing == Timing.AT_ONCE) {
                control.addListener(SWT.MouseEnter, event -> strip.show(row.field().explanation()));
              }
            });
    return row;
  }

  /**
   * Once the focus has arrived. A button has only its tool tip, or it might move as it is pressed.
   */
  private void explainSoon() {
    if (!explaining) {
      explaining = true;
      Display.getCurrent()
          .asyncExec(
              () -> {
                explaining = false;
                strip.show(
                    whole.isDisposed()
                        ? ""
                        : rows.stream()
                            .filter(FieldRow::hasFocus)
                            .map(row -> row.field().explanation())
                            .findFirst()
                            .orElse(""));
              });
    }
  }

  private void afterEntry() {
    entered.run();
    if (!body.isDisposed()) {
      fit();
    }
  }

  private void fit() {
    // GTK complains of a scroll bar that has no room.
    Rectangle room = scroller.getClientArea();
    if (timing == Timing.WHEN_DONE) {
      rows.forEach(
          row -> row.limitCaption(Math.max(LEAST_CAPTION, (int) (CAPTION_SHARE * room.width))));
    }
    scroller.setMinHeight(
        room.height < LEAST_SCROLLED ? 0 : body.computeSize(room.width, SWT.DEFAULT).y);
    body.layout(true, true);
  }
}
