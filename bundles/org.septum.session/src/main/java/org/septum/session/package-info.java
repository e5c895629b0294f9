/**
 * What the workbench does, without its widgets.
 *
 * <p>The model file's text is the only state that is edited. Forms rewrite spans of it, so comments
 * and layout survive; the history is a list of texts; and the assembly follows the text in the
 * background, inserting only the parts that differ. The display thread reads nothing but an
 * immutable {@link org.septum.session.Overview}.
 */
@NullMarked
package org.septum.session;

import org.jspecify.annotations.NullMarked;
