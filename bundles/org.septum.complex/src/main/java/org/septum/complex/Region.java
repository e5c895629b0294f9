package org.septum.complex;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.septum.geometry.Box;
import org.septum.geometry.Measures;
import org.septum.geometry.Sum;
import org.septum.geometry.Windings;

/** A connected open piece of space that no face crosses. Exactly one is unbounded. */
public final class Region extends Cell {
  @Nullable RegionData data;

  Region(Complex complex) {
    super(complex);
  }

  @Override
  public int dimension() {
    return 3;
  }

  @Override
  public boolean exists() {
    return data != null;
  }

  @Override
  void takeOver(Cell heir) {
    Region other = (Region) heir;
    data = present(other.data);
    data.handle = this;
    other.data = null;
  }

  public boolean isBounded() {
    return present(data).outer != null;
  }

  /** How often each body's bounding patches wind about the region. */
  public Windings windings() {
    return present(data).windings;
  }

  @Override
  public double measure() {
    Skin outer = present(data).outer;
    if (outer == null) {
      return Double.POSITIVE_INFINITY;
    }
    double volume = Sum.of(present(data).skins(), skin -> skin.volume);
    // Cavities that nearly fill the outer skin would leave only its rounding error.
    return volume > outer.volume / 8
        ? volume
        : Measures.volume(complex.mesh().triangles(boundaryFacets()), outer.bounds());
  }

  /** The area of the faces between this region and others. */
  public double boundaryArea() {
    return Sum.of(
        uses(), use -> use.face().front() == use.face().back() ? 0 : use.face().measure());
  }

  /**
   * The facets between this region and others, as a closed surface that faces outward. The
   * complement of a number stands for that facet turned over.
   */
  public int[] boundaryFacets() {
    IntArrayList facets = new IntArrayList();
    present(data).skins().forEach(skin -> skin.addFacets(facets));
    return facets.toIntArray();
  }

  /** For the unbounded region, the box of the whole complex. */
  @Override
  public Box bounds() {
    RegionData region = present(data);
    return region.outer != null
        ? region.outer.bounds()
        : region.tenants.stream().map(Tenant::bounds).reduce(Box.EMPTY, Box::union);
  }

  @Override
  public Owners owners() {
    return Owners.NONE;
  }

  /** The sides of faces that look into the region. */
  public List<FaceUse> uses() {
    List<FaceUse> uses = new ArrayList<>();
    for (Skin skin : present(data).skins()) {
      skin.sides.forEach(side -> uses.add(new FaceUse(side.face().handle, side.front())));
    }
    return uses;
  }

  @Override
  public List<Vertex> vertices() {
    return Adjacency.gather(shells(), Shell::vertices);
  }

  @Override
  public List<Edge> edges() {
    return Adjacency.gather(shells(), Shell::edges);
  }

  @Override
  public List<Loop> loops() {
    return Adjacency.gather(faces(), Face::loops);
  }

  @Override
  public List<Face> faces() {
    return Adjacency.gather(uses(), use -> List.of(use.face()));
  }

  /** Its shells; a bounded region's outer one comes first. */
  @Override
  public List<Shell> shells() {
    RegionData region = present(data);
    RegionData.KnownShells known = region.shells;
    if (known == null || known.revision() != complex.revision()) {
      known = new RegionData.KnownShells(complex.revision(), ShellJoiner.shells(complex, region));
      region.shells = known;
    }
    return known.shells();
  }

  /** The regions across its faces. */
  @Override
  public List<Region> regions() {
    return Adjacency.without(this, Adjacency.gather(faces(), Face::regions));
  }
}
