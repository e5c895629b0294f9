/** What all parts of the window share. */
@NullMarked
package org.septum.workbench.desk;

import org.jspecify.annotations.NullMarked;
