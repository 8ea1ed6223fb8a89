package org.armspan.collision;

import org.armspan.kinematics.Vector3;

/**
 * Where the least distance may yet be found: under a node of each solid of a pair.
 *
 * @param bound no more than the distance there
 * @param candidate the number of the pair, or the complement of that of a run of pairs
 * @param direction along which their parents were parted, or zero
 */
record Lead(double bound, int candidate, int outerNode, int innerNode, Vector3 direction) {}
