package org.armspan.ui.session;

import java.util.Optional;
import org.armspan.scene.feature.Feature;

/** What lets the user look into the bodies of a cell. It is no edit, and changes no verdict. */
public final class ViewAids implements CellSession.Attachment {
  private final CellSession session;
  private final Hidden seenThrough;
  private Optional<Feature> section = Optional.empty();

  private ViewAids(CellSession session) {
    this.session = session;
    seenThrough = new Hidden(() -> session.tell(Aspect.VIEW));
  }

  public static ViewAids of(CellSession session) {
    return session.attachment(ViewAids.class, ViewAids::new);
  }

  public Hidden seenThrough() {
    return seenThrough;
  }

  /** The plane in front of which the obstacles are cut away. */
  public Optional<Feature> section() {
    return section;
  }

  public void setSection(Optional<Feature> plane) {
    section = plane;
    session.tell(Aspect.VIEW);
  }

  @Override
  public void close() {
    // It has no work to end.
  }
}
