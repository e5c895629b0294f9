package org.septum.mesh;

/** What changes a mesh, or one district of it. */
record Toolkit(Tetrahedra mesh, Surgeon surgeon, Smoother smoother) {
  static Toolkit of(Tetrahedra mesh, Brief brief, Periodicity periodicity) {
    Fidelity fidelity = new Fidelity(mesh, brief);
    return new Toolkit(
        mesh,
        new Surgeon(mesh, fidelity, periodicity, new Sizing(mesh, brief)),
        new Smoother(mesh, brief, fidelity, periodicity));
  }
}
