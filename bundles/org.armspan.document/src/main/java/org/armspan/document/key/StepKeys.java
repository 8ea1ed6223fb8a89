package org.armspan.document.key;

import java.util.List;
import java.util.concurrent.TimeUnit;
import org.armspan.cell.Program;
import org.armspan.io.key.Amount;
import org.armspan.io.key.Entry;
import org.armspan.io.key.Key;
import org.armspan.io.key.ListOf;
import org.armspan.io.key.Section;
import org.armspan.io.key.ValueType;
import org.armspan.io.key.Variants;
import org.armspan.kinematics.Vector3;

/** The keys of a program and its steps. */
public final class StepKeys {
  /** What a step does. */
  public enum Type {
    JOINT,
    LINEAR,
    CIRCULAR,
    FREE,
    SEAM,
    HOME,
    WAIT,
    OUTPUT,
    PULSE,
    TRIGGER,
    GROUP,
    ANALOGUE,
    TOOL,
    CODE,
    COMMENT,
    GRIP,
    RELEASE,
    SPOT,
    INPUT,
    COUNT,
    REPEAT,
    CALL,
    IF;

    public Section keys() {
      return switch (this) {
        case JOINT, LINEAR, CIRCULAR, FREE -> MOVE;
        case SEAM -> OF_SEAM;
        case HOME -> OF_HOME;
        case WAIT -> OF_WAIT;
        case OUTPUT -> OF_SWITCH;
        case PULSE -> OF_PULSE;
        case TRIGGER -> OF_TRIGGER;
        case GROUP, ANALOGUE -> OF_VALUE;
        case TOOL -> OF_TOOL;
        case CODE -> OF_CODE;
        case COMMENT -> OF_COMMENT;
        case GRIP -> OF_GRIP;
        case RELEASE -> ANY;
        case SPOT -> OF_SPOT;
        case INPUT -> OF_INPUT;
        case COUNT -> OF_COUNT;
        case REPEAT -> OF_REPEAT;
        case CALL -> OF_CALL;
        case IF -> OF_BRANCH;
      };
    }
  }

  /** What a seam may lay down. */
  public enum SeamProcess {
    ARC,
    BEAD
  }

  private static final int HIGHEST_OUTPUT = 65_535;
  private static final int LONGEST_PULSE = 2000;

  /** RAPID's numbers are exact up to here. */
  private static final int HIGHEST_COUNT = 8_388_608;

  private static final Amount DISTANCE = Amount.LENGTH.zeroOrMore();

  private static final Section ANY = Section.named("step");
  public static final Key<Type> TYPE =
      ANY.require(Key.of("type", new ValueType.Choice<>(Type.class)));

  public static final Key<String> SEQUENCE =
      ANY.add(
          Key.of("sequence", ValueType.TEXT)
              .about("Marks a step that sequencing this group wrote, and will replace."));

  static {
    ANY.add(Keys.INTERLOCK);
  }

  /** What moves and seams share. */
  public static final Section MOTION = Section.named("motion").including(ANY);

  public static final Key<Double> SPEED =
      MOTION.add(Key.of("speed", Amount.LENGTH.aboveZero()).about("In mm/s."));
  public static final Key<Double> BLEND =
      MOTION.add(
          Key.of("blend", DISTANCE)
              .orElse(0.0)
              .row(
                  "Blend (mm)",
                  "The radius within which the path may cut the corner at the target. Without one, the robot stops there.")
              .hinted("None"));
  public static final Key<Double> APPROACH =
      MOTION.add(
          Key.of("approach", DISTANCE)
              .orElse(0.0)
              .row(
                  "Approach (mm)",
                  "The length of a straight move along the tool's axis, with which the tool comes in to the target.")
              .hinted("None"));
  public static final Key<Double> RETREAT =
      MOTION.add(
          Key.of("retreat", DISTANCE)
              .orElse(0.0)
              .row(
                  "Retreat (mm)",
                  "The length of a straight move along the tool's axis, with which the tool backs away from the target.")
              .hinted("None"));

  public static final Key<Double> APPROACH_SPEED =
      MOTION.add(
          Key.of("approach_speed", SPEED.type())
              .about("In mm/s.")
              .row("Approach speed (mm/s)", "The speed of the straight move in to the target.")
              .hinted("Default (at most 250)"));
  public static final Key<Double> RETREAT_SPEED =
      MOTION.add(
          Key.of("retreat_speed", SPEED.type())
              .about("In mm/s.")
              .row("Retreat speed (mm/s)", "The speed of the straight move away from the target.")
              .hinted("Default (at most 250)"));

  public static final Key<List<Double>> NEAR =
      MOTION.add(
          Key.of("near", ListOf.of(Amount.NUMBER))
              .about(
                  "The posture to prefer at the first target: a value for each joint, and then for each external axis that carries the robot or the target."));

  private static final int LONGEST_PROCESS_SECONDS = 60;
  private static final Amount PROCESS_SECONDS =
      Amount.NUMBER
          .zeroOrMore()
          .atMost(
              LONGEST_PROCESS_SECONDS,
              "the robot stands for a process at most "
                  + LONGEST_PROCESS_SECONDS
                  + " seconds, and not %s");

  private static final Section OF_HOME = Section.named("home").including(ANY).with(SPEED, BLEND);

  public static final Section MOVE = Section.named("move").including(MOTION);
  public static final Key<String> TARGET = MOVE.require(Key.of("target", ValueType.TEXT));
  public static final Key<String> VIA =
      MOVE.add(Key.of("via", ValueType.TEXT).about("The target that a circular move passes."));

  public static final Key<Double> PERCENT =
      MOVE.add(
          Key.of(
                  "percent",
                  Amount.NUMBER.aboveZero().atMost(100, "a move runs at no more than 100 percent"))
              .orElse(100.0)
              .about("Of the top speeds of the joints, for a joint or a free move.")
              .row("Joint speed (%)", "How much of the joints' top speeds the move may use.")
              .hinted("Default (100)"));

  public static final Key<Vector3> OFFSET =
      MOVE.add(
          Key.of("offset", ValueType.POINT)
              .orElse(Vector3.ZERO)
              .about("From the target, along the axes of its frame."));
  public static final Key<Vector3> TOOL_OFFSET =
      MOVE.add(
          Key.of("tool_offset", ValueType.POINT)
              .orElse(Vector3.ZERO)
              .about("From the target, along the axes of the tool."));

  private static final Section OF_SEAM =
      Section.named("seam").including(MOTION).requiring(Keys.GROUP);

  public static final Key<Boolean> REVERSED =
      OF_SEAM.add(
          Key.of("reversed", ValueType.FLAG)
              .orElse(false)
              .row("Reversed", "Runs the seam from the last target of its group to the first."));
  public static final Key<String> AT_START =
      OF_SEAM.add(Key.of("start", ValueType.TEXT).about("A program to run at the first target."));
  public static final Key<String> AT_END =
      OF_SEAM.add(
          Key.of("end", ValueType.TEXT)
              .about("A program to run at the last target, before the retreat."));
  public static final Section PROCESS_DATA = Section.withAnyKeys("process_data");
  public static final Key<Entry> DATA =
      OF_SEAM.add(
          Key.of("data", PROCESS_DATA)
              .about(
                  "A value for each of some group and analogue outputs, by their names. They are set at the first target."));

  public static final Key<SeamProcess> PROCESS =
      OF_SEAM.add(
          Key.of("process", new ValueType.Choice<>(SeamProcess.class))
              .about("An arc weld, or a dispensed bead."));
  private static final Section OF_SPOT = Section.named("spot").including(ANY);
  public static final Key<Double> SCHEDULE =
      OF_SPOT.add(
          Key.of("schedule", Amount.whole(1, HIGHEST_COUNT))
              .orElse(1.0)
              .about("The number under which the equipment keeps its settings.")
              .row(
                  "Schedule",
                  "The number under which the welding or dispensing equipment keeps its settings.")
              .hinted("Default (1)"));
  public static final Key<Double> SPOT_SECONDS =
      OF_SPOT.add(
          Key.of("seconds", PROCESS_SECONDS)
              .orElse(0.7)
              .about("To close the gun, weld, and open it again.")
              .row("Seconds", "The time to close the gun, weld, and open it again.")
              .hinted("Default (0.7 s)"));
  public static final Key<Double> START_SECONDS =
      OF_SEAM
          .with(SCHEDULE)
          .add(
              Key.of("start_seconds", PROCESS_SECONDS)
                  .orElse(0.0)
                  .about("That the process takes at the first target.")
                  .row(
                      "Time to start (s)",
                      "How long the robot stands at the first target while the process starts.")
                  .hinted("None"));
  public static final Key<Double> END_SECONDS =
      OF_SEAM.add(
          Key.of("end_seconds", PROCESS_SECONDS)
              .orElse(0.0)
              .about("That the process takes at the last target.")
              .row(
                  "Time to end (s)",
                  "How long the robot stands at the last target while the process ends.")
              .hinted("None"));

  private static final Section OF_WAIT = Section.named("wait").including(ANY);
  public static final Key<Double> SECONDS =
      OF_WAIT.require(
          Key.of(
                  "seconds",
                  Amount.NUMBER
                      .aboveZero()
                      .atMost(
                          TimeUnit.HOURS.toSeconds(Program.MOST_HOURS),
                          "a wait of %s seconds is too long: a program may run for at most "
                              + Program.MOST_HOURS
                              + " hours"))
              .row("Seconds", "How long it takes."));

  private static final Section OF_OUTPUT = Section.named("output").including(ANY);
  public static final Key<Double> NUMBER =
      OF_OUTPUT.add(
          Key.of("number", Amount.whole(0, HIGHEST_OUTPUT))
              .row("Number", "The signal's number on the controller.")
              .hinted("That of the named signal"));
  public static final Key<String> SIGNAL =
      OF_OUTPUT.add(
          Keys.NAME
              .row("Signal", "The signal's name on the controller, if it has one.")
              .hinted("None"));
  public static final Key<Boolean> ON =
      OF_OUTPUT.require(
          Key.of("on", ValueType.FLAG)
              .row("On", "Ticked means that the signal is on, and not ticked that it is off."));

  private static final Section OF_SWITCH = Section.named("output_step").including(OF_OUTPUT);
  public static final Key<Boolean> AFTER_RETREAT =
      OF_SWITCH.add(
          Key.of("after_retreat", ValueType.FLAG)
              .orElse(false)
              .about(
                  "It runs after the retreat of the move before it, and not at that move's target.")
              .row(
                  "After the retreat",
                  "Waits until the move before it has made its retreat. If not ticked, it happens at that move's target."));

  private static final Section OF_COMMENT = Section.named("comment").including(ANY);
  public static final Key<String> TEXT =
      OF_COMMENT.require(
          Key.of("text", ValueType.TEXT)
              .row("Text", "The text that is written into the exported program."));

  private static final Section OF_PULSE =
      Section.named("pulse").including(ANY).with(NUMBER, SIGNAL);
  public static final Key<Double> PULSE_SECONDS =
      OF_PULSE.add(
          Key.of(
                  "seconds",
                  Amount.NUMBER
                      .aboveZero()
                      .atMost(LONGEST_PULSE, "a pulse lasts at most " + LONGEST_PULSE + " seconds"))
              .orElse(0.2)
              .row("Seconds", "How long the pulse lasts.")
              .hinted("Default (0.2 s)"));

  private static final Section OF_TRIGGER = Section.named("trigger").including(OF_OUTPUT);
  public static final Key<Double> BEFORE_END =
      OF_TRIGGER.add(
          Key.of("before_end", DISTANCE)
              .about("Along the path of the next move.")
              .row(
                  "Distance (mm)",
                  "How far before the end of the next move the output is switched."));
  public static final Key<Double> AFTER_START =
      OF_TRIGGER.add(
          Key.of("after_start", DISTANCE)
              .about("Along the path of the next move.")
              .row(
                  "Distance (mm)",
                  "How far after the start of the next move the output is switched."));

  private static final Section OF_VALUE =
      Section.named("value").including(ANY).with(NUMBER, SIGNAL);
  public static final Key<Double> VALUE =
      OF_VALUE.require(
          Key.of("value", Amount.NUMBER)
              .row("Value", "The value to set, in the controller's own units."));

  private static final Section OF_TOOL =
      Section.named("tool_step").including(ANY).requiring(SECONDS);
  public static final Key<String> NEW_TOOL =
      OF_TOOL.require(
          Key.of("tool", ValueType.TEXT).about("The tool that the robot has from here on."));

  private static final Section OF_CODE = Section.named("code").including(ANY).requiring(TEXT);
  public static final Key<String> LANGUAGE =
      OF_CODE.require(
          Key.of("language", ValueType.TEXT)
              .row("Language", "The language that the code is written in, such as rapid or krl."));

  public static final Key<String> UNPROVED =
      OF_CODE.add(
          Key.of("unproved", ValueType.TEXT)
              .about(
                  "Why the code may move the robot. The program has a fault while it has this key.")
              .row(
                  "May move the robot, because",
                  "Why this code may move the robot. While a reason is given, the program has a fault.")
              .hinted("It moves nothing"));

  private static final Section OF_GRIP = Section.named("grip_step").including(ANY);
  public static final Key<String> PART =
      OF_GRIP.require(
          Key.of("part", ValueType.TEXT).about("The name of an obstacle, or a kind of part."));

  public static final Variants<Type> STEP =
      new Variants<>(TYPE, List.of(Type.values()), Type::keys);
  public static final Section PROGRAM =
      Section.named("program").requiring(Keys.NAME).with(Keys.ROBOT, Keys.HOME);
  public static final Key<String> RECIPE =
      PROGRAM.add(
          Key.of("recipe", ValueType.TEXT)
              .about("Programs of different recipes never run at the same time."));
  public static final Key<List<Entry>> STEPS = PROGRAM.add(Key.of("moves", ListOf.of(STEP)));

  private static final Section OF_INPUT =
      Section.named("input").including(ANY).with(NUMBER, SIGNAL).requiring(ON).with(AFTER_RETREAT);
  public static final Key<Double> TIMEOUT =
      OF_INPUT.add(
          Key.of("timeout", SECONDS.type())
              .row("Time-out (s)", "How long the robot waits for the input at most.")
              .hinted("No limit"));

  private static final Amount WHOLE = Amount.whole(-HIGHEST_COUNT, HIGHEST_COUNT);
  private static final Section OF_COUNT = Section.named("count").including(ANY);
  public static final Key<String> COUNTER =
      OF_COUNT.require(
          Key.of("counter", ValueType.TEXT)
              .row("Counter", "The name of the counter. A new name makes a new counter."));
  public static final Key<Double> ADD =
      OF_COUNT.add(
          Key.of("add", WHOLE)
              .row(
                  "Add",
                  "The whole number that is added to the counter. A negative one counts down."));
  public static final Key<Double> SET =
      OF_COUNT.add(
          Key.of("set", WHOLE).row("Set to", "The whole number that the counter is set to."));

  private static final Section OF_REPEAT = Section.named("repeat").including(ANY).with(STEPS);
  public static final Key<Double> TIMES =
      OF_REPEAT.add(
          Key.of("times", Amount.whole(1, HIGHEST_COUNT))
              .row("Times", "How many times the steps in the loop are run."));
  public static final Key<List<String>> OVER =
      OF_REPEAT.add(
          Key.of("over", ListOf.of(ValueType.TEXT))
              .about(
                  "The patterns that it walks. Without \"times\", it ends with the last place of the smallest."));

  private static final Section OF_CALL = Section.named("call").including(ANY);
  public static final Key<String> CALLED =
      OF_CALL.require(
          Key.of("program", ValueType.TEXT)
              .about("The name of another program of the same robot."));
  public static final Key<String> SHEET_OF =
      OF_CALL.add(
          Key.of("sheet_of", ValueType.TEXT)
              .about(
                  "A pallet. The call is made only where a slip sheet comes before its present place."));

  /** It asks an input, or a counter. */
  private static final Section OF_BRANCH =
      Section.named("if").including(ANY).with(NUMBER, SIGNAL, ON, TIMEOUT, COUNTER);

  public static final Key<Double> AT_LEAST =
      OF_BRANCH.add(
          Key.of("at_least", WHOLE)
              .row(
                  "At least",
                  "The first arm of the branch is run if the counter has reached this number."));
  public static final Key<List<Entry>> THEN = OF_BRANCH.add(Key.of("then", ListOf.of(STEP)));
  public static final Key<List<Entry>> ELSE = OF_BRANCH.add(Key.of("else", ListOf.of(STEP)));

  /** The keys under which a step holds other steps. */
  public static final List<Key<List<Entry>>> BLOCKS = List.of(STEPS, THEN, ELSE);

  static {
    OF_TRIGGER.oneOf(List.of(BEFORE_END, AFTER_START));
    OF_COUNT.oneOf(List.of(ADD, SET));
    List.of(SCHEDULE, START_SECONDS, END_SECONDS).forEach(key -> OF_SEAM.onlyWith(key, PROCESS));
    OF_BRANCH.oneOf(List.of(ON, AT_LEAST));
    OF_BRANCH.onlyWith(COUNTER, AT_LEAST);
    List.of(NUMBER, SIGNAL, TIMEOUT).forEach(key -> OF_BRANCH.onlyWith(key, ON));
  }

  private StepKeys() {}
}
