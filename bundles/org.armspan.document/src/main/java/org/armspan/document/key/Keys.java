package org.armspan.document.key;

import java.util.List;
import org.armspan.cell.Material;
import org.armspan.io.key.Amount;
import org.armspan.io.key.Key;
import org.armspan.io.key.ListOf;
import org.armspan.io.key.PoseType;
import org.armspan.io.key.Section;
import org.armspan.io.key.ValueType;
import org.armspan.kinematics.Pose;
import org.armspan.kinematics.Vector3;

/** The keys that several kinds of thing in a cell have. */
public final class Keys {
  public static final Key<String> NAME = Key.of("name", ValueType.TEXT);
  public static final Key<String> FRAME =
      Key.of("frame", ValueType.TEXT).about("The name of the frame that it is given in.");
  public static final Key<Pose> POSE = PoseType.key("pose");
  public static final Key<String> ROBOT =
      Key.of("robot", ValueType.TEXT).about("The name of a robot.");
  public static final Key<String> GROUP =
      Key.of("group", ValueType.TEXT).about("The name of a group of targets.");
  public static final Key<List<Double>> HOME =
      Key.of("home", ListOf.of(Amount.NUMBER)).about("A value for each joint.");

  public static final Key<Boolean> INTERLOCK =
      Key.of("interlock", ValueType.FLAG)
          .orElse(false)
          .about(
              "Armspan added it to keep the robots apart, and replaces it when it interlocks them again.");

  public static final Section LOAD = Section.named("load");
  public static final Key<Double> MASS =
      LOAD.add(
          Key.of("mass", Amount.NUMBER.zeroOrMore())
              .orElse(0.0)
              .about("In kilograms.")
              .row("Mass (kg)", "The mass that the load check counts with."));
  public static final Key<Material> MATERIAL =
      LOAD.add(
          Key.of("material", new ValueType.Choice<>(Material.class))
              .about("Gives the mass of the shapes as solids, unless a mass is stated.")
              .row("Material", "Gives the mass of the shapes as solids, unless a mass is stated."));
  public static final Key<Vector3> CENTRE_OF_MASS =
      LOAD.add(
          Key.of("centre_of_mass", ValueType.POINT)
              .about(
                  "In the frame of an obstacle, or for a tool in that of the tip link. The default is that of the shapes.")
              .row(
                  "Centre of mass",
                  "The x, y and z of the centre of mass, in millimetres. Unless it is stated, it is the centre of the shapes."));
  public static final Key<List<Double>> INERTIA =
      LOAD.add(
          Key.of("inertia", ListOf.of(Amount.NUMBER))
              .about(
                  "In kg m² about the centre of mass: xx, yy and zz, which xy, xz and yz may follow. The default is that of the shapes.")
              .row(
                  "Inertia",
                  "In kg m² about the centre of mass, with spaces: xx yy zz, which xy xz yz may follow.")
              .hinted("Default (from the shapes)"));

  private Keys() {}
}
