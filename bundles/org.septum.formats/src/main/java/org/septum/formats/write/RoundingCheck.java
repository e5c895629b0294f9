package org.septum.formats.write;

import java.util.function.Consumer;
import org.septum.complex.FacetMesh;
import org.septum.geometry.Point;
import org.septum.geometry.Predicates;
import org.septum.model.Assembly;
import org.septum.model.diagnostic.Diagnostic;

/** Warns where rounding the exact nodes to doubles flattens a facet or turns it over. */
final class RoundingCheck {
  private RoundingCheck() {}

  static void warn(Assembly assembly, Consumer<Diagnostic> warnings) {
    FacetMesh mesh = assembly.complex().mesh();
    int[] harmed = mesh.facets().filter(facet -> isHarmed(mesh, facet)).toArray();
    if (harmed.length > 0) {
      warnings.accept(
          Diagnostic.warning(
              "precision-loss",
              harmed.length
                  + (harmed.length == 1 ? " facet is" : " facets are")
                  + " too thin for the file's numbers, and flat or turned over in it; a .septum"
                  + " file keeps the complex exactly",
              assembly.origins(assembly.complex().faceOf(harmed[0])).stream()
                  .map(origin -> origin.part().name())
                  .distinct()
                  .toList(),
              mesh.corner(harmed[0], 0)));
    }
  }

  private static boolean isHarmed(FacetMesh mesh, int facet) {
    int axis = mesh.plane(facet).axis();
    return Predicates.orient2d(
            axis,
            rounded(mesh.corner(facet, 0)),
            rounded(mesh.corner(facet, 1)),
            rounded(mesh.corner(facet, 2)))
        != mesh.plane(facet).normalSign(axis);
  }

  private static Point rounded(Point point) {
    return Point.binary(point.x(), point.y(), point.z());
  }
}
