in Corner {
  vec3 normal;
  float height;
  flat vec4 colour;
  flat float host;
  flat float wide;
} corner;

out vec4 colour;

void main() {
  float radius = length(gl_PointCoord - 0.5);
  if (radius > 0.5) discard;
  colour = vec4(radius > 0.38 ? INK : corner.colour.rgb, 1.0);
}
