/** The forms of the guided starts. */
@NullMarked
package org.armspan.ui.programs.guide;

import org.jspecify.annotations.NullMarked;
