// A core profile need not draw wide lines, so each becomes a strip.
layout(lines) in;
layout(triangle_strip, max_vertices = 4) out;

in Corner {
  vec3 normal;
  float height;
  flat vec4 colour;
  flat float host;
  flat float wide;
} corner[];

flat out vec4 tint;

void main() {
  if (corner[0].colour.a == 0.0) return;
  vec4 ends[2] = vec4[](gl_in[0].gl_Position, gl_in[1].gl_Position);
  float heights[2] = float[](corner[0].height, corner[1].height);
  // An end behind the eye has no place on the screen, so it is drawn in to the near plane.
  for (int i = 0; i < 2; i++) {
    float mine = ends[i].z + ends[i].w;
    float other = ends[1 - i].z + ends[1 - i].w;
    if (mine < 0.0 && other > 0.0) {
      heights[i] = mix(heights[i], heights[1 - i], mine / (mine - other));
      ends[i] = mix(ends[i], ends[1 - i], mine / (mine - other));
    }
  }
  vec2 along = (ends[1].xy / ends[1].w - ends[0].xy / ends[0].w) * screen.xy;
  if (length(along) == 0.0) return;
  vec2 across = normalize(vec2(-along.y, along.x)) / screen.xy * screen.z * mix(1.1, 3.2, corner[0].wide);
  for (int i = 0; i < 4; i++) {
    vec4 end = ends[i / 2];
    gl_Position = end + vec4((i % 2 == 0 ? across : -across) * end.w, 0.0, 0.0);
    gl_ClipDistance[0] = heights[i / 2];
    tint = vec4(corner[0].colour.rgb, pass == XRAY ? 0.55 : corner[0].colour.a);
    EmitVertex();
  }
}
