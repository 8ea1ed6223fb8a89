package org.armspan.studies.place;

import java.util.Comparator;
import java.util.List;
import org.armspan.kinematics.Pose;
import org.armspan.studies.Change;
import org.armspan.studies.support.BaseSupport;

/**
 * A candidate place for a robot or a fixture. Its counts and margins are those of the check of the
 * changed cell.
 *
 * @param pose of the base or the frame, in the cell's frame
 * @param standsOn what is under a base there, in words; empty for a frame
 * @param missed the names of the targets that are not ok
 * @param othersLost how many targets of other robots, which do not count, would cease to be ok
 * @param limitMargin in radians: the least that any turning joint is from a limit; infinite if none
 *     has one
 * @param clearance in metres: the least distance to an obstacle; infinite if there is none
 */
public record PlacementCandidate(
    Pose pose,
    Change change,
    String standsOn,
    int total,
    List<String> missed,
    int othersLost,
    Slack slack,
    double limitMargin,
    double clearance) {
  /** The most targets first, and then the most slack. */
  public static final Comparator<PlacementCandidate> BEST_FIRST =
      Comparator.comparingDouble(PlacementCandidate::score).reversed();

  /** In metres: this much slack is worth half a target. */
  private static final double AMPLE = 0.1;

  /**
   * The installation tolerance: how far the pose may be off, in one respect at a time, before a
   * target that is reached fails.
   *
   * @param position in metres, in any level direction
   * @param height in metres, up or down
   * @param yaw in radians, either way
   * @param farthest in metres: a position or height of this much means "or more"
   */
  public record Slack(double position, double height, double yaw, double farthest) {
    /** A yaw of this much means "or more". */
    public static final double WIDEST_TURN = Math.toRadians(30);

    static final Slack NONE = new Slack(0, 0, 0, Double.POSITIVE_INFINITY);
    static final Slack UNMEASURED = new Slack(0, 0, 0, 0);

    /** Of a long ranking, only the best have theirs measured. */
    public boolean isMeasured() {
      return farthest > 0;
    }
  }

  public PlacementCandidate {
    missed = List.copyOf(missed);
  }

  public int reached() {
    return total - missed.size();
  }

  /** Whether the cell has no surface for a base there. */
  public boolean isOnTrust() {
    return standsOn.startsWith(BaseSupport.NOTHING);
  }

  /** This site, as another change brings it about. */
  PlacementCandidate by(Change other) {
    return new PlacementCandidate(
        pose, other, standsOn, total, missed, othersLost, slack, limitMargin, clearance);
  }

  /** From 0 to 1. No slack makes up for a target. */
  public double score() {
    return (reached() + slack.position() / (slack.position() + AMPLE)) / (total + 1);
  }
}
