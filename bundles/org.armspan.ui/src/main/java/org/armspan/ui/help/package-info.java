/** The manual as the window shows it: which page F1 opens, and that page as HTML. */
@NullMarked
package org.armspan.ui.help;

import org.jspecify.annotations.NullMarked;
