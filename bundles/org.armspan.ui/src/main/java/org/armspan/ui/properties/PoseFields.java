package org.armspan.ui.properties;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.armspan.base.NumberText;
import org.armspan.document.draft.Draft;
import org.armspan.document.edit.AngleStyle;
import org.armspan.document.edit.Item;
import org.armspan.document.edit.Kind;
import org.armspan.document.edit.OwnFrames;
import org.armspan.document.edit.Placing;
import org.armspan.document.key.Keys;
import org.armspan.document.key.TargetKeys;
import org.armspan.io.key.Amount;
import org.armspan.io.key.Entry;
import org.armspan.kinematics.Pose;
import org.armspan.kinematics.Rotation;
import org.armspan.kinematics.Vector3;
import org.armspan.ui.forms.Field;
import org.armspan.ui.session.Figures;
import org.armspan.ui.session.Options;

/** The fields for where things are. */
public final class PoseFields {
  private static final int LENGTH_DECIMALS = 3;
  private static final int DEGREE_DECIMALS = 3;
  private static final int UNITLESS_DECIMALS = 6;

  private PoseFields() {}

  /** Points in metres, shown in millimetres. */
  public static Field.Unexplained point(
      String label, List<Vector3> points, Field.Setter<UnaryOperator<Vector3>> setter) {
    return Field.numbers(
        label,
        points.stream().map(PoseFields::millimetres).toList(),
        LENGTH_DECIMALS,
        Amount.Measure.LENGTH,
        change ->
            setter.set(
                old -> {
                  double[] typed = change.apply(millimetres(old));
                  return new Vector3(typed[0], typed[1], typed[2]).times(Figures.UNITS.toMetres(1));
                }));
  }

  /** A choice among the cell's own frame and those of its frames that pass a test. */
  public static Field.Unexplained frame(
      Entry cell,
      List<Optional<String>> present,
      Predicate<Item> offered,
      Field.Setter<Optional<String>> setter) {
    List<Optional<String>> frames = new ArrayList<>(List.of(Optional.empty()));
    Item.all(cell, Kind.FRAME).stream()
        .filter(offered)
        .forEach(frame -> frames.add(Optional.of(frame.name(cell))));
    Optional<Optional<String>> common =
        Optional.of(present.get(0)).filter(first -> present.stream().allMatch(first::equals));
    return Field.choice("Frame", common, frames, name -> name.orElse("(the cell)"), setter);
  }

  static List<Field> of(Subject subject) {
    Draft draft = subject.session().draft();
    List<Item> items = OwnFrames.posedBy(draft.root(), subject.items());
    List<Pose> poses = items.stream().map(item -> Placing.local(draft, item)).toList();
    List<Field> fields = new ArrayList<>();
    if (items.stream().allMatch(item -> item.kind().isFramed())) {
      List<Item> frames = items.stream().filter(item -> item.kind() == Kind.FRAME).toList();
      fields.add(
          frame(
                  draft.root(),
                  items.stream().map(item -> item.in(draft.root()).text(Keys.FRAME)).toList(),
                  frame -> frames.stream().noneMatch(item -> frame.isCarriedBy(item, draft.root())),
                  frame -> subject.apply("Frame", Placing.intoFrame(items, frame)))
              .explained(
                  "The item keeps its place in the cell, and from then on moves with the chosen frame."));
    }
    if (subject.values().stream().anyMatch(own -> own.has(TargetKeys.JOINTS))) {
      return fields;
    }
    String prefix = subject.first().kind() == Kind.TOOL ? "TCP " : "";
    fields.add(
        point(
                prefix + "X Y Z",
                poses.stream().map(Pose::position).toList(),
                change ->
                    subject.apply(
                        "Position",
                        Placing.changing(
                            items,
                            (item, pose) ->
                                new Pose(change.apply(pose.position()), pose.rotation()))))
            .explained(
                prefix.isEmpty()
                    ? "The position in its frame, in millimetres."
                    : "The tool centre point as seen from the flange, in millimetres."));
    if (subject.values().stream()
        .noneMatch(own -> own.has(TargetKeys.POSITION) && !own.has(TargetKeys.DIRECTION))) {
      fields.add(orientation(subject, poses));
      fields.add(
          Field.choice(
                  "Angles as",
                  Optional.of(Options.angles()),
                  List.of(AngleStyle.values()),
                  AngleStyle::title,
                  Options::setAngles)
              .explained(
                  "The convention in which all orientations are shown and typed. It changes nothing in the cell."));
    }
    return fields;
  }

  private static Field orientation(Subject subject, List<Pose> poses) {
    return orientation(
        poses.stream().map(Pose::rotation).toList(),
        change ->
            subject.apply(
                "Orientation",
                Placing.changing(
                    subject.items(),
                    (item, pose) -> new Pose(pose.position(), change.apply(pose.rotation())))));
  }

  /** Entered together: half of a new orientation would be rewritten in other numbers. */
  public static Field orientation(
      List<Rotation> turns, Field.Setter<UnaryOperator<Rotation>> setter) {
    AngleStyle style = Options.angles();
    Function<Rotation, double[]> numbers =
        turn -> Arrays.stream(style.numbersOf(turn)).map(PoseFields::upToHalfTurn).toArray();
    return Field.numbers(
            String.join(" ", style.letters()),
            turns.stream().map(numbers).toList(),
            style.isInDegrees() ? DEGREE_DECIMALS : UNITLESS_DECIMALS,
            style.isInDegrees() ? Amount.Measure.ANGLE : Amount.Measure.PLAIN,
            change -> setter.set(old -> style.rotationOf(change.apply(numbers.apply(old)))))
        .explained(
            "The orientation, as " + style.title() + (style.isInDegrees() ? ", in degrees." : "."))
        .together();
  }

  /** Rounding decides whether half a turn comes out as 180° or as -180°. */
  private static double upToHalfTurn(double angle) {
    return NumberText.brief(angle, UNITLESS_DECIMALS).equals("-180") ? 180 : angle;
  }

  private static double[] millimetres(Vector3 metres) {
    Vector3 point = metres.times(Figures.UNITS.fromMetres(1));
    return new double[] {point.x(), point.y(), point.z()};
  }
}
