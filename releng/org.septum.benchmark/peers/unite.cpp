// Prints the volume of the union of the OFF files named, by CGAL's exact corefinement.
#include <CGAL/Exact_predicates_exact_constructions_kernel.h>
#include <CGAL/Polygon_mesh_processing/corefinement.h>
#include <CGAL/Surface_mesh.h>

#include <array>
#include <iomanip>
#include <iostream>
#include <stdexcept>

using Solid = CGAL::Surface_mesh<CGAL::Epeck::Point_3>;
using Rough = CGAL::Simple_cartesian<double>::Point_3;

// Halving keeps the operands of each union alike in size, which is CGAL's fastest order.
static Solid unite(char** first, char** last) {
  Solid left;
  if (last - first == 1) {
    if (!CGAL::IO::read_OFF(*first, left)) throw std::runtime_error(*first);
    return left;
  }
  char** middle = first + (last - first) / 2;
  left = unite(first, middle);
  Solid right = unite(middle, last);
  if (!CGAL::Polygon_mesh_processing::corefine_and_compute_union(left, right, left))
    throw std::runtime_error("the union is not a manifold");
  return left;
}

int main(int argc, char** argv) {
  const Solid all = unite(argv + 1, argv + argc);
  double total = 0;
  for (auto triangle : all.faces()) {
    std::array<Rough, 3> corners;
    auto corner = corners.begin();
    for (auto vertex : all.vertices_around_face(all.halfedge(triangle))) {
      const auto& at = all.point(vertex).exact();
      *corner++ = Rough(CGAL::to_double(at.x()), CGAL::to_double(at.y()), CGAL::to_double(at.z()));
    }
    total += CGAL::volume(Rough(0, 0, 0), corners[0], corners[1], corners[2]);
  }
  std::cout << std::setprecision(15) << total << std::endl;
}
