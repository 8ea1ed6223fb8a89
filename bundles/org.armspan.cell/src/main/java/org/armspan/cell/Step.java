package org.armspan.cell;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;

/** One line of a {@link Program}. Lengths are in metres and times in seconds. */
public sealed interface Step {
  /** The path of a move. */
  enum MoveType {
    /** Straight in joint space. */
    JOINT,
    /** The tool centre point goes in a straight line. */
    LINEAR,
    /** The tool centre point goes along the arc through another target. */
    CIRCULAR,
    /** Any path that collides with nothing. */
    FREE
  }

  /** A step that moves the robot, with the tool and in the frame of each of its targets. */
  sealed interface Motion extends Step {
    /** Of the tool centre point, if given. */
    OptionalDouble speed();

    /** The radius within which the path may cut the corner at its end; zero to stop there. */
    double blend();

    /** How far back along its own axis the tool first goes, to come in on a line; zero for none. */
    double approach();

    /** How far the tool backs out along its own axis afterwards; zero for none. */
    double retreat();

    default SlideSpeeds slideSpeeds() {
      return SlideSpeeds.USUAL;
    }

    /** The posture that it would like at its first target. */
    default Optional<PostureHint> near() {
      return Optional.empty();
    }
  }

  /** The speeds of the lines by which a motion approaches and retreats, if they are given. */
  record SlideSpeeds(OptionalDouble approach, OptionalDouble retreat) {
    public static final SlideSpeeds USUAL =
        new SlideSpeeds(OptionalDouble.empty(), OptionalDouble.empty());
  }

  /**
   * A move to a target.
   *
   * @param via the target that a circular move passes; no other move has one
   * @param offset from the target, and likewise from the via
   * @param share of the top speeds of the joints, for a joint or a free move; at most 1
   */
  record Move(
      MoveType type,
      String target,
      Optional<String> via,
      OptionalDouble speed,
      double blend,
      double approach,
      double retreat,
      SlideSpeeds slideSpeeds,
      Offset offset,
      double share,
      Optional<PostureHint> near)
      implements Motion {
    public Move {
      if (via.isPresent() != (type == MoveType.CIRCULAR)) {
        throw new IllegalArgumentException("a circular move needs a \"via\", and no other has one");
      }
      if (share != 1 && (type == MoveType.LINEAR || type == MoveType.CIRCULAR)) {
        throw new IllegalArgumentException("only a joint or a free move has a \"percent\"");
      }
    }

    /** A move to the target itself, which approaches and retreats at the usual speeds. */
    public Move(
        MoveType type,
        String target,
        Optional<String> via,
        OptionalDouble speed,
        double blend,
        double approach,
        double retreat) {
      this(
          type,
          target,
          via,
          speed,
          blend,
          approach,
          retreat,
          SlideSpeeds.USUAL,
          Offset.NONE,
          1,
          Optional.empty());
    }

    public Move withNear(PostureHint posture) {
      return new Move(
          type,
          target,
          via,
          speed,
          blend,
          approach,
          retreat,
          slideSpeeds,
          offset,
          share,
          Optional.of(posture));
    }

    /** A move that stops at its target, at the default speed. */
    public Move(MoveType type, String target) {
      this(type, target, Optional.empty(), OptionalDouble.empty(), 0, 0, 0);
    }
  }

  /**
   * Straight lines through the targets of a group, in the cell's order.
   *
   * @param blend at each target between the first and the last
   * @param reversed whether it runs from the last of the targets to the first
   */
  record Seam(
      String group,
      OptionalDouble speed,
      double blend,
      double approach,
      double retreat,
      SlideSpeeds slideSpeeds,
      SeamEnds process,
      boolean reversed,
      Optional<PostureHint> near)
      implements Motion {
    /** A seam without a process, which approaches and retreats at the usual speeds. */
    public Seam(String group, OptionalDouble speed, double blend, double approach, double retreat) {
      this(
          group,
          speed,
          blend,
          approach,
          retreat,
          SlideSpeeds.USUAL,
          SeamEnds.NONE,
          false,
          Optional.empty());
    }

    public Seam withNear(PostureHint posture) {
      return new Seam(
          group,
          speed,
          blend,
          approach,
          retreat,
          slideSpeeds,
          process,
          reversed,
          Optional.of(posture));
    }

    /** In the order in which it passes them. */
    public List<Target> targetsIn(Cell cell) {
      List<Target> targets = new ArrayList<>(cell.targetsIn(group));
      if (reversed) {
        Collections.reverse(targets);
      }
      return targets;
    }
  }

  /**
   * A free move to the home posture of the program that is run, with the tool that the robot has.
   */
  record Home(OptionalDouble speed, double blend) implements Motion {
    @Override
    public double approach() {
      return 0;
    }

    @Override
    public double retreat() {
      return 0;
    }
  }

  /** A step that does not move the robot. */
  sealed interface Action extends Step {
    /** Calls the visitor's method for this kind of action. */
    <R, X extends Exception> R accept(Visitor<R, X> visitor) throws X;
  }

  /**
   * Has a method for each kind of action, so that the compiler names each place that lacks a new
   * one. It gains a method with each new kind.
   *
   * @param <R> the result
   * @param <X> what it may throw
   */
  interface Visitor<R, X extends Exception> {
    R visit(Wait wait) throws X;

    R visit(Output output) throws X;

    R visit(Comment comment) throws X;

    R visit(Pulse pulse) throws X;

    R visit(Trigger trigger) throws X;

    R visit(Value value) throws X;

    R visit(ToolChange change) throws X;

    R visit(Code code) throws X;

    R visit(Operation operation) throws X;

    R visit(Grip grip) throws X;

    R visit(Release release) throws X;

    R visit(Input input) throws X;

    R visit(Count count) throws X;

    R visit(Branch branch) throws X;
  }

  /**
   * What an output or a wait for an input is for.
   *
   * @param interlock whether Armspan added it to keep robots apart
   * @param afterRetreat whether it runs after the retreat of the move before it, and not at its
   *     target
   */
  record Purpose(boolean interlock, boolean afterRetreat) {
    public static final Purpose USUAL = new Purpose(false, false);

    /** That of any step. */
    public static Purpose of(Step step) {
      if (step instanceof Output output) {
        return output.purpose();
      }
      return step instanceof Input input ? input.purpose() : USUAL;
    }
  }

  /** Stands still. */
  record Wait(double seconds) implements Action {
    @Override
    public <R, X extends Exception> R accept(Visitor<R, X> visitor) throws X {
      return visitor.visit(this);
    }
  }

  /**
   * Switches a digital output.
   *
   * @param name for controllers that know their signals by name
   */
  record Output(int number, Optional<String> name, boolean on, Purpose purpose) implements Action {
    /** One of the user's own, at the target of the move before it. */
    public Output(int number, Optional<String> name, boolean on) {
      this(number, name, on, Purpose.USUAL);
    }

    @Override
    public <R, X extends Exception> R accept(Visitor<R, X> visitor) throws X {
      return visitor.visit(this);
    }
  }

  /** Switches an output on, and off again after some seconds. The program goes on at once. */
  record Pulse(Output output, double seconds) implements Action {
    @Override
    public <R, X extends Exception> R accept(Visitor<R, X> visitor) throws X {
      return visitor.visit(this);
    }
  }

  /**
   * Switches an output along the next motion, which does not stop for it.
   *
   * @param fromStart whether the distance is after the start of its path, or else before the end
   */
  record Trigger(Output output, boolean fromStart, double distance) implements Action {
    @Override
    public <R, X extends Exception> R accept(Visitor<R, X> visitor) throws X {
      return visitor.visit(this);
    }
  }

  /**
   * Sets a group output, or else an analogue one.
   *
   * @param bits the width of a group, if it is known
   * @param value in the controller's own units
   */
  record Value(boolean isGroup, int number, Optional<String> name, OptionalInt bits, double value)
      implements Action {
    @Override
    public <R, X extends Exception> R accept(Visitor<R, X> visitor) throws X {
      return visitor.visit(this);
    }
  }

  /** Takes another of the robot's tools, where the robot stands. */
  record ToolChange(String tool, double seconds) implements Action {
    @Override
    public <R, X extends Exception> R accept(Visitor<R, X> visitor) throws X {
      return visitor.visit(this);
    }
  }

  /**
   * Makes a spot weld where the robot stands, or begins or ends a seam's weld or bead.
   *
   * @param begins false only at the end of a seam
   * @param schedule the number under which the equipment keeps its settings
   * @param seconds that the robot stands still for it
   * @param bySignals the steps that do it, if the robot has signals for the technique
   */
  record Operation(
      Technique technique, boolean begins, int schedule, double seconds, List<Action> bySignals)
      implements Action {
    public Operation {
      bySignals = List.copyOf(bySignals);
    }

    @Override
    public <R, X extends Exception> R accept(Visitor<R, X> visitor) throws X {
      return visitor.visit(this);
    }
  }

  /**
   * Lines in a controller's own language, which nothing checks.
   *
   * @param unproved why they may move the robot, if they may; the program then has a fault
   */
  record Code(String language, String text, Optional<String> unproved) implements Action {
    /** Lines that are taken to move nothing. */
    public Code(String language, String text) {
      this(language, text, Optional.empty());
    }

    @Override
    public <R, X extends Exception> R accept(Visitor<R, X> visitor) throws X {
      return visitor.visit(this);
    }
  }

  /** A remark in the exported program. */
  record Comment(String text) implements Action {
    @Override
    public <R, X extends Exception> R accept(Visitor<R, X> visitor) throws X {
      return visitor.visit(this);
    }
  }

  /** From here on the tool carries the obstacle of this name, or the nearest of this kind. */
  record Grip(String part) implements Action {
    @Override
    public <R, X extends Exception> R accept(Visitor<R, X> visitor) throws X {
      return visitor.visit(this);
    }
  }

  /** Leaves the part that the tool carries where it is. */
  record Release() implements Action {
    @Override
    public <R, X extends Exception> R accept(Visitor<R, X> visitor) throws X {
      return visitor.visit(this);
    }
  }

  /**
   * Waits until a digital input is on, or off.
   *
   * @param name for controllers that know their signals by name
   * @param timeout after this time the program stops, or as the condition of a branch goes on
   * @param forced the level at which it is held for a trial, whatever drives it
   */
  record Input(
      int number,
      Optional<String> name,
      boolean on,
      OptionalDouble timeout,
      Purpose purpose,
      Optional<Boolean> forced)
      implements Action, Condition {
    /** One of the user's own, at the target of the move before it. */
    public Input(int number, Optional<String> name, boolean on, OptionalDouble timeout) {
      this(number, name, on, timeout, Purpose.USUAL, Optional.empty());
    }

    @Override
    public <R, X extends Exception> R accept(Visitor<R, X> visitor) throws X {
      return visitor.visit(this);
    }
  }

  /**
   * Changes a counter. Each begins at zero, and keeps its value from one run to the next.
   *
   * @param adds whether the value is added to the counter, or else takes its place
   */
  record Count(String counter, boolean adds, int value) implements Action {
    @Override
    public <R, X extends Exception> R accept(Visitor<R, X> visitor) throws X {
      return visitor.visit(this);
    }
  }

  /** What a branch asks. */
  sealed interface Condition {}

  /** Holds once a counter has reached a value. */
  record Reached(String counter, int value) implements Condition {}

  /** A step that runs other steps. */
  sealed interface Flow extends Step {
    /** The lists of steps that are written within it. */
    List<List<Step>> blocks();
  }

  /**
   * Runs another program of the same robot, from where the robot is.
   *
   * @param sheetOf a {@link Pattern}: the call is then made only if a slip sheet comes before its
   *     present place, and within the call its name means that sheet
   */
  record Call(String program, Optional<String> sheetOf) implements Flow {
    public Call(String program) {
      this(program, Optional.empty());
    }

    @Override
    public List<List<Step>> blocks() {
      return List.of();
    }
  }

  /**
   * Runs its steps a number of times.
   *
   * @param over the {@link Pattern}s that it walks. In each round, the name of one means its next
   *     place
   */
  record Repeat(int times, List<Step> steps, List<String> over) implements Flow {
    public Repeat {
      steps = List.copyOf(steps);
      over = List.copyOf(over);
    }

    /** A loop that walks no pattern. */
    public Repeat(int times, List<Step> steps) {
      this(times, steps, List.of());
    }

    @Override
    public List<List<Step>> blocks() {
      return List.of(steps);
    }
  }

  /** Runs one of two lists of steps. Its action is the decision, for which the robot stops. */
  record Branch(Condition condition, List<Step> then, List<Step> otherwise)
      implements Flow, Action {
    public Branch {
      then = List.copyOf(then);
      otherwise = List.copyOf(otherwise);
    }

    @Override
    public List<List<Step>> blocks() {
      return List.of(then, otherwise);
    }

    @Override
    public <R, X extends Exception> R accept(Visitor<R, X> visitor) throws X {
      return visitor.visit(this);
    }
  }
}
