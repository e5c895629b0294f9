/** What Septum does through Gmsh, which runs as a separate process. */
@NullMarked
package org.septum.gmsh;

import org.jspecify.annotations.NullMarked;
