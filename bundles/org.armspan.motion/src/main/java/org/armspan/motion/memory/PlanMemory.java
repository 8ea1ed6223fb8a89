package org.armspan.motion.memory;

import java.lang.ref.SoftReference;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Supplier;
import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;

/**
 * The results of earlier plans, each under all of its inputs. Nothing is ever made out of date: an
 * edit changes the inputs of what it touches, and so those results are not found. A plan with a
 * memory is therefore the very plan without one. Several threads may use it at once.
 *
 * <p>Sizes are counted in values, such as postures, which were measured to take 20 to 40 bytes
 * each.
 */
public final class PlanMemory {
  /** Keeps nothing. */
  public static final PlanMemory NONE = new PlanMemory(0);

  /** Two generations of this size take up to about 80 MB. */
  private static final int USUAL_SIZE = 1_000_000;

  /** About what the results of one stop take. */
  private static final int SIZE_OF_STOP = 200;

  /** The size of a result that must not be kept, as it speaks of steps or holds on to a scene. */
  public static final int UNKEPT = -1;

  /**
   * One kind of result.
   *
   * @param size of a result, or {@link #UNKEPT}
   */
  public record Topic<T>(String name, Class<T> type, ToIntFunction<T> size) {}

  private record Kept(Object result, int size) {}

  /** What is used moves to the young generation. When that is full, the old one is dropped. */
  private record Generations(Map<Inputs, Kept> young, AtomicLong size, Map<Inputs, Kept> old) {
    Generations(Map<Inputs, Kept> old) {
      this(new ConcurrentHashMap<>(), new AtomicLong(), old);
    }
  }

  private static final Topic<Object> TOKEN = new Topic<>("token", Object.class, any -> 0);

  private final int most;
  private final AtomicLong worked = new AtomicLong();

  /** A key may hold meshes that nothing else does, so all goes when memory runs short. */
  private volatile SoftReference<Generations> generations =
      new SoftReference<>(new Generations(Map.of()));

  /** With the size of one of its two generations. */
  public PlanMemory(int most) {
    this.most = most;
  }

  /** Large enough for the edits of a program of some thousand steps. */
  public static PlanMemory usual() {
    return new PlanMemory(USUAL_SIZE);
  }

  /** This memory, unless a plan of so many stops would push its own results out of it. */
  public PlanMemory forStops(int stops) {
    return stops <= USUAL_SIZE / SIZE_OF_STOP ? this : NONE;
  }

  /**
   * The result of some work, which is not done if it has been before.
   *
   * @param inputs all that the work depends on, as {@link Inputs} compares them
   */
  public <T> T recall(Topic<T> topic, Supplier<List<?>> inputs, Supplier<T> work) {
    if (this == NONE) {
      return work.get();
    }
    Inputs key = new Inputs(List.of(topic.name(), inputs.get()));
    Kept known = find(key);
    if (known == null) {
      worked.incrementAndGet();
      T result = work.get();
      int size = topic.size().applyAsInt(result);
      // A plug-in that is interrupted counts as having refused.
      if (size == UNKEPT || Thread.currentThread().isInterrupted()) {
        return result;
      }
      known = keep(key, new Kept(Objects.requireNonNull(result), 1 + key.size() + size));
    }
    return topic.type().cast(known.result());
  }

  /** A small stand-in for some inputs. Two are the same only if their inputs are. */
  public Object token(Supplier<List<?>> inputs) {
    return recall(TOKEN, inputs, Object::new);
  }

  /** How many results were not found, and so were worked out. */
  public long worked() {
    return worked.get();
  }

  /** Of all that is kept. */
  public long size() {
    Generations now = current();
    return now.size().get() + now.old().values().stream().mapToLong(Kept::size).sum();
  }

  private @Nullable Kept find(Inputs key) {
    Generations now = current();
    Kept young = now.young().get(key);
    Kept old = young == null ? now.old().get(key) : null;
    return old == null ? young : keep(key, old);
  }

  private Kept keep(Inputs key, Kept kept) {
    if (kept.size() > most) {
      return kept;
    }
    Generations now = withRoomFor(kept.size());
    Kept first = now.young().putIfAbsent(key, kept);
    return first == null ? kept : first;
  }

  private synchronized Generations withRoomFor(int size) {
    Generations now = current();
    if (now.size().get() + size > most) {
      now = renewed(now.young());
    }
    now.size().addAndGet(size);
    return now;
  }

  private Generations current() {
    Generations now = generations.get();
    return now == null ? renewed(Map.of()) : now;
  }

  private Generations renewed(Map<Inputs, Kept> old) {
    Generations next = new Generations(old);
    generations = new SoftReference<>(next);
    return next;
  }
}
