/** Widgets for the fields of a model file. */
@NullMarked
package org.septum.workbench.forms;

import org.jspecify.annotations.NullMarked;
