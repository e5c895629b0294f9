package org.septum.benchmark;

import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Prints the tables of the performance page: those named, or all of them. */
public final class Benchmark {
  private interface Table {
    void print() throws IOException, InterruptedException;
  }

  private Benchmark() {}

  public static void main(String[] names) throws IOException, InterruptedException {
    Map<String, Table> tables = new LinkedHashMap<>();
    tables.put("peers", PeerBenchmark::subdividing);
    tables.put("meshing", PeerBenchmark::meshing);
    tables.put("growth", ScaleBenchmark::growth);
    tables.put("threads", ScaleBenchmark::threads);
    tables.put("largest", ScaleBenchmark::largest);
    tables.put("heaps", ScaleBenchmark::heaps);
    tables.put("memory", MemoryBenchmark::run);
    tables.put("edits", EditBenchmark::run);
    tables.put("window", WindowBenchmark::run);
    if (!tables.keySet().containsAll(List.of(names))) {
      System.err.println("The tables are " + String.join(", ", tables.keySet()) + ".");
      System.exit(2);
    }
    for (String name : names.length == 0 ? tables.keySet() : List.of(names)) {
      tables.getOrDefault(name, () -> {}).print();
    }
  }
}
