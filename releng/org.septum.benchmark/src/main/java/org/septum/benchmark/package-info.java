/** The benchmark. Run it with {@code releng/benchmark}. */
@NullMarked
package org.septum.benchmark;

import org.jspecify.annotations.NullMarked;
