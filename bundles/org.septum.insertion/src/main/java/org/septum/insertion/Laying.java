package org.septum.insertion;

import java.util.List;
import org.septum.complex.Revision;
import org.septum.geometry.Workers;

/**
 * Puts cut panels and uncut triangles into the complex. One thread finds the nodes of a round while
 * another lays the round before.
 */
record Laying(List<Piece> triangles, List<Cutting> cuttings) {
  private static final int ROUND = 4096;

  /** Some of the work, whose nodes are among so many points. */
  private record Round(int points, Runnable findNodes, Runnable lay) {}

  void lay(Revision revision, Workers workers) {
    cuttings.forEach(cutting -> cutting.retireOutdated(revision));
    revision.expect(triangles.size() + cuttings.stream().mapToInt(Cutting::facetCount).sum());
    int ofTriangles = (triangles.size() + ROUND - 1) / ROUND;
    int rounds = ofTriangles + (cuttings.size() + ROUND - 1) / ROUND;
    Runnable ready = () -> {};
    for (int i = 0; i < rounds; i++) {
      Round next =
          i < ofTriangles
              ? ofTriangles(round(triangles, i), revision)
              : ofCuttings(round(cuttings, i - ofTriangles), revision);
      revision.expectNodes(next.points);
      (next.points < ROUND ? Workers.SERIAL : workers).together(ready, next.findNodes);
      ready = next.lay;
    }
    ready.run();
  }

  private static <T> List<T> round(List<T> all, int index) {
    return all.subList(index * ROUND, Math.min(all.size(), (index + 1) * ROUND));
  }

  private static Round ofCuttings(List<Cutting> some, Revision revision) {
    return new Round(
        some.stream().mapToInt(Cutting::pointCount).sum(),
        () -> some.forEach(cutting -> cutting.findNodes(revision)),
        () -> some.forEach(cutting -> cutting.lay(revision)));
  }

  private static Round ofTriangles(List<Piece> some, Revision revision) {
    Piece[] pieces = some.toArray(Piece[]::new);
    int[] nodes = new int[3 * pieces.length];
    return new Round(
        nodes.length,
        () -> {
          for (int i = 0; i < nodes.length; i++) {
            nodes[i] = revision.node(pieces[i / 3].patch.corner(i % 3));
          }
        },
        () -> {
          for (int i = 0; i < pieces.length; i++) {
            Piece piece = pieces[i];
            piece.layAs(
                revision.addFacet(
                    nodes[3 * i],
                    nodes[3 * i + 1],
                    nodes[3 * i + 2],
                    piece.patch.plane(),
                    piece.owner));
          }
        });
  }
}
