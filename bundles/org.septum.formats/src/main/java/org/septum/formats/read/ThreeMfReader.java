package org.septum.formats.read;

import static java.util.Objects.requireNonNull;

import java.io.EOFException;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.septum.geometry.Affine;
import org.septum.geometry.Workers;
import org.septum.model.diagnostic.ModelException;
import org.septum.model.diagnostic.Place;
import org.septum.model.figure.Figure;
import org.septum.model.spi.FileHead;
import org.septum.model.spi.GeometryReader;
import org.septum.model.surface.Reading;
import org.septum.model.surface.Soup;
import org.septum.model.surface.SurfaceImport;

/**
 * 3MF. Each placed mesh is a member, under its object's name. Supports for printing are left out.
 */
public final class ThreeMfReader implements GeometryReader {
  private static final int DEEPEST = 100;
  private static final long MOST_COPIES = 1_000_000;
  private static final long MOST_VERTICES = 50_000_000;

  /** How many meshes an object stands for, and their vertices. */
  private record Size(long copies, long vertices) {
    Size plus(Size other) {
      if (copies + other.copies > MOST_COPIES || vertices + other.vertices > MOST_VERTICES) {
        throw new ModelException(
            "its components come to more than "
                + MOST_COPIES
                + " meshes or "
                + MOST_VERTICES
                + " vertices");
      }
      return new Size(copies + other.copies, vertices + other.vertices);
    }
  }

  private record Placed(ThreeMfPart.Thing thing, String name, Affine map) {}

  /** The parts of an open package, each read once. */
  private static final class Archive {
    final ZipFile zip;
    final Map<String, ThreeMfPart> parts = new HashMap<>();
    final Map<List<String>, Size> sizes = new HashMap<>();
    final List<Placed> placed = new ArrayList<>();

    Archive(ZipFile zip) {
      this.zip = zip;
    }

    ThreeMfPart part(String name) throws IOException {
      if (!parts.containsKey(name)) {
        parts.put(name, new ThreeMfPart(zip, name, true));
      }
      return requireNonNull(parts.get(name));
    }

    ThreeMfPart.Thing thing(ThreeMfPart.Use use) throws IOException {
      return Optional.ofNullable(part(use.part()).objects.get(use.id()))
          .orElseThrow(() -> new ModelException(use.part() + " has no object " + use.id()));
    }

    /** Counts before anything is copied, since a few components can stand for billions. */
    Size size(List<ThreeMfPart.Use> uses, int depth) throws IOException {
      if (depth > DEEPEST) {
        throw new ModelException(
            "its components contain themselves, or are nested more than " + DEEPEST + " deep");
      }
      Size total = new Size(0, 0);
      for (ThreeMfPart.Use use : uses) {
        List<String> key = List.of(use.part(), use.id());
        if (!sizes.containsKey(key)) {
          sizes.put(
              key,
              size(thing(use).components(), depth + 1)
                  .plus(new Size(1, thing(use).mesh().vertexCount())));
        }
        total = total.plus(requireNonNull(sizes.get(key)));
      }
      return total;
    }

    void place(List<ThreeMfPart.Use> uses, String outerName, Affine outer) throws IOException {
      for (ThreeMfPart.Use use : uses) {
        ThreeMfPart.Thing thing = thing(use);
        String name = thing.name().isEmpty() ? outerName : thing.name();
        if (thing.printed() && thing.mesh().vertexCount() > 0) {
          placed.add(new Placed(thing, name, use.map().then(outer)));
        }
        place(thing.components(), name, use.map().then(outer));
      }
    }
  }

  @Override
  public List<String> extensions() {
    return List.of("3mf");
  }

  @Override
  public boolean recognizes(FileHead head) {
    return head.text().startsWith("PK\3\4");
  }

  private static ZipFile open(Path file) throws IOException {
    // The names that matter are ASCII, and this charset refuses no others.
    return new ZipFile(file.toFile(), StandardCharsets.ISO_8859_1);
  }

  private static String start(ZipFile zip) throws IOException {
    return zip.getEntry("_rels/.rels") == null
        ? "3D/3dmodel.model"
        : new ThreeMfPart(zip, "_rels/.rels", true).start;
  }

  private static ModelException damaged(Path file, Exception e) {
    return new ModelException(
        Place.of(file, 0), "a 3MF file is a zip archive, and this one is damaged or cut short", e);
  }

  @Override
  public Optional<String> units(Path file) throws IOException {
    try (ZipFile zip = open(file)) {
      return Optional.of(new ThreeMfPart(zip, start(zip), false).unit);
    } catch (ZipException | EOFException e) {
      throw damaged(file, e);
    }
  }

  @Override
  public List<Figure> read(Path file, Reading reading, Workers workers) throws IOException {
    List<Placed> placed;
    try (ZipFile zip = open(file)) {
      Archive archive = new Archive(zip);
      List<ThreeMfPart.Use> items = archive.part(start(zip)).items;
      archive.size(items, 0);
      archive.place(items, "", Affine.IDENTITY);
      placed = archive.placed;
    } catch (ZipException | EOFException e) {
      throw damaged(file, e);
    }
    if (placed.isEmpty()) {
      throw new ModelException("the file builds no meshes");
    }
    Map<Soup, List<Figure>> meshes = new HashMap<>();
    return Figure.members(
        placed.stream()
            .map(
                each ->
                    meshes
                        .computeIfAbsent(
                            each.thing.mesh(),
                            mesh -> SurfaceImport.figures(mesh, reading, workers))
                        .stream()
                        .map(figure -> figure.mapped(each.map))
                        .toList())
            .toList(),
        placed.stream().map(Placed::name).toList());
  }
}
