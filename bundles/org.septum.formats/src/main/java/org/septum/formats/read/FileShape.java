package org.septum.formats.read;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import org.septum.formats.text.TextFile;
import org.septum.geometry.Affine;
import org.septum.geometry.Box;
import org.septum.geometry.Rational;
import org.septum.geometry.Vector;
import org.septum.model.Units;
import org.septum.model.diagnostic.ModelException;
import org.septum.model.diagnostic.Place;
import org.septum.model.figure.Figure;
import org.septum.model.shape.Evaluator;
import org.septum.model.shape.Shape;
import org.septum.model.spi.Arguments;
import org.septum.model.spi.GeometryReader;
import org.septum.model.spi.Parameter;
import org.septum.model.spi.Registry;
import org.septum.model.spi.ShapeType;
import org.septum.model.surface.Reading;

/**
 * The geometry in a file.
 *
 * @param version the file's size and time, so that a changed file is another shape
 * @param units the model's unit, to which a file that states one is converted
 */
public record FileShape(
    Path file, List<Long> version, GeometryReader reader, Reading reading, @Nullable String units)
    implements Shape {
  public static final ShapeType TYPE =
      new ShapeType(
          "file",
          "the geometry in a file",
          List.of(Parameter.required("path", Parameter.Type.PATH)),
          List.of(
              Parameter.choice("as", "solid", "sheet"),
              Parameter.optional("crease", Parameter.Type.NUMBER),
              Parameter.optional("fill_holes", Parameter.Type.FLAG),
              Parameter.optional("segments", Parameter.Type.INTEGER)),
          in -> of(in.path("path"), in.registry(), reading(in), in.units()));

  public static FileShape of(
      Path file, Registry registry, Reading reading, @Nullable String units) {
    try {
      return new FileShape(
          file,
          List.of(Files.size(file), Files.getLastModifiedTime(file).to(TimeUnit.NANOSECONDS)),
          Files.isRegularFile(file)
              ? registry.reader(file, TextFile.head(file))
              : registry.reader(file),
          reading,
          units);
    } catch (IOException e) {
      throw unreadable(file, e);
    }
  }

  private static ModelException unreadable(Path file, IOException e) {
    return new ModelException(
        Place.NOWHERE, "cannot read '" + file + "': " + TextFile.describe(e), e);
  }

  private static Reading reading(Arguments in) {
    Reading.Kind kind = Reading.Kind.valueOf(in.choice("as", "guess").toUpperCase(Locale.ROOT));
    return new Reading(
        kind,
        in.has("crease") ? in.number("crease").doubleValue() : Reading.DEFAULT.creaseDegrees(),
        in.flag("fill_holes"),
        in.has("segments") ? in.integer("segments") : Reading.DEFAULT.segments());
  }

  /** The unit of length that the file states, if it does. */
  public Optional<String> statedUnits() {
    return located(() -> reader.units(file));
  }

  private interface Read<T> {
    T get() throws IOException;
  }

  private <T> T located(Read<T> read) {
    return ModelException.at(
        Place.of(file, 0),
        () -> {
          try {
            return read.get();
          } catch (IOException e) {
            throw unreadable(file, e);
          }
        });
  }

  @Override
  public List<Figure> evaluate(Evaluator evaluator, Box window) {
    List<Figure> figures = located(() -> reader.read(file, reading, evaluator.workers()));
    Optional<String> stated = units == null ? Optional.empty() : statedUnits();
    if (units == null || stated.isEmpty()) {
      return figures;
    }
    Rational factor = Units.metres(stated.get()).dividedBy(Units.metres(units));
    return figures.stream()
        .map(figure -> figure.mapped(Affine.scaling(Vector.of(factor, factor, factor))))
        .toList();
  }

  @Override
  public boolean equals(@Nullable Object object) {
    return object instanceof FileShape other
        && file.equals(other.file)
        && version.equals(other.version)
        && reading.equals(other.reading)
        && Objects.equals(units, other.units);
  }

  @Override
  public int hashCode() {
    return Objects.hash(file, version, reading, units);
  }
}
