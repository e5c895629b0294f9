/**
 * Point sets of any mix of dimensions, as labelled patches.
 *
 * <p>A {@link org.septum.model.figure.Figure} is what a shape evaluates to. An {@link
 * org.septum.model.figure.Overlay} subdivides space by some figures and knows which of them hold
 * each cell. An {@link org.septum.model.figure.Extraction} turns chosen cells into a figure again.
 * Every operator is those two steps with a choice between them.
 */
@NullMarked
package org.septum.model.figure;

import org.jspecify.annotations.NullMarked;
