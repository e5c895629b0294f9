/** The formats of a volume mesh. */
@NullMarked
package org.septum.formats.deck;

import org.jspecify.annotations.NullMarked;
