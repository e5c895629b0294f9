/** The parts of the window. Each reads the desk, and none knows another. */
@NullMarked
package org.septum.workbench.parts;

import org.jspecify.annotations.NullMarked;
