/**
 * Shapes: immutable descriptions of geometry, made with {@link org.septum.model.shape.Shapes}.
 *
 * <p>An unbounded shape is evaluated within a <em>window</em>, a box within which its figures are
 * right. Each shape gives its operands a larger window than its own, so what their windows cut off
 * never shows. A part's window holds all bounded operands and every point where unbounded planes
 * meet, so a result that reaches the window is truly unbounded.
 */
@NullMarked
package org.septum.model.shape;

import org.jspecify.annotations.NullMarked;
