/** Edits a model file's text span by span, so that all else in it stays as the user wrote it. */
@NullMarked
package org.septum.session.text;

import org.jspecify.annotations.NullMarked;
