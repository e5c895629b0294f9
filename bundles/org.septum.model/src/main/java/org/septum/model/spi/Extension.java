package org.septum.model.spi;

import java.util.List;

/** Some shapes, readers and output formats. */
public interface Extension {
  default List<ShapeType> shapeTypes() {
    return List.of();
  }

  default List<GeometryReader> readers() {
    return List.of();
  }

  default List<OutputFormat> outputFormats() {
    return List.of();
  }

  /** All else that it offers, such as meshers. */
  default List<Service> services() {
    return List.of();
  }
}
