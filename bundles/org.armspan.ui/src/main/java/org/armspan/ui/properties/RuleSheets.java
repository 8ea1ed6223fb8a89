package org.armspan.ui.properties;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.armspan.app.Checks;
import org.armspan.cell.Cell;
import org.armspan.cell.Robot;
import org.armspan.document.draft.Draft;
import org.armspan.document.edit.Edit;
import org.armspan.document.edit.Item;
import org.armspan.document.edit.Mentions;
import org.armspan.document.key.Keys;
import org.armspan.document.key.RuleKeys;
import org.armspan.ik.ConstraintType;
import org.armspan.ik.Installed;
import org.armspan.io.InputException;
import org.armspan.io.key.Entry;
import org.armspan.kinematics.Configurations;
import org.armspan.ui.forms.Field;
import org.armspan.ui.session.CellSession;
import org.armspan.ui.session.PlugIns;

/** The fields of constraints and allowed contacts. */
public final class RuleSheets {
  private static final String RULE = "Rule (must hold)";
  private static final String PREFERENCE = "Preference (if possible)";
  private static final String ALL = "All";

  private RuleSheets() {}

  /** Empty if its plug-in is not installed. */
  public static Optional<Installed<ConstraintType>> typeOf(Entry constraint) {
    return PlugIns.installed().constraints().stream()
        .filter(type -> constraint.text(RuleKeys.TYPE).equals(Optional.of(type.id())))
        .findFirst();
  }

  /** What an allowed contact may name: whole things first, and then their parts. */
  public static List<String> bodyNames(Cell cell) {
    return IntStream.rangeClosed(1, 3)
        .boxed()
        .flatMap(
            depth ->
                cell.bodies().stream()
                    .filter(body -> body.path().size() >= depth)
                    .map(body -> String.join("/", body.path().subList(0, depth))))
        .distinct()
        .toList();
  }

  /** Refuses an edit after which a cell that could be checked no longer can. */
  public static void requireUsable(Draft draft, Edit edit) throws InputException {
    Draft after = draft.with(edit.applyTo(draft).cell());
    Optional<String> fault = faultOf(after);
    if (fault.isPresent() && faultOf(draft).isEmpty()) {
      throw new InputException(fault.get());
    }
  }

  /** The fields of one of a cell's constraints. */
  public static List<Field> constraint(CellSession session, Item item) {
    Entry own = item.in(session.root());
    List<Field> fields = new ArrayList<>();
    fields.add(
        Field.note(
            typeOf(own)
                .map(Installed::name)
                .orElse("The plug-in of \"" + item.name(session.root()) + "\" is not installed.")));
    fields.addAll(
        constraint(
            session.draft(),
            own,
            change -> {
              Edit edit = Edit.ofEach(List.of(item), change);
              requireUsable(session.draft(), edit);
              session.document().apply("Edit a Constraint", edit);
            }));
    return fields;
  }

  /** The fields of a constraint, which need not be in the cell yet. */
  public static List<Field> constraint(
      Draft draft, Entry own, Field.Setter<UnaryOperator<Entry>> setter) {
    List<Field> fields = new ArrayList<>();
    typeOf(own)
        .ifPresent(
            type ->
                fields.addAll(
                    SettingFields.of(
                        type.instance().settings(), own, key -> likely(draft, key), setter)));
    fields.add(
        Field.choice(
                "Strength",
                own.has(RuleKeys.WEIGHT) ? PREFERENCE : RULE,
                List.of(RULE, PREFERENCE),
                strength ->
                    setter.set(
                        old ->
                            strength.equals(RULE)
                                ? old.without(RuleKeys.WEIGHT)
                                : old.with(RuleKeys.WEIGHT, 1.0)))
            .explained(
                "A rule rejects the postures that break it. A preference only puts them last."));
    own.find(RuleKeys.WEIGHT)
        .ifPresent(
            weight ->
                fields.add(
                    Field.number(
                            "Weight",
                            weight,
                            typed -> setter.set(old -> old.with(RuleKeys.WEIGHT, typed)))
                        .explained("How much this preference counts beside the others.")));
    KeyRows rows = new KeyRows(List.of(own), (label, change) -> setter.set(change));
    fields.add(
        rows.choice(
                Keys.ROBOT,
                "For robot",
                ALL,
                draft.cell().robots().stream().map(Robot::name).toList())
            .explained("The robot for which the constraint holds."));
    List<String> groups = Mentions.groups(draft.root());
    if (!groups.isEmpty()) {
      fields.add(
          rows.choice(Keys.GROUP, "For group", ALL, groups)
              .explained("The group of targets at which the constraint holds."));
    }
    fields.addAll(rows.of(RuleKeys.CONSTRAINT));
    return fields;
  }

  static List<Field> contact(Subject subject) {
    List<String> pair = subject.values().get(0).texts(RuleKeys.BETWEEN);
    List<String> bodies = bodyNames(subject.session().cell());
    Field.Setter<List<String>> setter =
        names -> subject.change("Contact", own -> own.with(RuleKeys.BETWEEN, names));
    List<Field> fields = new ArrayList<>();
    fields.add(
        Field.suggestion(
                "Between", pair.get(0), bodies, name -> setter.set(List.of(name, pair.get(1))))
            .explained(
                "One of the two things that may touch: a robot, a link, a tool, an obstacle or a shape."));
    fields.add(
        Field.suggestion("And", pair.get(1), bodies, name -> setter.set(List.of(pair.get(0), name)))
            .explained("The other of the two things that may touch."));
    fields.addAll(subject.rows().of(RuleKeys.CONTACT));
    return fields;
  }

  private static Optional<String> faultOf(Draft draft) {
    try {
      Checks.prepare(draft.file(), draft.cell(), PlugIns.installed());
      return Optional.empty();
    } catch (InputException e) {
      return Optional.of(String.valueOf(e.getMessage()).replace(draft.file() + ": ", ""));
    }
  }

  private static List<String> likely(Draft draft, String key) {
    if (key.equals("configuration")) {
      return draft.cell().robots().stream()
          .map(robot -> new Configurations(robot.model().chain()).branches())
          .flatMap(
              branches ->
                  Stream.concat(
                      branches.stream().flatMap(branch -> Stream.of(branch.split("/"))),
                      branches.stream()))
          .distinct()
          .toList();
    }
    return Mentions.SETTINGS.getOrDefault(key, Set.of()).stream()
        .sorted()
        .flatMap(kind -> Item.all(draft.root(), kind).stream())
        .map(item -> item.name(draft.root()))
        .toList();
  }
}
