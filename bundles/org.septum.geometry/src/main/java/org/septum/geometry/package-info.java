/**
 * Exact geometry.
 *
 * <p>A {@link org.septum.geometry.Point} is an exact rational position that carries the nearest
 * doubles to its coordinates. Because that rounding is monotonic and canonical, boxes, hashes and
 * most comparisons need the doubles alone. Each predicate has four tiers: a floating-point filter
 * with a proven error bound, an answer from how the points were made, an {@code Estimate} of twice
 * the digits, and integer arithmetic. No tier has a tolerance, so all of them give the same sign.
 */
@NullMarked
package org.septum.geometry;

import org.jspecify.annotations.NullMarked;
