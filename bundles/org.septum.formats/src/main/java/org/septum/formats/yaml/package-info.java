/** The model file. Every value keeps its line until it has been checked. */
@NullMarked
package org.septum.formats.yaml;

import org.jspecify.annotations.NullMarked;
