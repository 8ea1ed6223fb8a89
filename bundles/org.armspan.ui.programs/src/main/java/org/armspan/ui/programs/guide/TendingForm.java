package org.armspan.ui.programs.guide;

import java.util.List;
import java.util.Optional;
import org.armspan.app.guide.GuideChoices;
import org.armspan.app.guide.GuidedStart;
import org.armspan.app.guide.TendingGuide;
import org.armspan.cell.Handling;
import org.armspan.cell.Obstacle;
import org.armspan.ui.forms.Field;
import org.armspan.ui.help.ManualPage;
import org.armspan.ui.session.CellSession;

/** Asks for a blank, a machine, and where the finished part goes. */
final class TendingForm extends GuideForm {
  private Optional<String> part;
  private Optional<String> machine;
  private Optional<String> holder = Optional.empty();
  private Optional<String> onto;

  TendingForm(CellSession session) {
    super(
        session,
        new JobTraits(
            "Machine Tending",
            "The robot loads a blank through the door, starts the machine, and takes the part out.",
            ManualPage.GUIDED_TENDING,
            TendingGuide.USUAL_MODEL,
            NEW_GRIPPER,
            GuideChoices::gripperOf));
    part = selectedPart().or(() -> GuideChoices.likelyPart(draft));
    machine = GuideChoices.machines(draft).keySet().stream().findFirst();
    onto =
        draft.cell().obstacles().stream()
            .filter(own -> own.is(Handling.Role.SINK))
            .map(Obstacle::name)
            .findFirst();
  }

  @Override
  protected List<Field> ownFields() {
    List<String> surfaces = GuideChoices.surfaces(draft);
    return List.of(
        choice(
                "Blank",
                part,
                "Add round blanks on a table",
                GuideChoices.parts(draft),
                chosen -> part = chosen)
            .explained(
                "The obstacle that the robot loads into the machine, from where it lies now."),
        choice(
                "Machine",
                machine,
                holder.isEmpty() ? "Add a machine with a door" : "Add only a machine's signals",
                List.copyOf(GuideChoices.machines(draft).keySet()),
                chosen -> machine = chosen)
            .explained(
                "A machine from Insert > Equipment or Insert > Device. The program works its doors, and the clamps beside the part."),
        choice(
                "Put the blank in",
                holder,
                "The machine's chuck or table",
                surfaces,
                chosen -> holder = chosen)
            .explained(
                "The obstacle that holds the part while the machine works. Choose one for a machine that you have modelled yourself."),
        choice("Put the part on", onto, "Add a table", surfaces, chosen -> onto = chosen)
            .explained("The obstacle that the finished part is put down on."));
  }

  @Override
  List<Click> clicks() {
    return List.of(
        new Click("Click on the blank.", (name, at) -> part = Optional.of(name)),
        new Click(
            "Click on the chuck or the table in the machine.",
            (name, at) -> holder = Optional.of(name)),
        new Click(
            "Click on what the finished part is put on.", (name, at) -> onto = Optional.of(name)));
  }

  @Override
  GuidedStart guide() {
    return new TendingGuide(robot(), part, machine, holder, onto);
  }
}
