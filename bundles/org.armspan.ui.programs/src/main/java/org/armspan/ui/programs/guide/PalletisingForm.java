package org.armspan.ui.programs.guide;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.armspan.app.guide.GuideChoices;
import org.armspan.app.guide.GuidedStart;
import org.armspan.app.guide.PalletisingGuide;
import org.armspan.cell.Pattern;
import org.armspan.document.key.PatternKeys;
import org.armspan.io.InputException;
import org.armspan.kinematics.Vector3;
import org.armspan.ui.forms.Field;
import org.armspan.ui.forms.Sentences;
import org.armspan.ui.help.ManualPage;
import org.armspan.ui.session.CellSession;

/** Asks for a carton and a pallet, or for their sizes. */
final class PalletisingForm extends GuideForm {
  private Optional<String> carton;
  private Optional<String> pallet;
  private boolean isSized;
  private Vector3 cartonSize = PalletisingGuide.Sizes.USUAL.carton();
  private double mass = PalletisingGuide.Sizes.USUAL.mass();
  private Vector3 palletSize = PalletisingGuide.Sizes.USUAL.pallet();
  private double layers = PalletisingGuide.USUAL_LAYERS;
  private PatternKeys.Layout layout = PatternKeys.Layout.COLUMN;

  PalletisingForm(CellSession session) {
    super(
        session,
        new JobTraits(
            "Palletising",
            "The robot takes cartons from one place, and stacks them on a pallet.",
            ManualPage.GUIDED_PALLETISING,
            PalletisingGuide.USUAL_MODEL,
            NEW_GRIPPER,
            GuideChoices::cartonGripperOf));
    carton = selectedPart().or(() -> GuideChoices.likelyCarton(draft));
    pallet =
        GuideChoices.pallets(draft).stream().findFirst().or(() -> GuideChoices.likelyPallet(draft));
  }

  @Override
  protected List<Field> ownFields() {
    List<String> patterns = GuideChoices.pallets(draft);
    List<Field> fields = new ArrayList<>();
    fields.add(
        choice(
                "Carton",
                carton,
                "Add cartons on a conveyor",
                GuideChoices.parts(draft),
                chosen -> carton = chosen)
            .explained(
                "The obstacle that is stacked. Another like it comes each time that it has been taken."));
    fields.add(
        choice(
                "Pallet",
                pallet,
                "Add a pallet",
                Stream.concat(patterns.stream(), GuideChoices.surfaces(draft).stream()).toList(),
                chosen -> pallet = chosen)
            .explained(
                "A pallet from Insert > Pattern, which keeps its layers, or any obstacle to stack on."));
    if (pallet.filter(patterns::contains).isEmpty()) {
      fields.add(
          Field.number("Layers", layers, typed -> layers = typed)
              .explained("How many layers of cartons the full pallet has."));
      fields.add(
          Field.choice(
                  "Layout",
                  Optional.of(layout),
                  List.of(PatternKeys.Layout.values()),
                  each -> Sentences.title(each.name()),
                  chosen -> layout = chosen)
              .explained(
                  "In columns, all layers are the same. Interlocked layers take turns, and so bind one another."));
    }
    if (carton.isEmpty() || pallet.isEmpty()) {
      fields.add(
          Field.flag("Give the sizes", isSized, on -> isSized = on)
              .explained(
                  "Tick this to type the sizes of what is added. Otherwise they are chosen to suit the robot."));
    }
    if (isSized && carton.isEmpty()) {
      fields.add(
          lengths("Carton size (mm)", cartonSize, typed -> cartonSize = typed)
              .explained("The length, the width and the height of a carton."));
      fields.add(
          Field.number("Carton mass (kg)", mass, typed -> mass = typed)
              .explained(
                  "It is checked against what the robot may carry, together with the gripper."));
    }
    if (isSized && pallet.isEmpty()) {
      fields.add(
          lengths("Pallet size (mm)", palletSize, typed -> palletSize = typed)
              .explained("The length, the width and the height of the empty pallet."));
    }
    return fields;
  }

  @Override
  List<Click> clicks() {
    return List.of(
        new Click("Click on the carton.", (name, at) -> carton = Optional.of(name)),
        new Click(
            "Click on the pallet.",
            (name, at) ->
                pallet =
                    GuideChoices.pallets(draft).stream()
                        .filter(pattern -> Pattern.deckOf(pattern).equals(name))
                        .findFirst()
                        .or(() -> Optional.of(name))));
  }

  @Override
  GuidedStart guide() throws InputException {
    if (layers != Math.rint(layers)) {
      throw new InputException("the number of layers must be whole");
    }
    Optional<PalletisingGuide.Sizes> sizes =
        Optional.of(new PalletisingGuide.Sizes(cartonSize, mass, palletSize))
            .filter(any -> isSized);
    return new PalletisingGuide(robot(), carton, pallet, sizes, (int) layers, layout);
  }
}
