// Prints the volume of the union of the OFF files named, by Manifold. The first argument is its module.
import { readFileSync } from 'node:fs';
import { pathToFileURL } from 'node:url';

const [module, ...files] = process.argv.slice(2);
const { default: start } = await import(pathToFileURL(module));
const kernel = await start();
kernel.setup();

function solid(file) {
  const [, counts, ...rows] = readFileSync(file, 'latin1').split('\n');
  const [points, triangles] = counts.split(' ').map(Number);
  const vertProperties = new Float32Array(3 * points);
  const triVerts = new Uint32Array(3 * triangles);
  for (let row = 0; row < points + triangles; row++) {
    const numbers = rows[row].split(' ').slice(-3).map(Number);
    if (row < points) vertProperties.set(numbers, 3 * row);
    else triVerts.set(numbers, 3 * (row - points));
  }
  return new kernel.Manifold(new kernel.Mesh({ numProp: 3, vertProperties, triVerts }));
}

console.log(kernel.Manifold.union(files.map(solid)).volume());
