package org.armspan.ui.insert;

import java.nio.file.Path;
import java.util.List;
import org.armspan.document.edit.Edit;
import org.armspan.document.edit.Item;
import org.armspan.document.edit.Kind;
import org.armspan.document.equipment.Library;
import org.armspan.document.equipment.Parts;
import org.armspan.io.InputException;
import org.armspan.ui.editor.CellEditor;
import org.armspan.ui.forms.Field;
import org.armspan.ui.forms.FileChooser;
import org.armspan.ui.help.ManualPage;
import org.armspan.ui.session.Options;
import org.eclipse.core.runtime.ILog;

/** Saves a tool or a fixture to the user's library. It leaves the cell as it is. */
public final class LibraryWizard extends EditWizard {
  private final Item item;
  private String name;
  private String folder = Options.library().folder().toString();
  private boolean replacing;

  public LibraryWizard(CellEditor editor, Item item) {
    super(
        editor,
        "Save to the Library",
        "Insert > Equipment then offers it in any cell.",
        ManualPage.LIBRARY);
    this.item = item;
    name =
        Parts.headOf(start.root(), item)
            .orElse(item.within(Kind.TOOL).orElse(item.outermost()))
            .name(start.root());
  }

  @Override
  protected boolean readsFiles() {
    return true;
  }

  @Override
  protected List<Field> fields() {
    return List.of(
        Field.text("Name", name, typed -> name = typed)
            .explained("The name under which Insert > Equipment offers it."),
        Field.text("Library folder", folder, typed -> folder = typed)
            .explained("The folder that holds your library."),
        Field.buttons(
            "",
            List.of("Browse…"),
            pressed ->
                FileChooser.folder(getShell(), folder)
                    .ifPresent(chosen -> folder = chosen.toString())),
        Field.flag("Replace one of this name", replacing, on -> replacing = on)
            .explained("Overwrites a piece of the same name in the library."));
  }

  @Override
  protected Edit edit() throws InputException {
    if (!Path.of(folder).isAbsolute()) {
      throw new InputException("give the library's folder by its full path");
    }
    Library library = new Library(Path.of(folder));
    library.requireFree(name, replacing);
    String called = name;
    boolean replaces = replacing;
    return draft -> {
      library.save(draft, item, called, replaces, ILog.get()::warn);
      Options.setLibrary(library);
      return new Edit.Result(draft.root());
    };
  }
}
