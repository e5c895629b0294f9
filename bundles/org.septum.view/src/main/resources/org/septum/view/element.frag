flat in vec3 tint;
in vec3 weights;
out vec4 colour;

void main() {
  vec3 pixels = weights / fwidth(weights);
  float edge = 1.0 - smoothstep(0.2 * screen.z, 0.6 * screen.z, min(pixels.x, min(pixels.y, pixels.z)));
  colour = vec4(mix(tint, INK, 0.7 * edge), 1.0);
}
