package org.armspan.document.key;

import java.util.List;
import org.armspan.cell.Colour;
import org.armspan.io.key.Amount;
import org.armspan.io.key.Key;
import org.armspan.io.key.ListOf;
import org.armspan.io.key.Section;
import org.armspan.io.key.ValueType;

/** The keys of a floor plan that is drawn under the cell. */
public final class UnderlayKeys {
  public static final Section ALL =
      Section.named("underlay").requiring(Keys.NAME).with(Keys.FRAME, Keys.POSE);
  public static final Key<String> DRAWING =
      ALL.require(
          Key.of("drawing", ValueType.TEXT)
              .about("A DXF file.")
              .row("Drawing", "The DXF file of the floor plan, from the cell's folder."));
  public static final Key<String> UNIT =
      ALL.add(
          Key.of("unit", ValueType.TEXT)
              .about(
                  "Of the drawing: mm, cm, m, in or ft. The default is the one that it states."));
  public static final Key<List<Double>> ORIGIN =
      ALL.add(
          Key.of("origin", ListOf.exactly(2, Amount.LENGTH))
              .about("The x and y of the drawing's point that lies at the pose, in millimetres."));
  public static final Key<List<String>> HIDDEN_LAYERS =
      ALL.add(Key.of("hidden_layers", ListOf.of(ValueType.TEXT)));
  public static final Key<Colour> COLOUR =
      ALL.add(
          Key.of("colour", ValueType.COLOUR)
              .about("Of its lines in the 3D view.")
              .row("Colour", "The colour of the plan's lines in the 3D view, as #rrggbb.")
              .hinted("Default"));

  private UnderlayKeys() {}
}
