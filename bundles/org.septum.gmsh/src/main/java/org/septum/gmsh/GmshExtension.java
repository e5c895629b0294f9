package org.septum.gmsh;

import java.util.Arrays;
import java.util.List;
import org.septum.model.spi.Extension;
import org.septum.model.spi.GeometryReader;
import org.septum.model.spi.Service;

/** STEP, IGES and BREP, and the mesher {@code gmsh}. */
public final class GmshExtension implements Extension {
  @Override
  public List<GeometryReader> readers() {
    return Arrays.stream(CadFormat.values()).<GeometryReader>map(CadReader::new).toList();
  }

  @Override
  public List<Service> services() {
    return List.of(new GmshMesher());
  }
}
