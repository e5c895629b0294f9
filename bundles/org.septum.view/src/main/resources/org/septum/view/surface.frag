in Corner {
  vec3 normal;
  float height;
  flat vec4 colour;
  flat float host;
  flat float wide;
} corner;

layout(location = 0) out vec4 colour;
layout(location = 1) out vec4 host;

void main() {
  float pixelsFromCut = corner.height / fwidth(corner.height);
  float exits = gl_FrontFacing ? -1.0 : 1.0;
  host = vec4(exits * corner.host);
  if (pass == SUMS) {
    colour = exits * corner.colour;
  } else if (pass == TRACE) {
    if (!(pixelsFromCut < 2.0 * screen.z)) discard;
    colour = vec4(mix(corner.colour.rgb, INK, 0.6), 1.0);
  } else {
    colour = vec4(shaded(corner.colour.rgb, corner.normal), pass == XRAY ? 0.22 : corner.colour.a);
  }
}
