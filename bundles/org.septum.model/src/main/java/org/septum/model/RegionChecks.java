package org.septum.model;

import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.septum.complex.Edge;
import org.septum.complex.Face;
import org.septum.complex.FaceUse;
import org.septum.complex.Owners;
import org.septum.complex.Region;
import org.septum.geometry.Decimals;
import org.septum.geometry.DisjointSets;
import org.septum.geometry.Point;
import org.septum.geometry.Workers;
import org.septum.model.diagnostic.Diagnostic;
import org.septum.model.figure.Cells;

/** The diagnostics on the regions as a mesh will have them. */
final class RegionChecks {
  /** A region is thin if its mean thickness is below this share of its size. */
  private static final double THIN = 1e-4;

  private final Findings findings;
  private final Attribution attribution;
  private final Numbering numbering;
  private final List<Diagnostic> found = new ArrayList<>();

  private RegionChecks(Findings findings) {
    this.findings = findings;
    attribution = findings.attribution.get();
    numbering = findings.numbering.get();
  }

  static List<Diagnostic> of(Findings findings, Workers workers) {
    RegionChecks layout = new RegionChecks(findings);
    List<Region> regions = layout.numbering.regions;
    List<Diagnostic> all = new ArrayList<>();
    workers.together(
        () -> {
          layout.findHinges(findings.contacts.get());
          layout.findBareParts();
        },
        () ->
            workers
                .map(regions.size(), i -> layout.thinness(regions.get(i)))
                .forEach(thin -> thin.ifPresent(all::add)));
    all.addAll(layout.found);
    return all;
  }

  private Point inside(Region region) {
    return findings.pointIn(region);
  }

  /** Its size is its own diagonal or, for a speck, that of the smallest figure that bounds it. */
  private Optional<Diagnostic> thinness(Region region) {

    double smallest = Double.POSITIVE_INFINITY;
    for (FaceUse use : region.uses()) {

      Owners owners = use.face().owners();
      for (int i = 0; i < owners.size(); i++) {
        smallest =
            Math.min(
                smallest, attribution.placement.overlay.figure(owners.body(i)).bounds().diagonal());
      }
    }
    double thickness = 2 * region.measure() / region.boundaryArea();
    return thickness >= THIN * Math.max(smallest, region.bounds().diagonal())
        ? Optional.empty()
        : Optional.of(
            Diagnostic.warning(
                "thin-region",
                "region "
                    + numbering.id(region)
                    + " is only "
                    + Decimals.brief(thickness, 3)
                    + " thick on average",
                attribution.namesAround(region),
                inside(region)));
  }

  /** A hinge is a contact between two bodies of solid regions that no chain of faces joins. */
  private void findHinges(List<Contact> contacts) {
    BitSet empty = new BitSet();
    numbering.regions.forEach(
        region -> empty.set(numbering.id(region), attribution.isEmpty(region)));
    List<Contact> solid =
        contacts.stream()
            .filter(
                contact ->
                    !empty.get(numbering.id(contact.first()))
                        && !empty.get(numbering.id(contact.second())))
            .toList();
    DisjointSets bodies = new DisjointSets(numbering.regions.size() + 1);
    solid.stream()
        .filter(contact -> contact.example() instanceof Face)
        .forEach(
            contact -> bodies.join(numbering.id(contact.first()), numbering.id(contact.second())));
    LongOpenHashSet reported = new LongOpenHashSet();
    for (Contact contact : solid) {
      int first = bodies.find(numbering.id(contact.first()));
      int second = bodies.find(numbering.id(contact.second()));
      if (first != second
          && reported.add(((long) Math.min(first, second) << 32) | Math.max(first, second))) {
        found.add(
            Diagnostic.warning(
                "hinge",
                "regions "
                    + numbering.id(contact.first())
                    + " and "
                    + numbering.id(contact.second())
                    + " touch only "
                    + (contact.example() instanceof Edge ? "along an edge" : "at a point")
                    + ", about which one could turn freely",
                Stream.of(contact.first(), contact.second())
                    .flatMap(region -> attribution.namesAround(region).stream())
                    .distinct()
                    .toList(),
                Cells.pointOn(contact.example())));
      }
    }
  }

  private void findBareParts() {
    Set<List<String>> reported = new HashSet<>();
    for (Region region :
        attribution.model.materials().isEmpty() ? List.<Region>of() : numbering.regions) {
      if (attribution.material(region) == null
          && !attribution.isEmpty(region)
          && reported.add(attribution.namesAround(region))) {
        found.add(
            Diagnostic.warning(
                "no-material",
                "region " + numbering.id(region) + " is solid but has no material",
                attribution.namesAround(region),
                inside(region)));
      }
    }
  }
}
