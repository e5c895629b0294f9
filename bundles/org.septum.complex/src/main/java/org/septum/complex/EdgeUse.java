package org.septum.complex;

/** An edge as a loop runs along it: in the edge's own direction, or against it. */
public record EdgeUse(Edge edge, boolean forward) {}
