package org.armspan.ui.workbench;

import java.io.File;
import java.util.stream.Stream;
import org.armspan.document.edit.AngleStyle;
import org.armspan.ui.forms.Sentences;
import org.armspan.ui.help.Manual;
import org.armspan.ui.help.ManualPage;
import org.armspan.ui.session.Options;
import org.eclipse.jface.preference.ComboFieldEditor;
import org.eclipse.jface.preference.DirectoryFieldEditor;
import org.eclipse.jface.preference.FieldEditorPreferencePage;
import org.eclipse.jface.preference.IntegerFieldEditor;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.IWorkbenchPreferencePage;
import org.jspecify.annotations.Nullable;

/** The page of preferences. */
public final class OptionsPage extends FieldEditorPreferencePage
    implements IWorkbenchPreferencePage {
  public OptionsPage() {
    super(GRID);
    setPreferenceStore(Options.store());
  }

  @Override
  public void init(@Nullable IWorkbench workbench) {
    // The page needs nothing of the workbench.
  }

  @Override
  protected void createFieldEditors() {
    Manual.attach(getShell(), ManualPage.PREFERENCES);
    String[][] styles =
        Stream.of(AngleStyle.values())
            .map(style -> new String[] {style.title(), style.name()})
            .toArray(String[][]::new);
    addField(new ComboFieldEditor(Options.ANGLES, "&Angles as", styles, getFieldEditorParent()));
    addStep(Options.LENGTH_STEP, "Snap &moves to (mm)", 10_000);
    addStep(Options.ANGLE_STEP, "Snap &turns to (°)", 180);
    String[][] themes =
        Stream.of(Theme.values())
            .map(theme -> new String[] {Sentences.title(theme.name()), theme.name()})
            .toArray(String[][]::new);
    addField(
        new ComboFieldEditor(
            Options.THEME, "T&heme, from the next start", themes, getFieldEditorParent()));
    addField(
        new DirectoryFieldEditor(Options.LIBRARY, "&Library folder", getFieldEditorParent()) {
          /** The folder is made when something is first saved to it. */
          @Override
          protected boolean doCheckState() {
            File folder = new File(getStringValue());
            return getStringValue().isBlank() || folder.isAbsolute() && !folder.isFile();
          }
        });
  }

  private void addStep(String key, String label, int most) {
    IntegerFieldEditor step = new IntegerFieldEditor(key, label, getFieldEditorParent());
    step.setValidRange(1, most);
    addField(step);
  }
}
