layout(location = 0) in vec3 position;
layout(location = 1) in vec4 normal;
layout(location = 2) in int piece;
uniform usamplerBuffer pieces;

out Corner {
  vec3 normal;
  float height;
  flat vec4 colour;
  flat float host;
  flat float wide;
} corner;

void main() {
  uvec2 words = texelFetch(pieces, piece).xy;
  int host = int(words.y & (LIT - 1u));
  vec4 offset = hostOffset(host);
  vec4 colour = vec4(uvec4(words.x >> 16, words.x >> 8, words.x, words.x >> 24) & 255u) / 255.0;
  bool loose = (words.y & LOOSE) != 0u;
  bool taken =
      pass == OPAQUE ? colour.a == 1.0
      : pass == GLASS ? colour.a > 0.0 && colour.a < 1.0
      : pass == XRAY ? (words.y & LIT) != 0u
      : pass == SUMS ? !loose && offset.w > 0.0 && hostColour(host).a == 255.0
      : loose && colour.a > 0.0;
  vec4 at = vec4(position + offset.xyz, 1.0);
  corner.normal = normal.xyz;
  corner.height = dot(cut, at);
  corner.colour = pass == SUMS ? vec4(hostColour(host).rgb, 1.0) : taken ? colour : vec4(0.0);
  corner.host = float(host);
  corner.wide = (words.y & WIDE) != 0u ? 1.0 : 0.0;
  gl_Position = taken ? view * at : vec4(2.0, 2.0, 2.0, 1.0);
  gl_ClipDistance[0] = corner.height;
  gl_PointSize = 11.0 * screen.z;
}
