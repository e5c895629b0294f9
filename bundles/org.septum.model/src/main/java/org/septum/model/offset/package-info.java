/**
 * Offsets, as the exact union of simple pieces: a slab on each side of a face, a wedge at each
 * convex edge, a cap at each corner and a rod along each wire. Changes of topology and
 * self-crossings therefore need no care of their own.
 */
@NullMarked
package org.septum.model.offset;

import org.jspecify.annotations.NullMarked;
