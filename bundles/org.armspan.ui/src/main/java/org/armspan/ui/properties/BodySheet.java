package org.armspan.ui.properties;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.armspan.document.draft.FilePaths;
import org.armspan.document.edit.Adding;
import org.armspan.document.edit.Equipping;
import org.armspan.document.edit.Item;
import org.armspan.document.edit.Kind;
import org.armspan.document.edit.Stock;
import org.armspan.document.key.ShapeKeys;
import org.armspan.document.key.ToolKeys;
import org.armspan.io.InputException;
import org.armspan.io.key.Entry;
import org.armspan.io.key.Key;
import org.armspan.io.key.Section;
import org.armspan.ui.forms.Field;
import org.armspan.ui.forms.FileChooser;
import org.armspan.ui.forms.Sentences;
import org.armspan.ui.session.Document;

/** The sizes, files and colours of tools, obstacles, zones and their shapes. */
final class BodySheet {
  private static final String OWN_UNIT = "Default (the file's, or mm)";
  private static final String OWN_UP = "Default (z, or y for glTF)";

  /** In millimetres: the size of a new shape of a tool, and of anything else. */
  private static final double SMALL = 60;

  private static final double LARGE = 300;

  private BodySheet() {}

  static List<Field> of(Subject subject) {

    List<Field> fields = new ArrayList<>();
    if (subject.items().size() == 1
        && subject.first().kind() == Kind.TOOL
        && subject.first().index() > 0) {
      fields.add(
          Field.buttons(
                  "",
                  List.of("Mount This Tool"),
                  pressed ->
                      subject
                          .session()
                          .document()
                          .apply("Mount a Tool", Equipping.mounting(subject.first())))
              .explained("Targets that name no tool are reached with the mounted one."));
    }
    if (subject.values().stream().allMatch(own -> own.has(ShapeKeys.MESH))) {
      fields.addAll(mesh(subject));
    }
    fields.addAll(subject.rows().of(keysOf(subject.first().kind())));
    if (subject.items().size() == 1) {
      Item owner =
          subject.first().kind() == Kind.SHAPE
              ? subject.first().owner().orElseThrow()
              : subject.first();
      fields.add(
          Field.choice(
                  "Add a shape",
                  Optional.<Key<?>>empty(),
                  ShapeKeys.FORMS,
                  form -> Sentences.title(form.name()),
                  form -> addShape(subject, owner, form))
              .explained("Adds a shape, so that the thing is built from several."));
    }
    if (subject.first().kind() == Kind.OBSTACLE) {
      fields.addAll(finished(subject));
    }
    return fields;
  }

  /** A finished part begins with the shapes of its blank. */
  private static List<Field> finished(Subject subject) {
    String label = "A machine finishes it";
    boolean has = subject.values().stream().allMatch(own -> own.has(ShapeKeys.FINISHED));
    List<Field> fields = new ArrayList<>();
    fields.add(
        Field.flag(
                label,
                has,
                on ->
                    subject.load(
                        label, own -> on ? withFinished(own) : own.without(ShapeKeys.FINISHED)))
            .explained("Gives the part another shape and mass once a machine has worked on it."));
    if (has) {
      KeyRows rows = subject.loadingRows().inside(ShapeKeys.FINISHED);
      fields.add(Field.heading("When finished"));
      fields.addAll(rows.of(ShapeKeys.FINISHED_PART));
      if (subject.values().stream()
          .allMatch(own -> own.inner(ShapeKeys.FINISHED).has(ShapeKeys.MESH))) {
        fields.add(
            Field.text(
                    "Finished mesh",
                    rows.common(ShapeKeys.MESH),
                    path ->
                        subject.load(
                            "Finished mesh",
                            own ->
                                own.withInner(
                                    ShapeKeys.FINISHED,
                                    own.inner(ShapeKeys.FINISHED).with(ShapeKeys.MESH, path))))
                .explained("The mesh file of the finished part."));
      }
    }
    return fields;
  }

  private static Entry withFinished(Entry blank) {
    Entry part = Entry.EMPTY;
    for (Key<?> key :
        Stream.concat(
                ShapeKeys.FORMS.stream(), Stream.of(ShapeKeys.SHAPES, ShapeKeys.UNIT, ShapeKeys.UP))
            .toList()) {
      part = part.withSame(key, blank);
    }
    return blank.has(ShapeKeys.FINISHED) ? blank : blank.withInner(ShapeKeys.FINISHED, part);
  }

  private static Section keysOf(Kind kind) {
    return switch (kind) {
      case TOOL -> ToolKeys.ALL;
      case OBSTACLE -> ShapeKeys.OBSTACLE;
      case ZONE -> ShapeKeys.ZONE;
      default -> ShapeKeys.SHAPE;
    };
  }

  private static List<Field> mesh(Subject subject) {
    return List.of(
        Field.text(
                "Mesh",
                subject.common(ShapeKeys.MESH),
                path -> subject.load("Mesh", own -> own.with(ShapeKeys.MESH, path)))
            .explained("The mesh, STEP or IGES file, from the cell's folder."),
        Field.buttons(
            "",
            List.of("Relink…"),
            pressed -> Relinking.ask(subject.session(), subject.shell(), subject.first())),
        subject
            .loadingRows()
            .choice(ShapeKeys.UNIT, "Unit", OWN_UNIT, List.of("mm", "cm", "m", "in", "ft"))
            .explained("The unit of the numbers in the mesh file."),
        subject
            .loadingRows()
            .choice(ShapeKeys.UP, "Up axis", OWN_UP, List.of("y", "z"))
            .explained("The axis that points up in the mesh file."));
  }

  private static void addShape(Subject subject, Item owner, Key<?> form) throws InputException {
    Document document = subject.session().document();
    if (!form.equals(ShapeKeys.MESH)) {
      document.apply(
          "Add a Shape",
          Adding.shape(
              owner,
              Stock.shape(
                  Stock.named(form.name()), form, owner.kind() == Kind.TOOL ? SMALL : LARGE)));
      return;
    }
    Optional<Path> file = FileChooser.MESH.open(subject.shell());
    if (file.isPresent()) {
      document.load(
          "Add a Shape",
          Adding.shape(
              owner,
              Stock.named(form.name())
                  .with(ShapeKeys.MESH, FilePaths.between(document.draft().file(), file.get()))));
    }
  }
}
