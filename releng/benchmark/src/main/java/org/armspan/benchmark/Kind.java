package org.armspan.benchmark;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;

/** What a robot is measured for. Every goal of the benchmark is set here or in its case. */
enum Kind {
  SPHERICAL_WRIST("abb-irb2400"),
  THREE_PARALLEL("ur5e"),
  GENERAL_6R("fanuc-crx10ia", "kinova-j2n6s300"),
  SEVEN_AXES("franka-panda", "kuka-iiwa14"),
  PLANNING("ur5e"),
  /** The obstacles are placed for an IRB 2400. */
  COLLISION("abb-irb2400");

  private static final String CLOSED_FORM = "closed-form";

  private final List<String> catalogueArms;

  Kind(String... catalogueArms) {
    this.catalogueArms = List.of(catalogueArms);
  }

  String word() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  Stream<Subject> catalogueArms() {
    return catalogueArms.stream().map(Subject::parse);
  }

  List<Case> cases(Subject arm) {
    return switch (this) {
      case SPHERICAL_WRIST -> withClosedForm(arm, 1.0 / 350);
      case THREE_PARALLEL -> withClosedForm(arm, 1.0 / 100);
      case GENERAL_6R ->
          List.of(
              new DampedCase(arm),
              new AllSolutionsCase(arm, "dialytic", 1.0 / 10),
              new IkCommandCase(arm, Optional.empty(), 1));
      case SEVEN_AXES -> List.of(new DampedCase(arm), new HostCase(arm, CLOSED_FORM, 1.0 / 25));
      case PLANNING -> List.of(new BlockedMoveCase(arm));
      case COLLISION ->
          List.of(
              new CollisionCase(arm, Obstacles.BOXES, 0.010, 0.2),
              new CollisionCase(arm, Obstacles.TORUS, 0.05, 0.5),
              new CheckCommandCase(arm),
              new ReachCommandCase(arm),
              new PlaceCommandCase(arm),
              new HiddenBaseCase(arm));
    };
  }

  private static List<Case> withClosedForm(Subject arm, double alone) {
    return List.of(
        new DampedCase(arm),
        new AllSolutionsCase(arm, CLOSED_FORM, alone),
        new HostCase(arm, CLOSED_FORM, 1.0 / 40),
        new IkCommandCase(arm, Optional.of(CLOSED_FORM), 1.0 / 10));
  }
}
