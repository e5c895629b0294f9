package org.septum.formats.write;

import it.unimi.dsi.fastutil.objects.Object2IntOpenHashMap;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import org.septum.complex.Region;
import org.septum.formats.text.TextOutput;
import org.septum.geometry.Point;
import org.septum.geometry.Triangles;
import org.septum.model.Assembly;

/** Wavefront OBJ, with an object for each region. */
public final class ObjFormat extends RegionFormat {
  @Override
  public String extension() {
    return "obj";
  }

  @Override
  public void write(Assembly assembly, List<Region> regions, OutputStream stream)
      throws IOException {
    TextOutput out = new TextOutput(stream);
    int written = 0;
    for (Region region : regions) {
      Triangles surface = assembly.complex().mesh().triangles(region.boundaryFacets());
      Object2IntOpenHashMap<Point> numbers = new Object2IntOpenHashMap<>();
      out.add("o").line(name(assembly, region));
      for (int i = 0; i < 3 * surface.size(); i++) {
        Point corner = surface.corner(i / 3, i % 3);
        if (!numbers.containsKey(corner)) {
          numbers.put(corner, ++written);
          out.add("v").add(corner).end();
        }
      }
      for (int i = 0; i < surface.size(); i++) {
        out.add("f")
            .line(
                numbers.getInt(surface.corner(i, 0)),
                numbers.getInt(surface.corner(i, 1)),
                numbers.getInt(surface.corner(i, 2)));
      }
    }
    out.flush();
  }
}
