/**
 * Jointed rock and fracture networks, with x east, y north and z up. It uses only what any plug-in
 * may.
 */
@NullMarked
package org.septum.geology;

import org.jspecify.annotations.NullMarked;
