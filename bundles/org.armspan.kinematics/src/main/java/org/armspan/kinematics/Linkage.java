package org.armspan.kinematics;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;

/**
 * A chain with the side links that follow its joints, such as the bars of a parallelogram.
 *
 * <p>Whatever moves as one is a <em>carrier</em>. Carrier 0 is the base, carrier k is moved by the
 * chain's first k axes, and the branches follow in their order.
 */
public record Linkage(Chain chain, List<Branch> branches) {
  /** A side axis, mounted on an earlier carrier and driven by one of the chain's joints. */
  public record Branch(int parentCarrier, Axis axis) {}

  public Linkage {
    branches = List.copyOf(branches);
    int carrier = chain.axes().size() + 1;
    for (Branch branch : branches) {
      Objects.checkIndex(branch.parentCarrier(), carrier++);
      Objects.checkIndex(branch.axis().joint(), chain.size());
    }
  }

  /** A chain without side links. */
  public Linkage(Chain chain) {
    this(chain, List.of());
  }

  /** Every axis with the carrier that it is mounted on. Entry k - 1 moves carrier k. */
  public List<Branch> tree() {
    List<Branch> tree = new ArrayList<>();
    chain.axes().forEach(axis -> tree.add(new Branch(tree.size(), axis)));
    tree.addAll(branches);
    return Collections.unmodifiableList(tree);
  }

  public int carrierCount() {
    return tipCarrier() + 1 + branches.size();
  }

  /** The carrier of the chain's tip. */
  public int tipCarrier() {
    return chain.axes().size();
  }

  /**
   * How far each carrier is displaced from where it is with every joint at zero, in the base frame.
   */
  public List<Pose> motions(JointValues values) {
    List<Pose> motions = new ArrayList<>(chain.motions(values));
    for (Branch branch : branches) {
      Axis axis = branch.axis();
      motions.add(axis.motion(motions.get(branch.parentCarrier()), values.get(axis.joint())));
    }
    return Collections.unmodifiableList(motions);
  }
}
