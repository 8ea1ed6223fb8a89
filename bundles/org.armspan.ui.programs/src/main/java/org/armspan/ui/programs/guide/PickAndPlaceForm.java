package org.armspan.ui.programs.guide;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.armspan.app.guide.GuideChoices;
import org.armspan.app.guide.GuidedStart;
import org.armspan.app.guide.PickAndPlaceGuide;
import org.armspan.kinematics.Vector3;
import org.armspan.ui.forms.Field;
import org.armspan.ui.help.ManualPage;
import org.armspan.ui.session.CellSession;

/** Asks for a part, and where it goes. */
final class PickAndPlaceForm extends GuideForm {
  private Optional<String> part;
  private Optional<String> onto;
  private Optional<Vector3> point = Optional.empty();

  PickAndPlaceForm(CellSession session) {
    super(
        session,
        new JobTraits(
            "Pick and Place",
            "Choose a part and where it goes. Armspan finds a grip, and plans the program.",
            ManualPage.GUIDED_PICK_AND_PLACE,
            PickAndPlaceGuide.USUAL_MODEL,
            NEW_GRIPPER,
            GuideChoices::gripperOf));
    part = selectedPart().or(() -> GuideChoices.likelyPart(draft));
    onto = selected.stream().filter(name -> !part.equals(Optional.of(name))).findFirst();
  }

  @Override
  protected List<Field> ownFields() {
    List<Field> fields = new ArrayList<>();
    fields.add(
        choice(
                "Part",
                part,
                "Add a block on a table",
                GuideChoices.parts(draft),
                chosen -> part = chosen)
            .explained("The obstacle that the robot picks up, from where it lies now."));
    fields.add(
        choice("Put it on", onto, "Add a table", GuideChoices.surfaces(draft), this::setOnto)
            .explained(
                "The obstacle that the part is put down on. It goes to a free spot near the middle, unless you click on a point."));
    point.ifPresent(
        at ->
            fields.add(
                lengths("At (mm)", at, typed -> point = Optional.of(typed))
                    .explained(
                        "The point in the cell under the middle of the part. The part is lowered from there until it rests.")));
    return fields;
  }

  private void setOnto(Optional<String> chosen) {
    onto = chosen;
    point = Optional.empty();
  }

  @Override
  List<Click> clicks() {
    return List.of(
        new Click("Click on the part to pick up.", (name, at) -> part = Optional.of(name)),
        new Click(
            "Click on the spot where the part is to be put down.",
            (name, at) -> {
              onto = Optional.of(name);
              point = Optional.of(at);
            }));
  }

  @Override
  GuidedStart guide() {
    return new PickAndPlaceGuide(robot(), part, onto, point);
  }
}
