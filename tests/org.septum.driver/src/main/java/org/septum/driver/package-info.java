/** Lets another process see the workbench's widgets. It is no part of the product. */
@NullMarked
package org.septum.driver;

import org.jspecify.annotations.NullMarked;
