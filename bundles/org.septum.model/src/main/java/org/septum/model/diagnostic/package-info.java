/** What is wrong with a model, and where. */
@NullMarked
package org.septum.model.diagnostic;

import org.jspecify.annotations.NullMarked;
