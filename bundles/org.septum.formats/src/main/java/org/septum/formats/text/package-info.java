/** Reading and writing text, whatever its encoding and whatever it holds. */
@NullMarked
package org.septum.formats.text;

import org.jspecify.annotations.NullMarked;
