package org.septum.model;

import java.util.Map;
import org.septum.geometry.Internal;
import org.septum.geometry.Point;

/**
 * The attributes of one cell, tied to a point within it so that they can be found again.
 *
 * @param stamps for each key, when its value was set; a later one is larger
 */
@Internal
public record Anchor(Point point, Map<String, String> values, Map<String, Integer> stamps) {}
