package org.armspan.ui.session;

import java.util.List;
import org.armspan.io.InputException;
import org.armspan.ui.forms.Field;
import org.armspan.ui.help.ManualPage;
import org.armspan.ui.scene.Annotation;
import org.armspan.ui.scene.PickedPoint;

/** Something that the user does by clicking on points in the 3D view, until Esc or its own end. */
public interface PickMode {
  /** For the prompt of a pick mode whose pointer snaps. */
  String SNAPS = "Hold Shift for no snapping.";

  String title();

  /** What F1 opens meanwhile. */
  ManualPage manualPage();

  /** What to click on next. */
  String prompt();

  PickedPoint.Aim aim();

  /** Takes a click, and says whether the pick mode goes on. */
  boolean take(PickedPoint spot) throws InputException;

  default List<Annotation> annotations() {
    return List.of();
  }

  /** What the user may set meanwhile. */
  default List<Field> fields() {
    return List.of();
  }
}
