/**
 * What an extension can add. Built-in shapes and formats come through the same {@link
 * org.septum.model.spi.Extension}, found by {@link java.util.ServiceLoader}.
 */
@NullMarked
package org.septum.model.spi;

import org.jspecify.annotations.NullMarked;
