layout(points) in;
layout(triangle_strip, max_vertices = 6) out;
uniform samplerBuffer nodes;
uniform int byQuality;
uniform vec4 ramp[5]; // at 0, 15, 30, 45 and 60 degrees

flat in ivec3 faceNodes[];
flat in ivec2 faceWords[];
flat out vec3 tint;
out vec3 weights;

vec3 colourOf(int word) {
  if (word >> 8 == 0) return vec3(0.72, 0.76, 0.82);
  if (byQuality == 0) return hostColour(word >> 8).rgb / 255.0;
  float position = min(float(word & 255) / 30.0, 3.999);
  return mix(ramp[int(position)].rgb, ramp[int(position) + 1].rgb, fract(position));
}

void main() {
  for (int side = 0; side < 2; side++) {
    int word = faceWords[0][side];
    if (word < 0) continue;
    vec3 at[3];
    for (int i = 0; i < 3; i++) at[i] = texelFetch(nodes, faceNodes[0][i]).xyz + hostOffset(word >> 8).xyz;
    vec3 colour = shaded(colourOf(word), cross(normalize(at[1] - at[0]), normalize(at[2] - at[0])));
    for (int i = 0; i < 3; i++) {
      gl_Position = view * vec4(at[i], 1.0);
      tint = colour;
      weights = vec3(equal(ivec3(i), ivec3(0, 1, 2)));
      EmitVertex();
    }
    EndPrimitive();
  }
}
