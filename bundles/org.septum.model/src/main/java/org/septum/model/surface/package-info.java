/**
 * Makes figures of the polygons in a geometry file. {@link org.septum.model.surface.Soup} is what a
 * reader fills; {@link org.septum.model.surface.SurfaceImport} welds it, joins seams, finds and
 * orients shells, and divides them into faces.
 */
@NullMarked
package org.septum.model.surface;

import org.jspecify.annotations.NullMarked;
