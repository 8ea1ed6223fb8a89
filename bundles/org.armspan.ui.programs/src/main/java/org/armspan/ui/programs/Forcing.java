package org.armspan.ui.programs;

import java.util.HashMap;
import java.util.Map;
import org.armspan.app.program.ForcedSignals;
import org.armspan.ui.session.Aspect;
import org.armspan.ui.session.CellSession;

/** The signals that the user has forced in one open cell. That is no edit, and is not saved. */
final class Forcing implements CellSession.Attachment {
  private final CellSession session;
  private ForcedSignals signals = ForcedSignals.NONE;

  private Forcing(CellSession session) {
    this.session = session;
    session.listen(aspects -> releaseTheLost(aspects.contains(Aspect.CELL)));
  }

  static Forcing of(CellSession session) {
    return session.attachment(Forcing.class, Forcing::new);
  }

  ForcedSignals signals() {
    return signals;
  }

  void set(ForcedSignals next) {
    signals = next;
    session.tell(Aspect.OVERLAYS);
  }

  /** For work that must start from the plan of the cell as it is written. */
  void releaseAll() {
    set(ForcedSignals.NONE);
    session.tellNow();
  }

  /** A signal that is renamed or deleted has no row in which it could be released. */
  private void releaseTheLost(boolean edited) {
    if (edited && !signals.isEmpty()) {
      Map<String, Boolean> kept = new HashMap<>(signals.levels());
      if (kept.keySet().retainAll(ForcedSignals.forcibleIn(session.cell()))) {
        set(new ForcedSignals(kept));
      }
    }
  }

  @Override
  public void close() {
    signals = ForcedSignals.NONE;
  }
}
