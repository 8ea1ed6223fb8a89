package org.armspan.ui.commands;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.armspan.document.draft.Draft;
import org.armspan.document.edit.Edit;
import org.armspan.document.edit.Item;
import org.armspan.document.edit.Kind;
import org.armspan.document.edit.OwnFrames;
import org.armspan.document.edit.Placing;
import org.armspan.document.equipment.Parts;
import org.armspan.io.InputException;
import org.armspan.io.key.Amount;
import org.armspan.scene.feature.Mating;
import org.armspan.scene.feature.Snap;
import org.armspan.ui.editor.Pictures;
import org.armspan.ui.forms.Field;
import org.armspan.ui.help.ManualPage;
import org.armspan.ui.scene.Annotation;
import org.armspan.ui.scene.PickedPoint;
import org.armspan.ui.session.Aspect;
import org.armspan.ui.session.CellSession;
import org.armspan.ui.session.Figures;
import org.armspan.ui.session.PickMode;

/** Lays a face of a body on another face, or puts one of its axes on another axis. */
final class AlignPickMode implements PickMode {
  /** What is aligned. */
  enum By {
    FACES("Face to face", "flat face"),
    AXES("Axis to axis", "hole, cylinder or straight edge");

    private final String title;
    private final String noun;

    By(String title, String noun) {
      this.title = title;
      this.noun = noun;
    }
  }

  private final CellSession session;
  private final List<Snap> picks = new ArrayList<>();
  private By by;
  private Mating mating = Mating.PLAIN;
  private List<Item> moved = List.of();

  /** The cell as this alignment found it, and as it left it. */
  private Draft before;

  private Draft after;

  AlignPickMode(CellSession session, By by) {
    this.session = session;
    this.by = by;
    before = session.draft();
    after = before;
  }

  @Override
  public String title() {
    return "Aligning";
  }

  @Override
  public ManualPage manualPage() {
    return ManualPage.ALIGNING;
  }

  @Override
  public String prompt() {
    return switch (picks.size()) {
      case 0 -> "Click on a " + by.noun + " of what is to move.";
      case 1 -> "Click on the " + by.noun + " that it is to meet.";
      default ->
          "Aligned. Adjust it in Properties, or click on the next " + by.noun + " that is to move.";
    };
  }

  @Override
  public PickedPoint.Aim aim() {
    return by == By.FACES ? PickedPoint.Aim.FACE : PickedPoint.Aim.AXIS;
  }

  @Override
  public List<Annotation> annotations() {
    return picks.size() == 1
        ? List.of(
            new Annotation.Polyline(picks.get(0).outline(), "", true),
            new Annotation.Mark(picks.get(0).point(), "moves"))
        : List.of();
  }

  @Override
  public List<Field> fields() {
    Mating now = mating;
    return List.of(
        Field.choice(
                "Align", Optional.of(by), List.of(By.values()), own -> own.title, this::switchTo)
            .explained("Align the faces first and then the axes, which keeps the faces together."),
        Field.numbers(
                by == By.FACES ? "Gap (mm)" : "Shift (mm)",
                List.of(new double[] {Figures.UNITS.fromMetres(now.gap())}),
                3,
                Amount.Measure.LENGTH,
                typed ->
                    set(
                        new Mating(
                            now.flipped(),
                            now.together(),
                            Figures.UNITS.toMetres(
                                typed.apply(new double[] {Figures.UNITS.fromMetres(now.gap())})[0]),
                            now.turn())))
            .explained(
                by == By.FACES
                    ? "The distance to leave between the faces."
                    : "How far to slide it along the axis."),
        Field.number(
                "Turn (°)",
                Math.toDegrees(now.turn()),
                typed ->
                    set(
                        new Mating(
                            now.flipped(), now.together(), now.gap(), Math.toRadians(typed))))
            .explained(by == By.FACES ? "About the centre of the face." : "About the axis."),
        Field.flag(
                "Flip",
                now.flipped(),
                on -> set(new Mating(on, now.together(), now.gap(), now.turn())))
            .explained(
                by == By.FACES
                    ? "The faces are flush, and look the same way."
                    : "Turns it end for end."),
        Field.flag(
                "Centres meet",
                now.together(),
                on -> set(new Mating(now.flipped(), on, now.gap(), now.turn())))
            .explained(
                by == By.FACES
                    ? "Also slides it until the centres of the faces meet."
                    : "Also slides it until the two rims meet, facing each other."));
  }

  @Override
  public boolean take(PickedPoint spot) throws InputException {
    Optional<Item> clicked = spot.part().flatMap(part -> Pictures.itemOf(session.draft(), part));
    if (picks.size() == 1 && session.draft() == before) {
      if (clicked.filter(item -> carries(moved, item)).isPresent()) {
        throw new InputException("that would move too; click on something that stays where it is");
      }
      picks.add(spot.snap());
      after = before;
      set(mating);
      return true;
    }
    Item item =
        clicked
            .filter(any -> spot.snap().kind() != Snap.Kind.FLOOR)
            .orElseThrow(() -> new InputException("first click on the body that is to move"));
    List<Item> selected =
        session.selection().stream()
            .filter(own -> own.kind().isPlaced() && own.kind() != Kind.TOOL)
            .toList();
    moved = carries(selected, item) ? selected : List.of(wholeOf(item));
    session.document().select(moved);
    before = session.draft();
    mating = picks.size() == 2 ? Mating.PLAIN : mating;
    picks.clear();
    picks.add(spot.snap());
    return true;
  }

  /** The shape of a tool is moved on its flange, and equipment as a whole. */
  private Item wholeOf(Item item) {
    return item.within(Kind.TOOL).isPresent()
        ? item
        : Parts.headOf(session.root(), item.outermost()).orElse(item.outermost());
  }

  private boolean carries(List<Item> carriers, Item item) {
    return OwnFrames.posedBy(session.root(), carriers).stream()
        .anyMatch(own -> item.isCarriedBy(own, session.root()));
  }

  private void switchTo(By next) {
    by = next;
    mating = Mating.PLAIN;
    picks.clear();
    session.tell(Aspect.VIEW);
  }

  /** Aligns anew from where the body was, unless something else has changed the cell since. */
  private void set(Mating next) throws InputException {
    mating = next;
    if (picks.size() == 2 && session.draft() == after) {
      Edit moving =
          Placing.moving(moved, next.motion(picks.get(0).feature(), picks.get(1).feature()));
      session.document().apply("Align", draft -> moving.applyTo(before));
      after = session.draft();
    }
    session.tell(Aspect.VIEW);
  }
}
