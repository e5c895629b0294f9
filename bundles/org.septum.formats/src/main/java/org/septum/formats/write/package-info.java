/** The output formats of the complex itself. */
@NullMarked
package org.septum.formats.write;

import org.jspecify.annotations.NullMarked;
