package org.septum.model;

import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.septum.complex.Cell;
import org.septum.complex.Face;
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
      for (int rank : attribution.ranks(region)) {
        sums.get(rank).add(volume);
      }
    }
    return sums.stream().mapToDouble(Sum::value).toArray();
  }

  static List<PartSummary> of(Attribution attribution, double[] volumes, Workers workers) {
    List<Part> parts = attribution.model.parts();
    int[][] counts = new int[parts.size()][4];
    List<Sum> measures = Stream.generate(Sum::new).limit(3L * parts.size()).toList();
    for (int dimension = 3; dimension >= 0; dimension--) {
      List<? extends Cell> cells = attribution.complex().cells(dimension);
      List<int[]> own = workers.map(cells.size(), i -> attribution.ranks(cells.get(i)));
      List<int[]> bare =
          workers.map(cells.size(), i -> withoutHigher(cells.get(i), own.get(i), attribution));
      for (int i = 0; i < cells.size(); i++) {
        for (int rank : own.get(i)) {
          counts[rank][dimension]++;
        }
        for (int rank : bare.get(i)) {
          measures.get(3 * rank + dimension).add(cells.get(i).measure());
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

  /**
   * A cell that is in no patch of its own dimension belongs to a part only through a higher one.
   */
  private static int[] withoutHigher(Cell cell, int[] ranks, Attribution attribution) {
    if (cell.owners().size() == 0) {
      return IntArrays.EMPTY_ARRAY;
    }
    int[] rest = ranks.clone();
    int count = rest.length;
    for (Cell higher :
        cell instanceof Face face ? List.of(face.front(), face.back()) : Cells.star(cell)) {
      for (int rank : count == 0 ? IntArrays.EMPTY_ARRAY : attribution.ranks(higher)) {
        for (int i = 0; i < count; i++) {
          rest[i] = rest[i] == rank ? rest[--count] : rest[i];
        }
      }
    }
    return Arrays.copyOf(rest, count);
  }
}
