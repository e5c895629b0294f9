package org.septum.mesh;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.septum.geometry.Workers;

/**
 * Carries out passes on many threads: district by district, then what lay on their borders in other
 * districts, and the rest in turn. The result does not depend on the number of threads.
 */
final class Crew {
  /** Where the districts of each round are cut, so that their borders differ. */
  private static final double[] SHARES = {0.5, 0.38};

  /** Fewer changes than this are not worth dividing the mesh for. */
  private static final int FEW = 500;

  /** A tetrahedron's number must be forgotten once it is free, as any district may be lent it. */
  private static final int GONE = -2;

  private final Toolkit whole;
  private final Tetrahedra mesh;
  private final Brief brief;
  private final Periodicity periodicity;
  private final Workers workers;

  Crew(Toolkit whole, Brief brief, Periodicity periodicity, Workers workers) {
    this.whole = whole;
    this.brief = brief;
    this.periodicity = periodicity;
    this.workers = workers;
    mesh = whole.mesh();
  }

  /** Returns how many of the changes were made. */
  int run(Pass pass) {
    AtomicInteger made = new AtomicInteger();
    int[] left = IntStream.range(0, pass.count()).toArray();
    for (double share : SHARES) {
      if (Districts.count(mesh) > 1 && left.length > FEW + mesh.vertices.count / 100) {
        left = inDistricts(pass, left, share, made);
      }
    }
    int[] rest = left;
    boolean[] hopeless = new boolean[rest.length];
    if (pass.kind() == Pass.Kind.UNLIKELY) {
      workers.forEach(
          rest.length, 64, i -> hopeless[i] = pass.judge().move(whole, rest[i]) == null);
    }
    workers.inOrder(
        rest.length, i -> made.addAndGet(!hopeless[i] && pass.attempt(whole, rest[i]) ? 1 : 0));
    return made.get();
  }

  /** Returns the changes that no district could try. */
  private int[] inDistricts(Pass pass, int[] changes, double share, AtomicInteger made) {
    Districts districts =
        new Districts(
            mesh,
            share,
            vertex -> periodicity.isOnWall(vertex) || mesh.vertices.unrounded.containsKey(vertex),
            workers);
    byte[] homes = new byte[changes.length];
    workers.forEach(
        changes.length,
        8192,
        i -> {
          int[] sites = pass.sites().apply(changes[i]);
          homes[i] = (byte) (sites.length == 0 ? GONE : districts.home(sites));
        });
    List<IntArrayList> lists = Stream.generate(IntArrayList::new).limit(districts.count).toList();
    for (int i = 0; i < changes.length; i++) {
      if (homes[i] >= 0) {
        lists.get(homes[i]).add(i);
      }
    }
    List<Tetrahedra> parts =
        mesh.lend(
            lists.stream()
                .mapToInt(list -> pass.kind() == Pass.Kind.SPLITS ? list.size() : 0)
                .toArray());
    workers.forEach(
        districts.count,
        1,
        district -> {
          Toolkit tools = Toolkit.of(parts.get(district), brief, periodicity);
          int own = 0;
          for (int i : lists.get(district).toIntArray()) {
            // Earlier changes can have used up the room, or given a tetrahedron other corners.
            int[] sites = pass.sites().apply(changes[i]);
            if (sites.length == 0) {
              continue;
            }
            if (districts.home(sites) == district && tools.mesh().hasRoomAt(sites)) {
              own += pass.attempt(tools, changes[i]) ? 1 : 0;
            } else {
              homes[i] = Districts.NONE;
            }
          }
          made.addAndGet(own);
        });
    parts.forEach(mesh::takeBack);
    return IntStream.range(0, changes.length)
        .filter(i -> homes[i] == Districts.NONE)
        .map(i -> changes[i])
        .toArray();
  }
}
