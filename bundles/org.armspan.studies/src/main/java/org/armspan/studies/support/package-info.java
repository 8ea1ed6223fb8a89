/** What carries a robot, and what must go with it when it is moved. */
@NullMarked
package org.armspan.studies.support;

import org.jspecify.annotations.NullMarked;
