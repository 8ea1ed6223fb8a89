/** Keeps the results of planning by their inputs, so that an edit redoes only what it changes. */
@NullMarked
package org.armspan.motion.memory;

import org.jspecify.annotations.NullMarked;
