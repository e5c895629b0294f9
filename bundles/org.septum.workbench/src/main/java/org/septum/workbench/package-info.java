/** Starts the application, and fills its menus and its tool bar. */
@NullMarked
package org.septum.workbench;

import org.jspecify.annotations.NullMarked;
