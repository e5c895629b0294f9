/**
 * Files in and out: {@link org.septum.formats.Inputs} reads model files, saved complexes and
 * geometry, and {@link org.septum.formats.Outputs} writes any format without harming old files.
 */
@NullMarked
package org.septum.formats;

import org.jspecify.annotations.NullMarked;
