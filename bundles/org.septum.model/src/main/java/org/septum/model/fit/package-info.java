/**
 * Parts that only almost fit: finding the places, and closing them within a tolerance. Doubles
 * choose what to move. The moves are exact, so that what is meant to touch then does, and the
 * kernel takes the result like any other input.
 */
@NullMarked
package org.septum.model.fit;

import org.jspecify.annotations.NullMarked;
