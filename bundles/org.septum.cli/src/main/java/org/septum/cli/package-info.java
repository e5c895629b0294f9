/** The {@code septum} command. */
@NullMarked
package org.septum.cli;

import org.jspecify.annotations.NullMarked;
