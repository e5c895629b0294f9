package org.septum.geology;

import java.util.List;
import org.septum.model.spi.Extension;
import org.septum.model.spi.GeometryReader;
import org.septum.model.spi.Service;
import org.septum.model.spi.ShapeType;

/**
 * The shapes {@code joints} and {@code fractures}, their file formats, and the analyses {@code
 * blocks} and {@code network}.
 */
public final class GeologyExtension implements Extension {
  @Override
  public List<ShapeType> shapeTypes() {
    return List.of(Joints.TYPE, Fractures.TYPE);
  }

  @Override
  public List<GeometryReader> readers() {
    return List.of(
        new FractureCsvReader(), new DfnWorksReader(), new FabReader(), new GocadReader());
  }

  @Override
  public List<Service> services() {
    return List.of(new BlockAnalysis(), new NetworkAnalysis());
  }
}
