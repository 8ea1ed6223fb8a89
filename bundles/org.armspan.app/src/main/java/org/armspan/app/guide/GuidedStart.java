package org.armspan.app.guide;

import org.armspan.base.Workers;
import org.armspan.document.draft.Draft;
import org.armspan.io.InputException;
import org.armspan.plugins.Extensions;

/** A usual job, with what the user has chosen for it. Whatever is not chosen is added. */
public sealed interface GuidedStart
    permits PickAndPlaceGuide, TendingGuide, PalletisingGuide, WeldingGuide {
  /**
   * Looks for a program without faults. The same cell and choices give the same result.
   *
   * @throws InputException if a choice names nothing, or something that cannot serve
   * @throws java.util.concurrent.CancellationException if the workers' progress says so
   */
  GuidedProgram run(Draft draft, Extensions extensions, Workers workers) throws InputException;
}
