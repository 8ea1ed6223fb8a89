package org.armspan.document.key;

import java.util.List;
import org.armspan.io.key.Amount;
import org.armspan.io.key.Entry;
import org.armspan.io.key.Key;
import org.armspan.io.key.ListOf;
import org.armspan.io.key.Schema;
import org.armspan.io.key.Section;
import org.armspan.io.key.ValueType;

/** The keys at the top of a cell file. */
public final class CellKeys {
  /** The format in which cells are saved. */
  public static final int CURRENT_FORMAT = 2;

  public static final Section ALL = Section.named("cell").with(Key.of("$schema", ValueType.TEXT));
  public static final Key<Double> FORMAT =
      ALL.require(
          Key.of("format", Amount.whole(1, CURRENT_FORMAT))
              .about(
                  "Write "
                      + CURRENT_FORMAT
                      + ". A cell of an older format is migrated as it is read."));
  public static final Key<List<String>> PACKAGE_PATHS =
      ALL.add(Key.of("package_paths", ListOf.of(ValueType.TEXT)));
  public static final Key<String> STYLE =
      ALL.add(
          Key.of("style", ValueType.TEXT)
              .about("The folder of the house style that its exports follow."));
  public static final Key<List<Entry>> FRAMES = list("frames", FrameKeys.ALL);
  public static final Key<List<Entry>> ROBOTS = list("robots", RobotKeys.ALL);
  public static final Key<List<Entry>> OBSTACLES = list("obstacles", ShapeKeys.OBSTACLE);
  public static final Key<List<Entry>> ZONES = list("zones", ShapeKeys.ZONE);
  public static final Key<List<Entry>> UNDERLAYS = list("underlays", UnderlayKeys.ALL);
  public static final Key<List<Entry>> DIMENSIONS = list("dimensions", DimensionKeys.ALL);
  public static final Key<List<Entry>> TARGETS = list("targets", TargetKeys.ALL);
  public static final Key<List<Entry>> PATTERNS = list("patterns", PatternKeys.ALL);
  public static final Key<List<Entry>> CONTACTS = list("allowed_contacts", RuleKeys.CONTACT);
  public static final Key<List<Entry>> CONSTRAINTS = list("constraints", RuleKeys.CONSTRAINT);
  public static final Key<Entry> SOLVER = ALL.add(Key.of("solver", RuleKeys.SOLVER));
  public static final Key<List<Entry>> SIGNALS = list("signals", SignalKeys.ALL);
  public static final Key<List<Entry>> PROGRAMS = list("programs", StepKeys.PROGRAM);

  public static final Key<List<Entry>> SEQUENCES = list("sequences", SequenceKeys.ALL);
  public static final Key<List<Entry>> DEVICES = list("devices", DeviceKeys.ALL);

  private CellKeys() {}

  /** The text of the published JSON Schema. */
  public static String schema() {
    return Schema.of(
        ALL,
        "Armspan cell, format " + CURRENT_FORMAT,
        "Millimetres and degrees. The schema checks the form; armspan also checks that names and files exist.");
  }

  private static Key<List<Entry>> list(String name, Section entries) {
    return ALL.add(Key.of(name, ListOf.of(entries)));
  }
}
