/**
 * Draws and picks.
 *
 * <p>A {@link org.septum.view.Scene} is a copy of an assembly's geometry that no later edit
 * changes. It goes to the graphics card once. A {@link org.septum.view.Look} and a {@link
 * org.septum.view.Camera} say how it is seen, and changing either sends only small tables.
 */
@NullMarked
package org.septum.view;

import org.jspecify.annotations.NullMarked;
