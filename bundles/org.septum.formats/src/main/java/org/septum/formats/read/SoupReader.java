package org.septum.formats.read;

import java.nio.file.Path;
import java.util.List;
import org.septum.formats.text.TextFile;
import org.septum.geometry.Workers;
import org.septum.model.diagnostic.ModelException;
import org.septum.model.diagnostic.Place;
import org.septum.model.figure.Figure;
import org.septum.model.spi.GeometryReader;
import org.septum.model.surface.Reading;
import org.septum.model.surface.Soup;
import org.septum.model.surface.SurfaceImport;

/** A reader of a format that lists vertices and polygons. */
public abstract class SoupReader implements GeometryReader {
  abstract Soup parse(Path file, byte[] bytes);

  @Override
  public final List<Figure> read(Path file, Reading reading, Workers workers) {
    return ModelException.at(
        Place.of(file, 0),
        () -> SurfaceImport.figures(parse(file, TextFile.bytes(file)), reading, workers));
  }
}
