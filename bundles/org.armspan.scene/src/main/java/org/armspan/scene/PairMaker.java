package org.armspan.scene;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.armspan.cell.AllowedContact;
import org.armspan.cell.NamePair;
import org.armspan.collision.Body;
import org.armspan.collision.BodyPair;
import org.armspan.kinematics.Pose;
import org.armspan.scene.CollisionModel.Kind;
import org.armspan.scene.Pairing.Moving;
import org.armspan.scene.Pairing.Standing;

/** Decides which bodies of two clusters are checked against each other, and by which rule. */
final class PairMaker {
  /** One of the bodies of a query, with its pieces on their carrier. */
  private record Member(SceneBody body, Mount mount, List<Body> pieces) {}

  private final SceneState state;
  private final KinematicGroup group;
  private final ContactRules rules;
  private final ContactRules withoutClearance;
  private final Prepared prepared;
  private final PreparedArm arm;

  PairMaker(SceneState state, KinematicGroup group, ContactRules rules) {
    this.state = state;
    this.group = group;
    this.rules = rules;
    withoutClearance = new ContactRules(rules.allowed(), rules.tips(), Map.of());
    prepared = state.scene().prepared();
    arm = prepared.armOf(group.robot());
  }

  /** Some clusters against a broad phase. */
  Pairing of(Kind kind, List<Moving> mine, Standing others) {
    return new Pairing(mine, Optional.of(others), rulesOf(kind), leaf -> pairs(kind, mine, leaf));
  }

  /** A robot's clusters against each other. */
  Pairing among(List<Moving> mine) {
    return new Pairing(
        mine, Optional.empty(), rulesOf(Kind.SELF), leaf -> pairs(Kind.SELF, mine, leaf));
  }

  /** Whether any body of a robot's cluster is checked against one of its links. */
  boolean isChecked(Moving outer, Moving links) {
    return !pairs(Kind.SELF, List.of(outer), Optional.of(links)).isEmpty();
  }

  /** The key has all that the pairs depend on and no more, so that most states share them. */
  private PairSet pairs(Kind kind, List<Moving> mine, Optional<Moving> leaf) {
    List<Moving> others = leaf.map(List::of).orElse(mine);
    ContactRules relevant = rulesOf(kind).between(Pairing.namesOf(mine), Pairing.namesOf(others));
    boolean fixed = kind == Kind.OBSTACLE && leaf.filter(PairMaker::isAtOrigin).isPresent();
    List<Object> key = new ArrayList<>(List.of(kind, relevant, fixed, leaf.isPresent()));
    List<Moving> all = new ArrayList<>(mine);
    leaf.ifPresent(all::add);
    boolean isOfArm = kind == Kind.SELF;
    for (Moving each : all) {
      isOfArm = isOfArm && arm.has(each.cluster());
      key.add(each.cluster());
      key.add(each.mount().rigidWith());
      if (kind == Kind.RIDER) {
        key.add(new Bearings(state, group).keyOf(each));
        key.add(isOnDevice(each.mount()));
      }
    }
    Supplier<PairSet> maker = () -> make(kind, relevant, mine, leaf, fixed);
    return isOfArm ? arm.pairSet(key, maker) : prepared.pairSet(key, maker);
  }

  private static boolean isAtOrigin(Moving leaf) {
    return leaf.mount().carrier() == 0 && leaf.mount().offset() == Pose.IDENTITY;
  }

  /** Only a robot keeps a clearance, and not from itself. Nothing may touch a zone. */
  private ContactRules rulesOf(Kind kind) {
    return switch (kind) {
      case OBSTACLE -> rules;
      case SELF, RIDER -> withoutClearance;
      case ZONE -> ContactRules.NONE;
    };
  }

  private PairSet make(
      Kind kind, ContactRules relevant, List<Moving> mine, Optional<Moving> leaf, boolean fixed) {
    List<Member> firsts = new ArrayList<>();
    for (int slot = 0; slot < mine.size(); slot++) {
      firsts.addAll(members(mine.get(slot), slot));
    }
    Optional<List<Member>> seconds =
        leaf.map(other -> members(other, fixed ? Body.FIXED : mine.size()));
    List<PairSet.Pair> pairs = new ArrayList<>();
    for (int i = 0; i < firsts.size(); i++) {
      for (Member other : seconds.orElse(firsts.subList(0, i))) {
        pairs.add(pair(kind, relevant, firsts.get(i), other));
      }
    }
    return new PairSet(pairs);
  }

  private static List<Member> members(Moving moving, int carrier) {
    List<Member> members = new ArrayList<>();
    for (SceneBody body : moving.cluster().bodies()) {
      members.add(new Member(body, moving.mount(), body.onCarrier(carrier)));
    }
    return members;
  }

  private PairSet.Pair pair(Kind kind, ContactRules relevant, Member mine, Member other) {
    Contact contact = new Contact(mine.body().name(), other.body().name());
    boolean rigid = mine.mount().rigidWith().equals(other.mount().rigidWith());
    ContactRule rule =
        kind == Kind.SELF && !isSelfPair(mine.body(), other.body(), rigid)
            ? new ContactRule.Unchecked()
            : relevant.ruleFor(contact, rigid);
    // Jaws close on a part, a door on its frame, and what a belt carries slides along its guides.
    if (kind == Kind.RIDER
        && rule instanceof ContactRule.Apart
        && (isOnDevice(mine.mount()) || isOnDevice(other.mount()))
        && Stream.of(mine, other).allMatch(each -> each.body().role() == SceneBody.Role.OBSTACLE)) {
      rule = new ContactRule.Touching(AllowedContact.DEFAULT_DEPTH);
    }
    PairSet.Pair pair = new PairSet.Pair(contact, pairsOf(mine.pieces(), other.pieces()), rule);
    return kind == Kind.RIDER
        ? new Bearings(state, group).fitted(pair, mine.mount(), other.mount())
        : pair;
  }

  private boolean isOnDevice(Mount mount) {
    return state.scene().cell().isDeviceAxis(mount.rigidWith());
  }

  /** A tool and its load are checked against each link that can move in relation to them. */
  private boolean isSelfPair(SceneBody outer, SceneBody inner, boolean rigid) {
    if (rigid || inner.role() != SceneBody.Role.LINK) {
      return false;
    }
    return outer.role() != SceneBody.Role.LINK
        || prepared
            .selfPairsOf(group.robot())
            .contains(new NamePair(outer.name().withoutRobot(), inner.name().withoutRobot()));
  }

  static List<BodyPair> pairsOf(List<Body> some, List<Body> others) {
    List<BodyPair> pairs = new ArrayList<>(some.size() * others.size());
    for (Body one : some) {
      for (Body other : others) {
        pairs.add(new BodyPair(one, other));
      }
    }
    return pairs;
  }
}
