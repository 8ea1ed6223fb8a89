package org.armspan.document.key;

import java.util.List;
import java.util.stream.Stream;
import org.armspan.cell.Pattern;
import org.armspan.io.key.Amount;
import org.armspan.io.key.Entry;
import org.armspan.io.key.Key;
import org.armspan.io.key.ListOf;
import org.armspan.io.key.Section;
import org.armspan.io.key.ValueType;
import org.armspan.kinematics.Vector3;

/** The keys of a tray or a pallet. */
public final class PatternKeys {
  /** How the layers of a pallet lie on one another. */
  public enum Layout {
    COLUMN,
    INTERLOCKED
  }

  /** The order of the places of a layer. A row lies along x. */
  public enum Order {
    ROWS,
    COLUMNS,
    SNAKE
  }

  private static final Amount COUNT = Amount.whole(1, Pattern.MOST_PLACES);
  private static final Amount SIZE = Amount.LENGTH.aboveZero();

  public static final Section SHEET = Section.named("slip_sheets");
  public static final Key<Double> THICKNESS =
      SHEET.require(
          Key.of("thickness", SIZE)
              .row("Sheet thickness (mm)", "The thickness of the slip sheets between the layers.")
              .hinted("No slip sheets"));
  public static final Key<Double> EVERY =
      SHEET.add(
          Key.of("every", COUNT)
              .orElse(1.0)
              .row("Layers to a sheet", "How many layers lie between two slip sheets.")
              .hinted("Default (1)"));
  public static final Key<Boolean> ON_DECK =
      SHEET.add(
          Key.of("on_deck", ValueType.FLAG)
              .orElse(false)
              .row("Sheet on the deck", "Lays one more slip sheet under the first layer."));
  public static final Key<Double> SHEET_MASS =
      SHEET.add(
          Key.of("mass", Keys.MASS.type())
              .orElse(0.0)
              .row("Mass of a sheet (kg)", "The mass of one slip sheet."));

  /** What a full pattern has at each place. */
  public static final Section PART =
      Section.named("pattern_part")
          .with(ShapeKeys.KIND, ShapeKeys.SHAPES, ShapeKeys.MAX_TILT, ShapeKeys.FINISHED)
          .including(ShapeKeys.SHAPED)
          .including(Keys.LOAD);

  public static final Section ALL =
      Section.named("pattern")
          .requiring(Keys.NAME)
          .with(Keys.FRAME, Keys.POSE, Keys.ROBOT, TargetKeys.TOOL, TargetKeys.APPROACH);

  public static final Key<List<Double>> GRID =
      ALL.add(
          Key.of("grid", ListOf.exactly(2, COUNT))
              .about("Of a tray: the numbers of places along x and y.")
              .row("Places", "How many places the tray has along x and along y."));
  public static final Key<List<Double>> PITCH =
      ALL.add(
          Key.of("pitch", ListOf.exactly(2, SIZE))
              .about("Of a tray: the distances between places along x and y.")
              .row(
                  "Pitch",
                  "The distances between the places along x and along y, in millimetres."));
  public static final Key<Double> LAYER_PITCH =
      ALL.add(
          Key.of("layer_pitch", SIZE)
              .about("Of a tray with layers: how far each lies above the last.")
              .row("Layer pitch (mm)", "How far each layer lies above the one below it."));

  public static final Key<List<Double>> PALLET =
      ALL.add(
          Key.of("pallet", ListOf.exactly(3, SIZE))
              .about("The length, the width and the height of the empty pallet.")
              .row(
                  "Pallet",
                  "The length, the width and the height of the empty pallet, in millimetres."));
  public static final Key<List<Double>> CARTON =
      ALL.add(
          Key.of("carton", ListOf.exactly(3, SIZE))
              .about("The length, the width and the height of a carton.")
              .row("Carton", "The length, the width and the height of a carton, in millimetres."));
  public static final Key<Double> LAYERS =
      ALL.add(
          Key.of("layers", COUNT)
              .orElse(1.0)
              .row("Layers", "How many layers there are.")
              .hinted("Default (1)"));
  public static final Key<Layout> LAYOUT =
      ALL.add(
          Key.of("layout", new ValueType.Choice<>(Layout.class))
              .orElse(Layout.COLUMN)
              .row(
                  "Layout",
                  "Column stacks all layers alike. Interlocked makes each layer overlap the joints of the one below."));
  public static final Key<List<List<List<Double>>>> GIVEN =
      ALL.add(
          Key.of("layouts", ListOf.of(ListOf.of(ListOf.exactly(3, Amount.NUMBER))))
              .about(
                  "In place of a computed layout: layers that take turns. Each lists x, y and the turn of its cartons, from the middle of the pallet."));
  public static final Key<Double> GAP =
      ALL.add(
          Key.of("gap", Amount.LENGTH.zeroOrMore())
              .orElse(0.002)
              .row("Gap (mm)", "The gap between two cartons.")
              .hinted("Default (2 mm)"));
  public static final Key<Double> OVERHANG =
      ALL.add(
          Key.of("overhang", Amount.LENGTH)
              .orElse(0.01)
              .about("How far cartons may stand out on each side. Below zero, it is a margin.")
              .row(
                  "Overhang (mm)",
                  "How far cartons may stand out on each side of the pallet. Below zero, it is a margin.")
              .hinted("Default (10 mm)"));
  public static final Key<Entry> SHEETS = ALL.add(Key.of("slip_sheets", SHEET));

  public static final Key<Order> ORDER =
      ALL.add(
          Key.of("order", new ValueType.Choice<>(Order.class))
              .orElse(Order.ROWS)
              .row(
                  "Order",
                  "The order of the places in a layer. Rows go along x, columns along y, and a snake along x and back."));
  public static final Key<Boolean> REVERSE_X =
      ALL.add(
          Key.of("reverse_x", ValueType.FLAG)
              .orElse(false)
              .row(
                  "Begin at high x",
                  "Begins each layer at the high end of x. Begin far from the robot, so that it reaches over nothing."));
  public static final Key<Boolean> REVERSE_Y =
      ALL.add(
          Key.of("reverse_y", ValueType.FLAG)
              .orElse(false)
              .row(
                  "Begin at high y",
                  "Begins each layer at the high end of y. Begin far from the robot, so that it reaches over nothing."));
  public static final Key<Double> TOOL_TURN =
      ALL.add(
          Key.of("tool_turn", Amount.ANGLE)
              .orElse(0.0)
              .about("How far the tool's x axis is turned from the part's, seen from above.")
              .row(
                  "Turn of the tool (°)",
                  "How far the tool's x axis is turned from the part's, seen from above.")
              .hinted("Default (0°)"));
  public static final Key<Vector3> GRIP_POINT =
      ALL.add(
          Key.of("grip_point", ValueType.POINT)
              .orElse(Vector3.ZERO)
              .about("Where the tool holds a part, from the middle of its top.")
              .row(
                  "Grip point",
                  "Where the tool holds a part: x, y and z from the middle of its top, in millimetres."));
  public static final Key<Entry> HELD =
      ALL.add(
          Key.of("part", PART)
              .about("With this key the pattern starts full, and a loop empties it from the top."));

  static {
    PART.atMostOneOf(
        Stream.<Key<?>>concat(ShapeKeys.FORMS.stream(), Stream.of(ShapeKeys.SHAPES))
            .toArray(Key<?>[]::new));
    ALL.oneOf(List.of(GRID, PALLET));
    List.of(PITCH, LAYER_PITCH).forEach(key -> ALL.onlyWith(key, GRID));
    List.of(CARTON, LAYOUT, GIVEN, GAP, OVERHANG, SHEETS).forEach(key -> ALL.onlyWith(key, PALLET));
    ALL.onlyWith(GRID, PITCH);
    ALL.onlyWith(PALLET, CARTON);
    List.of(LAYOUT, GAP, ORDER, REVERSE_X, REVERSE_Y).forEach(key -> ALL.atMostOneOf(GIVEN, key));
  }

  private PatternKeys() {}
}
