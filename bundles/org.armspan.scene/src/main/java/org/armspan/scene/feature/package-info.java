/** The faces, edges and circles of shapes, and snapping, measuring and aligning by them. */
@NullMarked
package org.armspan.scene.feature;

import org.jspecify.annotations.NullMarked;
