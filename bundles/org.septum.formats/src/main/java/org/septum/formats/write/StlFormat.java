package org.septum.formats.write;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import org.septum.complex.FacetMesh;
import org.septum.complex.Region;
import org.septum.formats.text.TextOutput;
import org.septum.geometry.Triangles;
import org.septum.model.Assembly;

/** STL in text, which unlike the binary kind holds names and whole doubles. */
public final class StlFormat extends RegionFormat {
  @Override
  public String extension() {
    return "stl";
  }

  @Override
  public void write(Assembly assembly, List<Region> regions, OutputStream stream)
      throws IOException {
    TextOutput out = new TextOutput(stream);
    FacetMesh mesh = assembly.complex().mesh();
    for (Region region : regions) {
      int[] facets = region.boundaryFacets();
      Triangles surface = mesh.triangles(facets);
      out.add("solid").line(name(assembly, region));
      for (int i = 0; i < facets.length; i++) {
        out.add("facet normal");
        for (int axis = 0; axis < 3; axis++) {
          out.real(
              facets[i] >= 0
                  ? mesh.plane(facets[i]).unitNormal(axis)
                  : -mesh.plane(~facets[i]).unitNormal(axis));
        }
        out.end();
        out.line(" outer loop");
        for (int corner = 0; corner < 3; corner++) {
          out.add("  vertex").add(surface.corner(i, corner)).end();
        }
        out.line(" endloop\nendfacet");
      }
      out.add("endsolid").line(name(assembly, region));
    }
    out.flush();
  }
}
