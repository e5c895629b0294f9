/**
 * Patch insertion and removal: keeps a complex equal to the subdivision that some bodies make.
 *
 * <p>A build and an edit are the same {@link org.septum.insertion.Subdivision#edit}:
 *
 * <ol>
 *   <li>Box trees give candidate pairs of patches, and {@code PairTest} finds where they touch.
 *   <li>Coplanar polygons that overlap join one <em>panel</em>.
 *   <li>Each panel that something new touches, or something removed did, is cut in its own plane
 *       and triangulated.
 *   <li>The complex takes the new facets, orders them radially and rebuilds the cells there.
 * </ol>
 *
 * <p>Panels never talk to each other, yet they conform. A node of one is a corner, a side crossing
 * a plane, or the meeting of three planes, and any other panel through that point finds it too,
 * from its own pairs. Every point is defined by input alone, so numbers do not grow with edits.
 */
@NullMarked
package org.septum.insertion;

import org.jspecify.annotations.NullMarked;
