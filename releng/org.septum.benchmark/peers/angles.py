"""Prints how many tetrahedra a Gmsh mesh file has, and how many have a dihedral angle under 15 degrees."""
import itertools
import sys

import gmsh
import numpy as np

TETRAHEDRON = 4

gmsh.initialize()
gmsh.option.setNumber("General.Verbosity", 1)
gmsh.open(sys.argv[1])
tags, coordinates, _ = gmsh.model.mesh.getNodes()
places = np.zeros((int(tags.max()) + 1, 3))
places[tags] = coordinates.reshape(-1, 3)
corners = places[gmsh.model.mesh.getElementsByType(TETRAHEDRON)[1].reshape(-1, 4)]
# The gradients of the barycentric coordinates are the inward normals of the four sides.
normals = np.linalg.inv(corners[:, 1:] - corners[:, :1]).transpose(2, 0, 1)
normals = np.concatenate([normals, -normals.sum(axis=0, keepdims=True)])
normals /= np.linalg.norm(normals, axis=2, keepdims=True)
cosines = np.max([-(a * b).sum(axis=1) for a, b in itertools.combinations(normals, 2)], axis=0)
print(len(corners), np.count_nonzero(cosines > np.cos(np.radians(15))))
