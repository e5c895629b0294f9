package org.septum.model;

import java.util.List;
import org.septum.geometry.Internal;
import org.septum.insertion.Layout;
import org.septum.model.figure.Figure;

/**
 * All that is needed to have an assembly again without evaluating or intersecting anything.
 *
 * @param model its parts' shapes are their figures, already fitted, so it has no tolerance
 * @param layout of the figures of all parts in order, and then the marks of any cell edits
 */
@Internal
public record Snapshot(
    Model model, List<List<Figure>> figures, Layout layout, List<Anchor> attributes) {}
