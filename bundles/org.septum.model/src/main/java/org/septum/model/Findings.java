package org.septum.model;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.septum.complex.Cell;
import org.septum.complex.Complex;
import org.septum.complex.Region;
import org.septum.geometry.Point;
import org.septum.geometry.Sum;
import org.septum.geometry.Workers;
import org.septum.insertion.Subdivision;
import org.septum.model.diagnostic.Diagnostic;

/** All that is read off one state of an assembly, each thing when it is first asked for. */
final class Findings {
  final Lazy<Attribution> attribution;
  final Lazy<Numbering> numbering;
  final Lazy<List<Contact>> contacts;
  final Lazy<List<PartSummary>> parts;
  final Lazy<Map<Material, Double>> materialVolumes;
  final Lazy<Map<String, List<Cell>>> sets;
  final Lazy<Map<Cell, Map<String, String>>> setAttributes;
  final Lazy<List<Diagnostic>> diagnostics;
  private final Lazy<double[]> partVolumes;
  private final Lazy<List<Diagnostic>> partChecks;
  private final Lazy<Attribution> whole;
  private final Subdivision subdivision;
  private final Map<Region, Point> innerPoints = new ConcurrentHashMap<>();
  private @Nullable Merger merger;

  Findings(Model model, Placement placement, Workers threads) {
    Workers workers = threads.quiet().uncancellable();
    Complex complex = placement.overlay.complex();
    subdivision = placement.overlay.subdivision();
    whole = new Lazy<>(() -> Attribution.of(model, placement));
    partVolumes = new Lazy<>(() -> PartSummaries.volumes(whole.get()));
    partChecks =
        new Lazy<>(
            () -> {
              List<Diagnostic> all = new ArrayList<>();
              List<Diagnostic> misses = new ArrayList<>();
              workers.together(
                  () -> all.addAll(PartChecks.of(whole.get())),
                  () -> misses.addAll(NearMisses.of(model, placement, workers)));
              all.addAll(misses);
              return all;
            });
    attribution = new Lazy<>(() -> merger == null ? whole.get() : merger.result());
    numbering = new Lazy<>(() -> new Numbering(complex));
    contacts = new Lazy<>(() -> Contacts.of(complex, numbering.get(), workers));
    parts = new Lazy<>(() -> PartSummaries.of(attribution.get(), partVolumes.get(), workers));
    materialVolumes = new Lazy<>(this::sumByMaterial);
    sets =
        new Lazy<>(
            () ->
                model.sets().stream()
                    .collect(
                        Collectors.toMap(CellSet::name, new Selector(attribution.get())::select)));
    setAttributes = new Lazy<>(() -> new Selector(attribution.get()).attributes());
    diagnostics = new Lazy<>(() -> diagnose(model, workers));
  }

  /**
   * Reads what needs every face, and returns the cells to hide. Nothing else may be read before.
   */
  Set<Cell> prepareToJoin(Function<Cell, Map<String, String>> attributes) {
    partVolumes.get();
    partChecks.get();
    merger = new Merger(whole.get(), attributes);
    return merger.hidden();
  }

  private Map<Material, Double> sumByMaterial() {
    IdentityHashMap<Material, Sum> sums = new IdentityHashMap<>();
    for (Region region : numbering.get().regions) {
      Material material = attribution.get().material(region);
      if (material != null) {
        sums.computeIfAbsent(material, key -> new Sum()).add(region.measure());
      }
    }
    Map<Material, Double> volumes = new HashMap<>();
    sums.forEach((material, sum) -> volumes.put(material, sum.value()));
    return volumes;
  }

  Point pointIn(Region region) {
    Point known = innerPoints.get(region);
    if (known == null) {
      known = InnerPoint.of(subdivision, region);
      innerPoints.put(region, known);
    }
    return known;
  }

  Optional<String> emptiness(CellSet set) {
    return sets.get().getOrDefault(set.name(), List.of()).isEmpty()
        ? Optional.of(
            "the set '"
                + set.name()
                + "' selects no "
                + CellSet.KINDS.get(set.dimension())
                + new Selector(attribution.get()).hint(set))
        : Optional.empty();
  }

  private List<Diagnostic> diagnose(Model model, Workers workers) {
    workers.together(contacts::get, partChecks::get);
    List<Diagnostic> all = new ArrayList<>(partChecks.get());
    model
        .sets()
        .forEach(
            set ->
                emptiness(set)
                    .ifPresent(
                        message ->
                            all.add(
                                new Diagnostic(
                                    Diagnostic.Severity.ERROR,
                                    "empty-set",
                                    message,
                                    List.of(),
                                    Point.binary(0, 0, 0)))));
    all.addAll(RegionChecks.of(this, workers));
    return List.copyOf(all);
  }
}
