/** Guided starts: each makes a working program for a usual job, and adds what the cell lacks. */
@NullMarked
package org.armspan.app.guide;

import org.jspecify.annotations.NullMarked;
