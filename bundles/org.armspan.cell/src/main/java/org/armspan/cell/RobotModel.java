package org.armspan.cell;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import org.armspan.kinematics.Chain;
import org.armspan.kinematics.CoupledLimit;
import org.armspan.kinematics.Linkage;

/**
 * A kind of robot: how it moves and what shape it has.
 *
 * @param links empty when only the kinematics were loaded
 * @param uncheckedPairs links that the robot's own description exempts from self-collision
 * @param approximate whether some shapes are guessed, and so may be thinner than the real robot
 * @param payload the most that the flange may carry, in kilograms, if known
 * @param controller the conventions of its controller, if known
 * @param ratings what else is known of its strength and its masses
 */
public record RobotModel(
    String name,
    Linkage linkage,
    List<Link> links,
    Set<NamePair> uncheckedPairs,
    boolean approximate,
    OptionalDouble payload,
    Optional<Controller> controller,
    LoadRatings ratings) {

  public RobotModel {
    if (ratings.hasInertias() && ratings.carriers().size() != linkage.carrierCount()) {
      throw new IllegalArgumentException("the inertias do not fit the links of " + name);
    }
    links = List.copyOf(links);
    uncheckedPairs = Set.copyOf(uncheckedPairs);
    for (Link link : links) {
      Objects.checkIndex(link.carrier(), linkage.carrierCount());
    }
  }

  /** A model of whose strength only the payload may be known. */
  public RobotModel(
      String name,
      Linkage linkage,
      List<Link> links,
      Set<NamePair> uncheckedPairs,
      boolean approximate,
      OptionalDouble payload,
      Optional<Controller> controller) {
    this(name, linkage, links, uncheckedPairs, approximate, payload, controller, LoadRatings.NONE);
  }

  /** A model whose controller is not known. */
  public RobotModel(
      String name,
      Linkage linkage,
      List<Link> links,
      Set<NamePair> uncheckedPairs,
      boolean approximate,
      OptionalDouble payload) {
    this(name, linkage, links, uncheckedPairs, approximate, payload, Optional.empty());
  }

  public RobotModel withController(Optional<Controller> other) {
    return new RobotModel(
        name, linkage, links, uncheckedPairs, approximate, payload, other, ratings);
  }

  public RobotModel withRatings(OptionalDouble otherPayload, LoadRatings others) {
    return new RobotModel(
        name, linkage, links, uncheckedPairs, approximate, otherPayload, controller, others);
  }

  /** This model with other shapes. */
  public RobotModel withLinks(List<Link> others, boolean guessed) {
    return new RobotModel(
        name, linkage, others, uncheckedPairs, guessed, payload, controller, ratings);
  }

  /** Models are keys of several caches, and the usual hash would go through every piece. */
  @Override
  public int hashCode() {
    return 31 * name.hashCode() + links.size();
  }

  /** The chain from the base to the flange. */
  public Chain chain() {
    return linkage.chain();
  }

  /** This model with more limits on sums of its joints. */
  public RobotModel withCoupledLimits(List<CoupledLimit> more) {
    Linkage limited = new Linkage(chain().withCoupledLimits(more), linkage.branches());
    return more.isEmpty()
        ? this
        : new RobotModel(
            name, limited, links, uncheckedPairs, approximate, payload, controller, ratings);
  }
}
