package org.septum.benchmark;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A workload to subdivide with a full report, and to mesh if it has an element size.
 *
 * @param heapGigabytes 0 leaves the heap to the launcher
 */
record Task(
    String name, int size, @Nullable String elementSize, Workload workload, int heapGigabytes) {
  private static final Pattern TETRAHEDRA = Pattern.compile("\"tetrahedra\": (\\d+)");
  private static final Pattern FACES = Pattern.compile("^ \"cells\": \\[\\d+,\\d+,(\\d+)");

  static Task build(String name, int size) throws IOException {
    return new Task(name, size, null, new Workload(name, size), 0);
  }

  static Task mesh(String name, int size, String elementSize) throws IOException {
    return new Task(name, size, elementSize, new Workload(name, size), 0);
  }

  Task inHeap(int gigabytes) {
    return new Task(name, size, elementSize, workload, gigabytes);
  }

  String title() {
    String model = "`" + name + "` " + Markdown.count(size);
    return (elementSize == null ? model : "meshing " + model + " at " + elementSize)
        + (heapGigabytes == 0 ? "" : ", in a heap of " + heapGigabytes + " GB");
  }

  Path file(String fileName) {
    return workload.folder.resolve(fileName);
  }

  Run run(String... options) throws IOException, InterruptedException {
    List<String> command =
        new ArrayList<>(
            elementSize == null
                ? List.of("./septum", "build")
                : List.of(
                    "./septum",
                    "mesh",
                    "--size",
                    elementSize,
                    "-o",
                    file("septum.msh").toString()));
    command.addAll(List.of(workload.modelFile().toString(), "--quiet", "--report", "-"));
    command.addAll(List.of(options));
    if (heapGigabytes > 0) {
      command.addAll(0, List.of("env", "SEPTUM_JAVA_OPTS=-Xmx" + heapGigabytes + "g"));
    }
    return Run.of(command, file("septum.json"));
  }

  /** The tetrahedra of a mesh, or the faces of a complex. */
  long outputCount(Run run) throws IOException {
    return (long) run.sum(elementSize == null ? FACES : TETRAHEDRA);
  }

  String outputUnit() {
    return elementSize == null ? " faces" : " tetrahedra";
  }
}
