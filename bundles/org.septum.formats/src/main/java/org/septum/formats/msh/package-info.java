/** Reads Gmsh's {@code .msh}, as geometry or as the answer of a mesher. */
@NullMarked
package org.septum.formats.msh;

import org.jspecify.annotations.NullMarked;
