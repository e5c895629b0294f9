#version 330 core

// As in Passes.Pass and Painting.
const int OPAQUE = 0, GLASS = 1, XRAY = 2, SUMS = 3, TRACE = 4;
const uint LIT = 1u << 28, LOOSE = 1u << 29, WIDE = 1u << 30;
const vec3 INK = vec3(0.125, 0.14, 0.165);

uniform mat4 view;
uniform vec4 cut;    // positive on what stays
uniform vec4 eye;
uniform vec4 light;
uniform vec4 screen; // width, height, samples for each pixel's side, explosion
uniform int pass;
uniform samplerBuffer hosts;

vec4 hostOffset(int host) { return texelFetch(hosts, 2 * host); }
vec4 hostColour(int host) { return texelFetch(hosts, 2 * host + 1); }

vec3 shaded(vec3 colour, vec3 normal) {
  vec3 facing = normalize(dot(normal, eye.xyz) < 0.0 ? -normal : normal);
  return colour * (0.5 + 0.38 * max(0.0, dot(facing, light.xyz)) + 0.16 * dot(facing, eye.xyz));
}
