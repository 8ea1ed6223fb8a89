package org.armspan.document.key;

import java.util.List;
import org.armspan.cell.AllowedContact;
import org.armspan.ik.Amounts;
import org.armspan.io.key.Amount;
import org.armspan.io.key.Key;
import org.armspan.io.key.ListOf;
import org.armspan.io.key.Section;
import org.armspan.io.key.ValueType;

/** The keys of allowed contacts, constraints and the choice of a solver. */
public final class RuleKeys {
  public static final Key<List<String>> FOR_TARGETS =
      Key.of("targets", ListOf.of(ValueType.TEXT))
          .about("The names of the targets that it holds for. The default is all.");

  public static final Section CONTACT =
      Section.named("allowed_contact")
          .with(
              FOR_TARGETS
                  .row(
                      "At targets",
                      "The names of the targets at which the two may touch, with commas.")
                  .hinted("All"));
  public static final Key<List<String>> BETWEEN =
      CONTACT.require(Key.of("between", ListOf.exactly(2, ValueType.TEXT)));
  public static final Key<Double> DEPTH =
      CONTACT.add(
          Key.of("depth", Amount.LENGTH.zeroOrMore())
              .orElse(AllowedContact.DEFAULT_DEPTH)
              .row("Depth (mm)", "How deeply the two may overlap and still count as only touching.")
              .hinted("Default (" + Amounts.length(AllowedContact.DEFAULT_DEPTH) + ")"));

  /** Further keys are the settings of its type. */
  public static final Section CONSTRAINT =
      Section.withAnyKeys("constraint")
          .with(
              Keys.ROBOT,
              Keys.GROUP,
              FOR_TARGETS
                  .row(
                      "For targets",
                      "The names of the targets at which the constraint holds, with commas.")
                  .hinted("All"));

  public static final Key<String> TYPE =
      CONSTRAINT.require(
          Key.of("type", ValueType.TEXT)
              .about("The ID of a constraint. Further keys are its settings."));
  public static final Key<Double> WEIGHT =
      CONSTRAINT.add(
          Key.of("weight", Amount.NUMBER.aboveZero())
              .about("Makes it a preference, which only ranks."));

  public static final Section SOLVER = Section.withAnyKeys("solver");
  public static final Key<String> ID =
      SOLVER.require(
          Key.of("id", ValueType.TEXT).about("The ID of a solver. Further keys are its settings."));

  static {
    CONSTRAINT.atMostOneOf(Keys.GROUP, FOR_TARGETS);
  }

  private RuleKeys() {}
}
