package org.septum.formats.read;

import it.unimi.dsi.fastutil.ints.IntList;
import java.io.IOException;
import java.io.InputStream;
import java.io.StringReader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.septum.formats.text.TextFile;
import org.septum.formats.text.Words;
import org.septum.geometry.Affine;
import org.septum.geometry.Vector;
import org.septum.model.diagnostic.ModelException;
import org.septum.model.diagnostic.Place;
import org.septum.model.diagnostic.Spelling;
import org.septum.model.surface.Soup;

/** One XML document of a 3MF package: its objects and build items, or its relationships. */
final class ThreeMfPart {
  private static final int DEEPEST = 100;

  /** Plain XML shrinks about tenfold. Small entries are let through at any ratio. */
  private static final int MOST_RATIO = 200;

  private static final long SMALL_BYTES = 1 << 24;
  private static final Map<String, String> UNITS =
      Map.of(
          "micron",
          "um",
          "millimeter",
          "mm",
          "centimeter",
          "cm",
          "meter",
          "m",
          "inch",
          "in",
          "foot",
          "ft");

  /** An object in some part of the package, and where it is put. */
  record Use(String part, String id, Affine map) {}

  /** A mesh, or some components. */
  record Thing(String name, boolean printed, Soup mesh, List<Use> components) {}

  final Map<String, Thing> objects = new HashMap<>();
  final List<Use> items = new ArrayList<>();
  String unit = "mm";
  String start = "3D/3dmodel.model";
  private final String name;
  private Thing current = new Thing("", false, new Soup(), new ArrayList<>());

  /**
   * Reads an entry.
   *
   * @param whole whether to go on past its root element
   */
  ThreeMfPart(ZipFile zip, String name, boolean whole) throws IOException {
    this.name = name;
    ZipEntry entry =
        zip.stream()
            .filter(
                each ->
                    each.getName()
                        .replace('\\', '/')
                        .replaceFirst("^/", "")
                        .equalsIgnoreCase(name.replaceFirst("^/", "")))
            .findFirst()
            .orElseThrow(() -> new ModelException("the package has no " + name));
    if (entry.getSize()
        > Math.min(
            TextFile.MOST_BYTES, Math.max(SMALL_BYTES, MOST_RATIO * entry.getCompressedSize()))) {
      throw new ModelException(
          name
              + " unzips to "
              + entry.getSize()
              + " bytes; the most is 2 GB, and "
              + MOST_RATIO
              + " times its zipped size");
    }
    byte[] bytes;
    try (InputStream in = zip.getInputStream(entry)) {
      bytes = TextFile.narrow(in.readNBytes((int) entry.getSize()));
    }
    XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
    try {
      read(
          factory.createXMLStreamReader(new StringReader(TextFile.decode(bytes, 0, bytes.length))),
          whole);
    } catch (XMLStreamException e) {
      throw new ModelException(
          Place.NOWHERE,
          name
              + (e.getLocation() == null ? "" : ", line " + e.getLocation().getLineNumber())
              + ": this is not valid XML: "
              + String.valueOf(e.getMessage()).replaceFirst("(?s).*Message: ", ""),
          e);
    }
  }

  private void read(XMLStreamReader xml, boolean whole) throws XMLStreamException {
    int depth = 0;
    String core = "";
    while (xml.hasNext() && (whole || depth == 0)) {
      int event = xml.next();
      depth +=
          event == XMLStreamConstants.START_ELEMENT
              ? 1
              : event == XMLStreamConstants.END_ELEMENT ? -1 : 0;
      try {
        if (event == XMLStreamConstants.DTD || depth > DEEPEST) {
          throw new ModelException(
              depth > DEEPEST
                  ? "elements are nested more than " + DEEPEST + " deep"
                  : "3MF allows no DOCTYPE");
        }
        if (event == XMLStreamConstants.START_ELEMENT) {
          core = depth == 1 ? String.valueOf(xml.getNamespaceURI()) : core;
          element(xml, core.equals(String.valueOf(xml.getNamespaceURI())));
        }
      } catch (ModelException | IllegalArgumentException e) {
        throw new ModelException(
            Place.NOWHERE,
            name
                + ", line "
                + xml.getLocation().getLineNumber()
                + ": "
                + (e instanceof ModelException known ? known.reason() : e.getMessage()),
            e);
      }
    }
  }

  private void element(XMLStreamReader xml, boolean core) {
    if (!core && Set.of("beam", "booleanshape", "displacementmesh").contains(xml.getLocalName())) {
      throw new ModelException(
          "the extension of 3MF that has '"
              + xml.getLocalName()
              + "' is not supported; export plain meshes");
    }
    switch (core ? xml.getLocalName() : "") {
      case "Relationship" ->
          start = optional(xml, "Type", "").endsWith("/3dmodel") ? required(xml, "Target") : start;
      case "model" ->
          unit =
              Optional.ofNullable(
                      UNITS.get(optional(xml, "unit", "millimeter").toLowerCase(Locale.ROOT)))
                  .orElseThrow(
                      () ->
                          new ModelException(
                              Spelling.unknown("unit", required(xml, "unit"), UNITS.keySet())));
      case "object" -> {
        current =
            new Thing(
                optional(xml, "name", "").replaceAll("\\p{Cntrl}", " ").strip(),
                !optional(xml, "type", "").endsWith("support"),
                new Soup(),
                new ArrayList<>());
        if (objects.put(required(xml, "id"), current) != null) {
          throw new ModelException("two objects have the id " + required(xml, "id"));
        }
      }
      case "vertex" ->
          current.mesh.addVertex(
              words(xml, "x").coordinate(current.mesh),
              words(xml, "y").coordinate(current.mesh),
              words(xml, "z").coordinate(current.mesh));
      case "triangle" ->
          current.mesh.addPolygon(IntList.of(index(xml, "v1"), index(xml, "v2"), index(xml, "v3")));
      case "component" -> current.components.add(use(xml));
      case "item" -> items.add(use(xml));
      default -> {}
    }
  }

  private static String optional(XMLStreamReader xml, String attribute, String otherwise) {
    return Objects.requireNonNullElse(xml.getAttributeValue(null, attribute), otherwise).strip();
  }

  private static String required(XMLStreamReader xml, String attribute) {
    if (optional(xml, attribute, "").isEmpty()) {
      throw new ModelException("'" + xml.getLocalName() + "' needs '" + attribute + "'");
    }
    return optional(xml, attribute, "");
  }

  private static Words words(XMLStreamReader xml, String attribute) {
    return new Words(Path.of(""), required(xml, attribute).getBytes(StandardCharsets.UTF_8), false);
  }

  private int index(XMLStreamReader xml, String attribute) {
    int index = words(xml, attribute).integer("a vertex number");
    if (index < 0 || index >= current.mesh.vertexCount()) {
      throw new ModelException(
          "there is no vertex "
              + index
              + "; the mesh has "
              + current.mesh.vertexCount()
              + ", numbered from 0");
    }
    return index;
  }

  /** A transform lists the images of the three axes, and then that of the origin. */
  private Use use(XMLStreamReader xml) {
    Affine map = Affine.IDENTITY;
    if (!optional(xml, "transform", "").isEmpty()) {
      Words numbers = words(xml, "transform");
      Supplier<Vector> row = () -> Vector.of(numbers.real(), numbers.real(), numbers.real());
      map = Affine.of(row.get(), row.get(), row.get(), row.get());
    }
    return new Use(optional(xml, "path", name), required(xml, "objectid"), map);
  }
}
