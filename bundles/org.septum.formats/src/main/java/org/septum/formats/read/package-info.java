/** Readers of geometry files. */
@NullMarked
package org.septum.formats.read;

import org.jspecify.annotations.NullMarked;
