package org.armspan.document.key;

import java.util.List;
import java.util.stream.Stream;
import org.armspan.cell.Colour;
import org.armspan.io.UpAxis;
import org.armspan.io.key.Amount;
import org.armspan.io.key.Entry;
import org.armspan.io.key.Key;
import org.armspan.io.key.ListOf;
import org.armspan.io.key.Section;
import org.armspan.io.key.ValueType;
import org.armspan.kinematics.Vector3;

/** The keys of a shape, and of the obstacles and zones that are made of shapes. */
public final class ShapeKeys {
  private static final Amount SIZE = Amount.LENGTH.aboveZero();

  public static final Section BALL = Section.named("sphere");
  public static final Key<Double> RADIUS = BALL.require(Key.of("radius", SIZE));
  public static final Section ROD = Section.named("rod").including(BALL);
  public static final Key<Double> LENGTH = ROD.require(Key.of("length", SIZE));

  static final Section SHAPED = Section.named("shaped");
  public static final Key<List<Double>> BOX =
      SHAPED.add(
          Key.of("box", ListOf.exactly(3, SIZE))
              .about("Sizes along x, y and z.")
              .row("Size", "The box's sizes along its x, y and z, in millimetres."));
  public static final Key<Entry> CYLINDER =
      SHAPED.add(
          Key.of("cylinder", ROD)
              .row(
                  "Radius, length",
                  "The cylinder's radius, and its length along z, in millimetres."));
  public static final Key<Entry> SPHERE =
      SHAPED.add(Key.of("sphere", BALL).row("Radius", "The sphere's radius, in millimetres."));
  public static final Key<Entry> CAPSULE =
      SHAPED.add(
          Key.of("capsule", ROD)
              .row(
                  "Radius, length",
                  "The capsule's radius, and its length along z, in millimetres."));
  public static final Key<String> MESH =
      SHAPED.add(
          Key.of("mesh", ValueType.TEXT)
              .about("An STL, OBJ, DAE, PLY, glTF, 3MF, STEP or IGES file."));
  public static final Key<String> UNIT =
      SHAPED.add(Key.of("unit", ValueType.TEXT).about("Of the mesh: mm, cm, m, in or ft."));
  public static final Key<UpAxis> UP =
      SHAPED.add(
          Key.of("up", new ValueType.Choice<>(UpAxis.class))
              .about(
                  "The axis of the mesh that becomes z. The default is y for glTF, and z otherwise."));
  public static final Key<Colour> COLOUR =
      SHAPED.add(
          Key.of("colour", ValueType.COLOUR)
              .row(
                  "Colour",
                  "The colour in the 3D view, as #rrggbb. Two more digits give its opacity.")
              .hinted("Default"));

  /** A shape has one of these. */
  public static final List<Key<?>> FORMS = List.of(BOX, CYLINDER, SPHERE, CAPSULE, MESH);

  static {
    SHAPED.onlyWith(UNIT, MESH);
    SHAPED.onlyWith(UP, MESH);
  }

  /** One in the list of an obstacle or a zone. */
  public static final Section SHAPE =
      Section.named("shape")
          .including(SHAPED)
          .with(Keys.POSE, EquipmentKeys.GENERATED)
          .oneOf(FORMS);

  public static final Section TOOL_SHAPE =
      Section.named("tool_shape").with(Keys.NAME).including(SHAPE);
  public static final Key<Vector3> STROKE =
      TOOL_SHAPE.add(
          Key.of("stroke", ValueType.POINT)
              .about(
                  "Makes it a finger: how far it moves as the gripper closes on nothing, in the tip link's frame.")
              .row(
                  "Stroke",
                  "Makes this shape a finger: how far it moves along x, y and z, in millimetres, as the gripper closes on nothing."));
  public static final Key<List<Entry>> SHAPES = Key.of("shapes", ListOf.of(SHAPE));

  public static final Section ZONE =
      Section.named("zone")
          .requiring(Keys.NAME)
          .with(Keys.FRAME, Keys.POSE, SHAPES)
          .including(SHAPED)
          .oneOf(Stream.<Key<?>>concat(FORMS.stream(), Stream.of(SHAPES)).toList());
  public static final Key<String> KIND =
      Key.of("kind", ValueType.TEXT)
          .about("A name that it shares with other parts. A grip of that name takes the nearest.")
          .row(
              "Kind of part",
              "A name that alike parts share. A grip of this name takes the nearest of them.")
          .hinted("None");

  /** What a machine makes of a part. */
  public static final Section FINISHED_PART =
      Section.named("finished_part")
          .with(KIND, SHAPES)
          .including(SHAPED)
          .oneOf(Stream.<Key<?>>concat(FORMS.stream(), Stream.of(SHAPES)).toList())
          .including(Keys.LOAD);

  public static final Section OBSTACLE =
      Section.named("obstacle")
          .including(ZONE)
          .including(Keys.LOAD)
          .with(EquipmentKeys.ROLE, EquipmentKeys.ESTIMATED_MASS, KIND);

  public static final Key<Double> MAX_TILT =
      OBSTACLE.add(
          Key.of("max_tilt", Amount.ANGLE.aboveZero())
              .about("How far it may tilt while it is carried, from how it stands in the cell.")
              .row("Greatest tilt (°)", "How far the part may tilt while it is carried.")
              .hinted("No limit"));
  public static final Key<Boolean> SOURCE =
      OBSTACLE.add(
          Key.of("source", ValueType.FLAG)
              .orElse(false)
              .about("When it has been taken, another like it comes.")
              .row(
                  "Source of parts",
                  "When this part has been taken, another like it appears in its place."));
  public static final Key<Boolean> SINK =
      OBSTACLE.add(
          Key.of("sink", ValueType.FLAG)
              .orElse(false)
              .about("A part that is put on it or dropped into it leaves the cell.")
              .row(
                  "Sink of parts",
                  "A part that is put on this or dropped into it leaves the cell."));
  public static final Key<Boolean> HOLDS =
      OBSTACLE.add(
          Key.of("holds", ValueType.FLAG)
              .orElse(false)
              .about("It keeps a part from falling that does not rest on it.")
              .row(
                  "Holds parts",
                  "Keeps a part from falling that does not rest on it, as a chuck or a magnet does."));
  public static final Key<String> CARRIES =
      OBSTACLE.add(
          Key.of("carries", ValueType.TEXT)
              .about("The frame that the parts on it ride with, such as that of a belt.")
              .row(
                  "Parts ride with",
                  "The frame that the parts on this move with, such as that of a belt.")
              .hinted("Default (its own frame)"));
  public static final Key<Entry> FINISHED =
      OBSTACLE.add(
          Key.of("finished", FINISHED_PART)
              .about("Its shape and mass once a machine has worked on it, in its own frame."));

  public static final Key<List<Entry>> COMPONENTS =
      OBSTACLE.add(
          Key.of("components", ListOf.of(ComponentKeys.ALL))
              .about(
                  "The parts of a STEP or IGES assembly that are hidden, left out or followed."));

  public static final Key<Boolean> OWN_FRAME =
      OBSTACLE.add(
          Key.of("own_frame", ValueType.FLAG)
              .orElse(false)
              .about("Its frame has its pose, so what stands in that frame moves with it."));

  static {
    OBSTACLE.onlyWith(OWN_FRAME, Keys.FRAME);
    OBSTACLE.onlyWith(COMPONENTS, MESH);
  }

  private ShapeKeys() {}
}
