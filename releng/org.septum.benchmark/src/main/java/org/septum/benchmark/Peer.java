package org.septum.benchmark;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/** Another program that does a task, or the nearest thing to it that it can. */
enum Peer {
  GMSH("Gmsh", 1e-9),
  CGAL("CGAL", 1e-9),
  MANIFOLD("Manifold", 1e-5);

  static final String DRIVERS = "releng/org.septum.benchmark/peers/";
  static final String PYTHON = "/usr/bin/python3";

  final String title;

  /** How far its volume may be from ours. Manifold reads corners as floats. */
  final double agreement;

  Peer(String title, double agreement) {
    this.title = title;
    this.agreement = agreement;
  }

  /** Each prints the total volume, unless it meshes. */
  Run run(Task task) throws IOException, InterruptedException {
    List<String> command =
        new ArrayList<>(
            switch (this) {
              case GMSH ->
                  List.of(PYTHON, DRIVERS + "fragment.py", task.file("shapes.txt").toString());
              case CGAL -> List.of(".build/benchmark/unite");
              case MANIFOLD ->
                  List.of("node", DRIVERS + "unite.mjs", ".build/benchmark/manifold/manifold.js");
            });
    command.addAll(task.workload().meshFiles);
    String elementSize = task.elementSize();
    if (elementSize != null) {
      command.addAll(List.of(elementSize, task.file("peer.msh").toString()));
    }
    return Run.of(command, task.file("peer.out"));
  }
}
