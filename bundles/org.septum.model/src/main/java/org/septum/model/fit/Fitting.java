package org.septum.model.fit;

import java.util.List;
import java.util.stream.IntStream;
import org.septum.geometry.Workers;
import org.septum.model.diagnostic.Adjustment;
import org.septum.model.figure.Figure;

/**
 * Figures after a tolerance has closed the gaps, overlaps and steps between them. Each stage passes
 * over them once, no point moves more than twice the tolerance, and a change that would lose half
 * of a figure is not made.
 */
public record Fitting(List<Figure> figures, List<Adjustment> adjustments) {
  /**
   * Fits figures together.
   *
   * @param figures where nothing else decides, the later gives way
   * @param names one for each, for the adjustments
   */
  public static Fitting of(
      List<Figure> figures, List<String> names, double tolerance, Workers workers) {
    Workers quiet = workers.stage("Closing gaps").quiet();
    Workpieces pieces = new Workpieces(figures, names, tolerance, quiet);
    new PlaneSnapping(pieces, quiet).run(quiet);
    new Conforming(pieces, quiet).run();
    new Stitching(pieces).run(quiet);
    new RimExtension(pieces, quiet).run();
    return new Fitting(
        IntStream.range(0, figures.size()).mapToObj(pieces::figure).toList(), pieces.adjustments());
  }
}
