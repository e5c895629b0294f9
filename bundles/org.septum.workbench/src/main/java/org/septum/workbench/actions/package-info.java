/** What the menus, the tool bar and the shortcuts do. */
@NullMarked
package org.septum.workbench.actions;

import org.jspecify.annotations.NullMarked;
