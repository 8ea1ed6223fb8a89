package org.armspan.ui.insert;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.armspan.document.edit.Adding;
import org.armspan.document.edit.Edit;
import org.armspan.document.edit.Kind;
import org.armspan.document.key.RuleKeys;
import org.armspan.ik.ConstraintType;
import org.armspan.ik.Installed;
import org.armspan.io.InputException;
import org.armspan.io.key.Entry;
import org.armspan.ui.editor.CellEditor;
import org.armspan.ui.forms.Field;
import org.armspan.ui.help.ManualPage;
import org.armspan.ui.properties.RuleSheets;
import org.armspan.ui.properties.SettingFields;
import org.armspan.ui.session.PlugIns;

/** Adds a constraint of any installed type. */
final class ConstraintWizard extends EditWizard {
  private static final int FORM_HEIGHT = 300;

  private Entry constraint;

  ConstraintWizard(CellEditor editor) {
    super(
        editor,
        "Add a Constraint",
        "A rule rejects solutions; a preference only chooses among them.",
        ManualPage.CONSTRAINTS);
    constraint = Entry.EMPTY.with(RuleKeys.TYPE, PlugIns.installed().constraints().get(0).id());
  }

  @Override
  protected List<Field> fields() {
    List<Installed<ConstraintType>> types = PlugIns.installed().constraints();
    List<Field> fields = new ArrayList<>();
    fields.add(
        Field.choice(
                "Type",
                Optional.of(type()),
                types,
                Installed::name,
                chosen -> constraint = Entry.EMPTY.with(RuleKeys.TYPE, chosen.id()))
            .explained("What the constraint asks of the robot's postures."));
    fields.addAll(
        RuleSheets.constraint(start, constraint, change -> constraint = change.apply(constraint)));
    return fields;
  }

  @Override
  protected int formHeight() {
    return FORM_HEIGHT;
  }

  @Override
  protected Edit edit() throws InputException {
    SettingFields.requireComplete(type().instance().settings(), constraint);
    Edit adding = Adding.of(Kind.CONSTRAINT, constraint);
    RuleSheets.requireUsable(start, adding);
    return adding;
  }

  private Installed<ConstraintType> type() {
    return RuleSheets.typeOf(constraint).orElseThrow();
  }
}
