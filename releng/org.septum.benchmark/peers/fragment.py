"""Prints the total volume of the regions that Gmsh's OpenCASCADE kernel cuts some shapes into.

Each line of the file named is a box, as two corners, or a quadrilateral, as four. Given an
element size and a mesh file too, it meshes the regions with HXT and prints the count of tetrahedra.
"""
import os
import sys

import gmsh


def add(kernel, numbers):
    corners = [numbers[at:at + 3] for at in range(0, len(numbers), 3)]
    if len(corners) == 2:
        return 3, kernel.addBox(*corners[0], *(high - low for low, high in zip(*corners)))
    tags = [kernel.addPoint(*corner) for corner in corners]
    outline = kernel.addCurveLoop([kernel.addLine(tags[i - 1], tags[i]) for i in range(len(tags))])
    return 2, kernel.addPlaneSurface([outline])


def mesh(size, path):
    gmsh.model.occ.synchronize()
    gmsh.model.addPhysicalGroup(3, [tag for _, tag in gmsh.model.getEntities(3)])
    gmsh.model.mesh.setSize(gmsh.model.getEntities(0), float(size))
    for option, value in {"Mesh.Algorithm3D": 10, "General.NumThreads": os.cpu_count()}.items():
        gmsh.option.setNumber(option, value)
    gmsh.model.mesh.generate(3)
    gmsh.write(path)
    return int(gmsh.option.getNumber("Mesh.NbTetrahedra"))


def main(path, *meshing):
    gmsh.initialize()
    gmsh.option.setNumber("General.Verbosity", 1)
    gmsh.option.setNumber("Geometry.OCCParallel", 1)
    kernel = gmsh.model.occ
    with open(path) as lines:
        first, *others = [add(kernel, [float(word) for word in line.split()]) for line in lines]
    kernel.fragment([first], others)
    print(mesh(*meshing) if meshing else sum(kernel.getMass(*each) for each in kernel.getEntities(3)))


main(*sys.argv[1:])
