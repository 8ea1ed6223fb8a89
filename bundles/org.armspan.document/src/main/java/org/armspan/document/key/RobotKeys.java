package org.armspan.document.key;

import java.util.List;
import org.armspan.catalogue.data.ControllerKeys;
import org.armspan.catalogue.data.CoupledLimits;
import org.armspan.io.key.Amount;
import org.armspan.io.key.Entry;
import org.armspan.io.key.Key;
import org.armspan.io.key.ListOf;
import org.armspan.io.key.Section;
import org.armspan.io.key.ValueType;
import org.armspan.kinematics.DhConvention;

/** The keys of a robot. */
public final class RobotKeys {
  /** What holds only for one model, and so goes when the robot gets another. */
  public static final Section OF_ONE_MODEL = Section.named("model").with(Keys.HOME);

  public static final Key<String> BASE = OF_ONE_MODEL.add(Key.of("base", ValueType.TEXT));
  public static final Key<String> TIP = OF_ONE_MODEL.add(Key.of("tip", ValueType.TEXT));
  public static final Key<String> SRDF = OF_ONE_MODEL.add(Key.of("srdf", ValueType.TEXT));
  public static final Key<String> MESHES =
      OF_ONE_MODEL.add(
          Key.of("meshes", ValueType.TEXT)
              .about(
                  "The maker's meshes that a catalogue arm is to have, as owner/name@commit. \"armspan meshes\" downloads and names them."));
  public static final Key<Entry> ARGS =
      OF_ONE_MODEL.add(
          Key.of("args", Section.withAnyKeys("arguments")).about("The arguments of a xacro file."));
  public static final Key<DhConvention> DH =
      OF_ONE_MODEL.add(
          Key.of("dh", new ValueType.Choice<>(DhConvention.class)).orElse(DhConvention.STANDARD));
  public static final Key<List<Double>> SPEEDS =
      OF_ONE_MODEL.add(
          Key.of("speeds", ListOf.of(Amount.NUMBER.aboveZero()))
              .row("Speeds", "The highest speed of each joint, in °/s, with spaces.")
              .hinted("Default (the model's)"));
  public static final Key<List<Double>> ACCELERATIONS =
      OF_ONE_MODEL.add(
          Key.of("accelerations", ListOf.of(Amount.NUMBER.aboveZero()))
              .row("Accelerations", "The highest acceleration of each joint, in °/s², with spaces.")
              .hinted("Default"));
  public static final Key<Entry> RATINGS =
      OF_ONE_MODEL.add(
          Key.of("ratings", RatingKeys.ALL)
              .about("What the robot may carry. Each figure takes the place of the model's.")
              .row("Ratings", "What the robot may carry."));
  public static final Key<Entry> CONTROLLER =
      OF_ONE_MODEL.add(
          Key.of("controller", ControllerKeys.ALL)
              .about(
                  "How the robot's controller counts. A robot from a file needs like, or language, origin and axes."));
  public static final Key<List<Entry>> COUPLED_LIMITS = OF_ONE_MODEL.add(CoupledLimits.KEY);

  public static final Section ALL =
      Section.named("robot")
          .requiring(Keys.NAME)
          .with(Keys.FRAME, Keys.POSE)
          .including(OF_ONE_MODEL);
  public static final Key<String> MODEL =
      ALL.require(
          Key.of("model", ValueType.TEXT)
              .about("A catalogue name, a URDF, a xacro file or a DH table."));
  public static final Key<Entry> ONLY_TOOL = ALL.add(Key.of("tool", ToolKeys.ALL));
  public static final Key<List<Entry>> TOOLS = ALL.add(Key.of("tools", ListOf.of(ToolKeys.ALL)));

  static {
    ALL.atMostOneOf(ONLY_TOOL, TOOLS);
  }

  public static final Key<Boolean> CATALOGUE_HOME =
      ALL.add(
          Key.of("catalogue_home", ValueType.FLAG)
              .orElse(false)
              .about(
                  "Without a \"home\", it has the one that the catalogue gives its model, whichever model that is."));

  private RobotKeys() {}
}
