package org.armspan.motion.proof;

import java.util.Arrays;
import java.util.List;
import org.armspan.kinematics.Pose;
import org.armspan.motion.constraint.Barrier;
import org.armspan.motion.curve.Postures;
import org.armspan.motion.curve.Span;
import org.armspan.scene.KinematicGroup;
import org.armspan.scene.Lazy;
import org.armspan.scene.RelativeMotion;

/**
 * Follows a path so that no contact can be missed: each barrier is judged again before its sides
 * can have used up the room that they had (Schwarzer, Saha and Latombe, "Exact Collision Checking
 * of Robot Paths", 2004). How soon that can be is bounded twice: by the levers of the stretched
 * arm, and by the sides' present speed and their greatest acceleration.
 */
public final class ContinuousCheck {
  /** In metres: how far a query looks at least and at most. The farther, the dearer it is. */
  private static final double NEAR = 0.01;

  private static final double FAR = 0.3;

  /** Hears of a barrier that is broken at a value of a span's parameter. */
  public interface Listener {
    /** Whether to go on. */
    boolean broken(Barrier barrier, double u, List<Pose> motions);
  }

  private final List<Barrier> barriers;
  private final KinematicGroup group;
  private final double[] padding;

  /** For each barrier, how far its sides may still move before it is judged again. */
  private final double[] strides;

  private final double[] rooms;

  /** With more room that each barrier must keep, in metres. */
  public ContinuousCheck(List<Barrier> barriers, KinematicGroup group, double[] padding) {
    this.barriers = barriers;
    this.group = group;
    this.padding = padding;

    strides = new double[barriers.size()];
    rooms = new double[barriers.size()];
  }

  /** Follows a span that begins where the last one ended; false if the listener stopped it. */
  public boolean follow(Span span, Listener listener) {
    Passage passage = new Passage(span, listener);
    for (int i = 0; i < strides.length; i++) {
      if (!passage.follow(i)) {
        return false;
      }
    }
    return true;
  }

  /** Passes over a span, so that the next begins with no room in hand. */
  void skip() {
    Arrays.fill(strides, 0);
  }

  /** The way along one span. Speeds and accelerations are by its parameter. */
  private final class Passage {
    private final Span span;
    private final Listener listener;
    private final double[] slopes;
    private final double[] bends;
    private final Lazy<List<Pose>> atStart;

    Passage(Span span, Listener listener) {
      this.span = span;
      this.listener = listener;
      slopes = new double[span.start().length];
      bends = new double[slopes.length];
      Arrays.setAll(slopes, span::steepest);
      Arrays.setAll(bends, span::bend);
      atStart = new Lazy<>(() -> group.motions(span.start()));
    }

    boolean follow(int i) {
      Barrier barrier = barriers.get(i);
      double rate = Postures.dot(barrier.motion().levers(), slopes);
      if (strides[i] > rate) {
        strides[i] -= rate;
        return true;
      }
      double acceleration = barrier.motion().acceleration(slopes, bends);
      List<Pose> motions = atStart.get();
      double u = 0;
      while (true) {
        // A fault that has been found is sampled finely, to find its worst place.
        double speed = rooms[i] < 0 ? rate : barrier.motion().speed(motions, span.slope(u));
        RelativeMotion.Travel travel = new RelativeMotion.Travel(rate, speed, acceleration);
        double rest = travel.within(1 - u);
        if (strides[i] > rest) {
          strides[i] -= rest;
          return true;
        }
        if (strides[i] > 0) {
          u = Math.min(1, u + travel.timeFor(strides[i]));
          motions = group.motions(span.at(u));
        }
        double enough = Math.max(NEAR, Math.min(FAR, 4 * rooms[i]));
        double room = barrier.roughRoom(motions, padding[i], padding[i] + enough);
        // The stride through a fault rests on how much is missing.
        rooms[i] =
            (room < padding[i] ? barrier.room(motions, padding[i] + enough) : room) - padding[i];
        if (rooms[i] < 0 && !listener.broken(barrier, u, motions)) {
          return false;
        }
        strides[i] = barrier.stride(rooms[i]);
      }
    }
  }
}
