package org.septum.model.surface;

import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.septum.geometry.Workers;
import org.septum.model.figure.Figure;

/**
 * Named solids and sheets over one list of vertices, for formats that say which polygons bound
 * what.
 */
public final class Bodies {
  /** The polygons of one of them. */
  public final class Body {
    private final String name;
    private final Soup soup = vertices.withoutContent();
    private final Int2IntOpenHashMap numbers = new Int2IntOpenHashMap();

    private Body(String name, boolean solid) {
      this.name = name;
      soup.oneSolid = solid;
    }

    /** Adds a point, a line or a polygon, by its number of corners, to the face of a name. */
    public void add(String face, int... corners) {
      soup.startGroup(face);
      soup.addElement(
          IntList.of(
              Arrays.stream(corners)
                  .map(
                      vertex ->
                          numbers.computeIfAbsent(
                              vertex,
                              (int key) ->
                                  soup.addVertex(
                                      vertices.coordinate(key, 0),
                                      vertices.coordinate(key, 1),
                                      vertices.coordinate(key, 2))))
                  .toArray()));
    }
  }

  private final Soup vertices;
  private final List<Body> bodies = new ArrayList<>();

  /** Starts from a soup that has all the vertices. */
  public Bodies(Soup vertices) {
    this.vertices = vertices;
  }

  /** A solid whose polygons may be wound any way. A shell within another is a cavity. */
  public Body solid(String name) {
    return add(new Body(name, true));
  }

  /** Polygons, lines and points that are read as a plain file's are. */
  public Body loose(String name) {
    return add(new Body(name, false));
  }

  private Body add(Body body) {
    bodies.add(body);
    return body;
  }

  /** One member for each that is not empty. */
  public List<Figure> figures(Reading reading, Workers workers) {
    List<Body> filled = bodies.stream().filter(body -> body.soup.vertexCount() > 0).toList();
    if (filled.isEmpty()) {
      throw SurfaceImport.empty();
    }
    return Figure.members(
        workers.map(
            filled.size(), i -> SurfaceImport.figures(filled.get(i).soup, reading, workers)),
        filled.stream().map(body -> body.name).toList());
  }
}
