/**
 * The complete geometric complex: a partition of all space into vertices, edges, faces and regions.
 *
 * <p>It has two levels. The {@link org.septum.complex.FacetMesh} carries the geometry as nodes,
 * segments and triangular facets in flat arrays, with the facets around each segment in radial
 * order. A {@link org.septum.complex.Cell} is a maximal run of those that has the same {@link
 * org.septum.complex.Owners}. A {@link org.septum.complex.Revision} changes facets, and rebuilds
 * only the cells near them.
 *
 * <p>This package does no arithmetic on coordinates. What depends on position it asks of an {@link
 * org.septum.complex.Embedding}. Queries leave no marks, so many threads may read at once.
 */
@NullMarked
package org.septum.complex;

import org.jspecify.annotations.NullMarked;
