package org.armspan.ui.programs.guide;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.armspan.app.guide.GuideChoices;
import org.armspan.app.guide.GuidedStart;
import org.armspan.app.guide.WeldingGuide;
import org.armspan.document.edit.Kind;
import org.armspan.document.key.Keys;
import org.armspan.io.InputException;
import org.armspan.ui.forms.Field;
import org.armspan.ui.help.ManualPage;
import org.armspan.ui.session.CellSession;
import org.armspan.ui.session.Figures;

/** Asks for seams, or for a workpiece that has some. */
final class WeldingForm extends GuideForm {
  private enum Work {
    JOINT("Add a T-joint on a table"),
    CORNERS("The inside corners of a workpiece"),
    SEAMS("Seams that the cell has");

    private final String title;

    Work(String title) {
      this.title = title;
    }
  }

  /** In the order in which they were ticked. */
  private final Set<String> seams = new LinkedHashSet<>();

  private final Set<String> plates = new LinkedHashSet<>();
  private Work work;
  private double speed = Figures.UNITS.fromMetres(WeldingGuide.USUAL_SPEED);
  private boolean skipping;

  WeldingForm(CellSession session) {
    super(
        session,
        new JobTraits(
            "Welding",
            "Choose seams, or a workpiece whose inside corners are to be welded.",
            ManualPage.GUIDED_WELDING,
            WeldingGuide.USUAL_MODEL,
            "Add a MIG/MAG torch",
            GuideChoices::torchOf));
    plates.addAll(selected);
    session.selected(Kind.TARGET).stream()
        .flatMap(item -> item.in(draft.root()).text(Keys.GROUP).stream())
        .filter(GuideChoices.seams(draft)::contains)
        .forEach(seams::add);
    if (seams.isEmpty()) {
      robot().robot().ifPresent(name -> seams.addAll(GuideChoices.openSeams(draft, name)));
    }
    work = !plates.isEmpty() ? Work.CORNERS : seams.isEmpty() ? Work.JOINT : Work.SEAMS;
  }

  @Override
  protected List<Field> ownFields() {
    List<Field> fields = new ArrayList<>();
    fields.add(
        Field.choice(
                "Weld",
                Optional.of(work),
                List.of(Work.values()),
                each -> each.title,
                chosen -> work = chosen)
            .explained(
                "Armspan finds the inside corners of a workpiece itself. Make any other seam first, with Program > Pick a Seam."));
    fields.add(
        Field.number("Speed (mm/s)", speed, typed -> speed = typed)
            .explained("How fast the torch moves along a seam."));
    fields.add(
        Field.flag("Leave out seams that fail", skipping, on -> skipping = on)
            .explained(
                "The program then has the seams that this robot can weld, and the others are named below."));
    if (work == Work.SEAMS) {
      fields.add(Field.heading("Seams"));
      GuideChoices.seams(draft)
          .forEach(
              name ->
                  fields.add(
                      tick(name, seams)
                          .explained(
                              "The ticked seams are welded, in the order in which you tick them.")));
    } else if (work == Work.CORNERS) {
      fields.add(Field.heading("Plates of the workpiece"));
      Stream.concat(GuideChoices.parts(draft).stream(), plates.stream())
          .distinct()
          .forEach(
              name ->
                  fields.add(
                      tick(name, plates)
                          .explained(
                              "Tick each obstacle that is part of the workpiece, but not its table or its clamps.")));
    }
    return fields;
  }

  private static Field.Unexplained tick(String name, Set<String> ticked) {
    return Field.flag(
        name,
        ticked.contains(name),
        on -> {
          ticked.remove(name);
          if (on) {
            ticked.add(name);
          }
        });
  }

  @Override
  List<Click> clicks() {
    return List.of(
        new Click(
            "Click on the workpiece, or on one more of its plates.",
            (name, at) -> {
              work = Work.CORNERS;
              plates.add(name);
            }));
  }

  @Override
  GuidedStart guide() throws InputException {
    if (work == Work.SEAMS && seams.isEmpty()) {
      throw new InputException("tick a seam, or make one first with Program > Pick a Seam");
    } else if (work == Work.CORNERS && plates.isEmpty()) {
      throw new InputException("tick the plates of the workpiece, or click on them");
    }
    return new WeldingGuide(
        robot(),
        work == Work.SEAMS ? List.copyOf(seams) : List.of(),
        work == Work.CORNERS ? List.copyOf(plates) : List.of(),
        Figures.UNITS.toMetres(speed),
        skipping);
  }
}
