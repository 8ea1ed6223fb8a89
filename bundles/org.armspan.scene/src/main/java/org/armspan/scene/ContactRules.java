package org.armspan.scene;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.armspan.cell.AllowedContact;
import org.armspan.cell.BodyName;
import org.armspan.cell.Cell;
import org.armspan.cell.Link;
import org.armspan.cell.NamePair;
import org.armspan.cell.Robot;
import org.armspan.cell.SpaceBound;
import org.armspan.cell.Tool;
import org.armspan.cell.ToolShapes;

/**
 * Which bodies may touch at some moment, and how deep, and what clearance the others keep.
 *
 * @param allowed those that hold at that moment, without their targets
 * @param tips the ends of tools without shapes, which may touch anything
 * @param clearances in metres: what a robot keeps from an obstacle or another robot, by its name,
 *     and under the empty name from all
 */
public record ContactRules(
    Set<AllowedContact> allowed, Set<BodyName> tips, Map<String, Double> clearances) {
  /** Nothing may touch. */
  public static final ContactRules NONE = new ContactRules(Set.of(), Set.of(), Map.of());

  private static final String ALL = "";

  public ContactRules {
    clearances = Map.copyOf(clearances);
    allowed = Set.copyOf(allowed);
    tips = Set.copyOf(tips);
  }

  /** Those that hold at every moment. */
  public static ContactRules everywhere(Cell cell) {
    Set<BodyName> tips = new HashSet<>();
    for (Robot robot : cell.robots()) {
      robot.tools().stream()
          .filter(ToolShapes::isLine)
          .map(tool -> new BodyName(List.of(robot.name(), tool.name(), ToolShapes.TIP)))
          .forEach(tips::add);
    }
    return new ContactRules(Set.of(), tips, Map.of())
        .with(cell.allowedContacts().stream().filter(each -> each.targets().isEmpty()).toList());
  }

  /** What a grip allows: the tool, and a hand that is part of the arm, may touch the part. */
  public static List<AllowedContact> ofGrip(Robot robot, Tool tool, String part) {
    List<String> hand = new ArrayList<>();
    if (!ToolShapes.of(tool).isEmpty()) {
      Stream.concat(Stream.of(tool), robot.tools().stream().filter(tool::sharesBodyWith))
          .map(side -> robot.name() + "/" + side.name())
          .distinct()
          .forEach(hand::add);
    }
    for (Link link : robot.model().links()) {
      if (!link.collision().isEmpty() && link.carrier() == robot.model().linkage().tipCarrier()) {
        hand.add(BodyName.of(robot, link).toString());
      }
    }
    return hand.stream()
        .map(name -> new AllowedContact(new NamePair(name, part), Set.of()))
        .toList();
  }

  /** These rules with more contacts, whatever targets those name. */
  public ContactRules with(Collection<AllowedContact> more) {
    if (more.isEmpty()) {
      return this;
    }
    Set<AllowedContact> all = new HashSet<>(allowed);
    more.forEach(each -> all.add(new AllowedContact(each.between(), Set.of(), each.depth())));
    return new ContactRules(all, tips, clearances);
  }

  /**
   * These rules with one more clearance, in metres.
   *
   * @param owners the obstacles and robots to keep it from; empty for all
   */
  public ContactRules withClearance(double minimum, List<String> owners) {
    Map<String, Double> all = new HashMap<>(clearances);
    (owners.isEmpty() ? List.of(ALL) : owners)
        .forEach(owner -> all.merge(owner, minimum, Math::max));
    return new ContactRules(allowed, tips, all);
  }

  /**
   * What holds between two bodies. Two that may touch keep no clearance, and if they never move
   * against each other, they may overlap as deep as they do.
   */
  ContactRule ruleFor(Contact pair, boolean rigid) {
    OptionalDouble depth = depthOf(pair);
    if (depth.isPresent()) {
      return rigid ? new ContactRule.Unchecked() : new ContactRule.Touching(depth.getAsDouble());
    }
    double own = clearances.getOrDefault(pair.other().owner(), 0.0);
    for (String kind : pair.other().kinds()) {
      own = Math.max(own, clearances.getOrDefault(kind, 0.0));
    }
    return new ContactRule.Apart(Math.max(own, clearances.getOrDefault(ALL, 0.0)));
  }

  /** In metres. */
  public double greatestClearance() {
    return clearances.isEmpty() ? 0 : Collections.max(clearances.values());
  }

  /** Without the contacts that cannot be between two sets of bodies, each known by its names. */
  ContactRules between(Predicate<String> some, Predicate<String> others) {
    if (allowed.isEmpty()) {
      return this;
    }
    Set<AllowedContact> kept = new HashSet<>();
    for (AllowedContact contact : allowed) {
      String first = contact.between().first();
      String second = contact.between().second();
      if (some.test(first) && others.test(second) || some.test(second) && others.test(first)) {
        kept.add(contact);
      }
    }
    return kept.size() == allowed.size() ? this : new ContactRules(kept, tips, clearances);
  }

  /** In metres, the greatest that any rule gives; empty if the two must not touch. */
  public OptionalDouble depthOf(Contact pair) {
    boolean atTip = tips.contains(pair.mine()) || tips.contains(pair.other());
    double depth = atTip ? AllowedContact.DEFAULT_DEPTH : Double.NEGATIVE_INFINITY;
    for (AllowedContact each : allowed) {
      depth = pair.isCalled(each.between()) ? Math.max(depth, each.depth()) : depth;
    }
    return depth == Double.NEGATIVE_INFINITY ? OptionalDouble.empty() : OptionalDouble.of(depth);
  }

  /** These rules, with the clearances that some bounds ask for. */
  public ContactRules withClearances(List<SpaceBound> bounds) {
    ContactRules rules = this;
    for (SpaceBound bound : bounds) {
      if (bound instanceof SpaceBound.Away away) {
        rules = rules.withClearance(away.minimum(), away.names());
      }
    }
    return rules;
  }
}
