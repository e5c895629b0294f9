package org.septum.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.septum.complex.Cell;
import org.septum.complex.Region;
import org.septum.geometry.Sum;
import org.septum.geometry.Workers;
import org.septum.model.figure.Cells;

/** Counts and measures the cells of every part. */
final class PartSummaries {
  private PartSummaries() {}

  /** The volume of each part, in the model's order. It must be taken before regions are joined. */
  static double[] volumes(Attribution attribution) {
    List<Sum> sums = Stream.generate(Sum::new).limit(attribution.model.parts().size()).toList();
    for (Region region : attribution.complex().regions()) {
      double volume = region.measure();
      attribution.parts(region).forEach(part -> sums.get(attribution.rank(part)).add(volume));
    }
    return sums.stream().mapToDouble(Sum::value).toArray();
  }

  static List<PartSummary> of(Attribution attribution, double[] volumes, Workers workers) {
    List<Part> parts = attribution.model.parts();
    int[][] counts = new int[parts.size()][4];
    List<Sum> measures = Stream.generate(Sum::new).limit(3L * parts.size()).toList();
    Map<Cell, List<Part>> holders = new HashMap<>();
    for (int dimension = 3; dimension >= 0; dimension--) {
      List<? extends Cell> cells = attribution.complex().cells(dimension);
      List<List<Part>> own = workers.map(cells.size(), i -> attribution.parts(cells.get(i)));
      List<List<Part>> bare =
          workers.map(
              dimension == 3 ? 0 : cells.size(),
              i -> withoutHigher(cells.get(i), own.get(i), holders));
      for (int i = 0; i < cells.size(); i++) {
        holders.put(cells.get(i), own.get(i));
        for (Part part : own.get(i)) {
          counts[attribution.rank(part)][dimension]++;
        }
        for (Part part : dimension == 3 ? List.<Part>of() : bare.get(i)) {
          measures.get(3 * attribution.rank(part) + dimension).add(cells.get(i).measure());
        }
      }
    }
    return IntStream.range(0, parts.size())
        .mapToObj(
            i ->
                new PartSummary(
                    parts.get(i),
                    Arrays.stream(counts[i]).boxed().toList(),
                    volumes[i],
                    measures.get(3 * i + 2).value(),
                    measures.get(3 * i + 1).value(),
                    (int) measures.get(3 * i).value()))
        .toList();
  }

  private static List<Part> withoutHigher(
      Cell cell, List<Part> own, Map<Cell, List<Part>> holders) {
    List<Part> rest = new ArrayList<>(own);
    for (Cell higher : Cells.star(cell)) {
      for (Part part : holders.getOrDefault(higher, List.of())) {
        rest.removeIf(each -> each == part);
      }
    }
    return rest;
  }
}
