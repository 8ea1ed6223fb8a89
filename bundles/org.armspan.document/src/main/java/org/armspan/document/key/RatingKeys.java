package org.armspan.document.key;

import java.util.List;
import org.armspan.io.key.Amount;
import org.armspan.io.key.Key;
import org.armspan.io.key.ListOf;
import org.armspan.io.key.Section;

/** The keys of what a robot may carry, as its data sheet gives it. */
public final class RatingKeys {
  private static final ListOf<Double> LIMITS = ListOf.of(Amount.NUMBER.zeroOrMore());

  public static final Section ALL = Section.named("ratings");
  public static final Key<Double> PAYLOAD =
      ALL.add(
          Key.of("payload", Amount.NUMBER.aboveZero())
              .about("In kilograms.")
              .row(
                  "Payload (kg)",
                  "The rated payload, in place of the model's. Once it is stated, the other ratings appear.")
              .hinted("Default (the model's)"));
  public static final Key<List<Double>> RATED_CENTRE =
      ALL.add(
          Key.of("rated_centre", ListOf.of(Amount.LENGTH.zeroOrMore()))
              .about(
                  "How far the payload's centre may lie from the flange: along the last axis, and across it.")
              .row(
                  "Rated centre",
                  "How far the payload's centre may lie from the flange, in millimetres: along the last axis, and across it.")
              .hinted("Default (the model's)"));
  public static final Key<List<Double>> WRIST_MOMENTS =
      ALL.add(
          Key.of("wrist_moments", LIMITS)
              .about("In N m, for each joint of the wrist. A zero is not known.")
              .row(
                  "Wrist moments",
                  "The moment that each joint of the wrist may bear, in N m, with spaces. A zero is not known.")
              .hinted("Default (the model's)"));
  public static final Key<List<Double>> WRIST_INERTIAS =
      ALL.add(
          Key.of("wrist_inertias", LIMITS)
              .about("In kg m², for each joint of the wrist. A zero is not known.")
              .row(
                  "Wrist inertias",
                  "The inertia that each joint of the wrist may bear, in kg m², with spaces. A zero is not known.")
              .hinted("Default (the model's)"));
  public static final Key<List<Double>> TORQUES =
      ALL.add(
          Key.of("torques", LIMITS)
              .about("In N m or N, for each joint's drive. A zero is not known.")
              .row(
                  "Torques",
                  "The most that each joint's drive gives, in N m or N, with spaces. A zero is not known.")
              .hinted("Default (the model's)"));
  public static final Key<Double> MASS =
      ALL.add(
          Key.of("mass", Amount.NUMBER.aboveZero())
              .about("The arm's own, in kilograms.")
              .row(
                  "Arm's mass (kg)",
                  "The mass of the arm itself, which counts in the forces on its base.")
              .hinted("Default (the model's)"));

  private RatingKeys() {}
}
