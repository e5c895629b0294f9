/**
 * Models and what is read off their complex.
 *
 * <p>A {@link org.septum.model.Model} describes parts, materials and sets. An {@link
 * org.septum.model.Assembly} is that model subdivided: its regions, materials, contacts and
 * diagnostics. An {@link org.septum.model.Editor} changes an assembly in place, with undo.
 */
@NullMarked
package org.septum.model;

import org.jspecify.annotations.NullMarked;
