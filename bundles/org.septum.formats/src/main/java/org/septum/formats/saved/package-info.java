/** The saved complex. {@code docs/formats.md} gives its layout, which is a promise to users. */
@NullMarked
package org.septum.formats.saved;

import org.jspecify.annotations.NullMarked;
