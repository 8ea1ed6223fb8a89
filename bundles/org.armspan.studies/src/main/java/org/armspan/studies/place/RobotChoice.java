package org.armspan.studies.place;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.armspan.base.StagedWork;
import org.armspan.cell.Robot;
import org.armspan.cell.RobotModel;
import org.armspan.cell.Target;
import org.armspan.check.CellCheck;
import org.armspan.check.TargetResult;
import org.armspan.kinematics.Pose;
import org.armspan.studies.Change;
import org.armspan.studies.map.Envelopes;

/** Places each of some robot models in the stead of one of a cell's robots, and ranks them. */
public final class RobotChoice {
  private final CellCheck check;
  private final PlacementProblem problem;
  private final Robot robot;
  private final Screening screening;

  /**
   * Prepares a choice.
   *
   * @param payload in kilograms: what each of the robot's tools carries
   * @throws IllegalArgumentException with a sentence for the user, if the request does not fit
   */
  public RobotChoice(CellCheck check, PlaceRequest request, double payload) {
    if (!(payload >= 0 && Double.isFinite(payload))) {
      throw new IllegalArgumentException("the payload must not be below zero");
    }
    if (request.frame().isPresent()) {
      throw new IllegalArgumentException("to choose a robot, the robot must be what moves");
    }
    this.check = check;
    // What is wrong with the request is said once, and not for each model.
    problem = new PlacementProblem(check, request);
    robot = problem.jobs().get(0).quickCheck().workplace().robot();
    screening = new Screening(problem, robot, request.withCandidates(1), payload);
  }

  /** In kilograms: the most that is carried at once. */
  public double load() {
    return screening.loads().mass();
  }

  /** Searches each of a few arms thoroughly, unless its mounting or the load rules it out. */
  public List<RobotCandidate> placeEach(List<ArmOnOffer> arms, long seed, StagedWork stages) {
    List<TargetResult> othersOk = CandidateVerifier.othersOk(problem);
    return stages.map(1, arms, arm -> placed(screening.screen(arm), othersOk, seed)).stream()
        .sorted(RobotCandidate.BEST_FIRST)
        .toList();
  }

  /** Ranks any number of arms within a fixed amount of work. Each that has no place says why. */
  public List<RobotCandidate> rank(List<ArmOnOffer> arms, long seed, StagedWork stages) {
    List<Target> all = problem.jobs().stream().map(job -> job.studyTarget().target()).toList();
    List<Target> few = KeyTargets.of(check.cell(), all, KeyTargets.ENOUGH);
    List<RobotCandidate> offers = new ArrayList<>();
    List<ArmTrial> trials = new ArrayList<>();
    for (Screening.Screened arm : stages.map(0.1, arms, screening::screen)) {
      arm.refusal()
          .or(() -> Optional.of(Screening.UNRATED).filter(any -> arm.unrated()))
          .ifPresentOrElse(
              why -> offers.add(arm.without(why)),
              () -> trials.add(new ArmTrial(arm, problem, robot.name(), few, all.size(), seed)));
    }
    if (!trials.isEmpty()) {
      Pose present = check.cell().poseOf(robot.placement());
      offers.addAll(
          new LibrarySearch(trials, present, CandidateVerifier.othersOk(problem), stages)
              .run(Envelopes.reachOf(robot.model().chain())));
    }
    return offers.stream().sorted(RobotCandidate.BEST_FIRST).toList();
  }

  private RobotCandidate placed(Screening.Screened arm, List<TargetResult> othersOk, long seed) {
    if (arm.refusal().isPresent()) {
      return arm.without(arm.refusal().get());
    }
    RobotModel model = arm.arm().shaped().get();
    Change swap = arm.arm().swap(robot.name(), model, robot.placement().pose());
    try {
      CellCheck swapped = check.rearranged(swap.applyTo(check.cell()));
      return new BaseSearch(
              new PlacementProblem(swapped, arm.request(), WorkMeter.FREE, problem),
              arm.request(),
              () -> othersOk)
          .runBriefly(seed).stream()
              .findFirst()
              .map(place -> arm.at(swap, model, place, ""))
              .orElseGet(() -> arm.without("its base has no room"));
    } catch (IllegalArgumentException e) {
      return arm.without(String.valueOf(e.getMessage()));
    }
  }
}
