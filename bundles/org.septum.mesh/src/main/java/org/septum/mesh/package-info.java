/**
 * Fills a complex with tetrahedra.
 *
 * <ol>
 *   <li>{@code Delaunay} joins the complex's nodes within a box, on their exact positions.
 *   <li>{@code Recovery} flips or cuts whatever crosses a segment or a facet. A cut is at an exact
 *       point, so this cannot fail. The mesh is now valid, and every later step keeps it so.
 *   <li>{@code Remesher} splits, collapses, swaps and smooths toward the wanted sizes and good
 *       angles, on faces and edges too, and rounds each vertex once its tetrahedra allow.
 *   <li>{@code Assembler} doubles nodes along split faces, adds second-order nodes, and checks
 *       every element exactly on the coordinates that will be written.
 * </ol>
 *
 * <p>{@code Crew} makes the changes of a sweep in districts of the mesh at once. The districts
 * depend on the mesh alone, so the result does not depend on the number of threads.
 */
@NullMarked
package org.septum.mesh;

import org.jspecify.annotations.NullMarked;
