package org.septum.benchmark;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.util.List;
import org.septum.formats.Inputs;
import org.septum.geometry.Workers;
import org.septum.mesh.Block;
import org.septum.mesh.TetMesh;
import org.septum.model.Assembly;
import org.septum.model.MeshSettings;

/** The heap that a result holds after a full collection, for each of its elements. */
final class MemoryBenchmark {
  private MemoryBenchmark() {}

  static void run() throws IOException {
    Markdown.head("result", "holds", "bytes kept for each");
    facets(Task.build("pair", 7));
    facets(Task.build("grains", 1000));
    facets(Task.build("tori", 50));
    facets(Task.build("rock", 20));
    tetrahedra(Task.build("frame", 3), 0.12);
  }

  private static void facets(Task task) throws IOException {
    long before = heldBytes();
    Assembly assembly = open(task);
    long bytes = heldBytes() - before;
    int facets = assembly.complex().faces().stream().mapToInt(face -> face.facets().length).sum();
    row(task.title(), facets, " facets", bytes);
  }

  private static void tetrahedra(Task task, double size) throws IOException {
    Assembly assembly = open(task);
    long before = heldBytes();
    TetMesh mesh =
        TetMesh.of(assembly, new MeshSettings(size, 1, 0, List.of()), Workers.allCores());
    long bytes = heldBytes() - before;
    row("a mesh of " + task.title(), mesh.count(Block.Kind.TETRAHEDRON), " tetrahedra", bytes);
  }

  private static Assembly open(Task task) throws IOException {
    return new Inputs().open(List.of(task.workload().modelFile()), Workers.allCores());
  }

  private static void row(String result, int count, String unit, long bytes) {
    Markdown.row(result, Markdown.count(count) + unit, Markdown.count(bytes / count));
  }

  private static long heldBytes() {
    System.gc();
    return ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed();
  }
}
