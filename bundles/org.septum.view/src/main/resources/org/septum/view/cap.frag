uniform sampler2D colourSums;
uniform sampler2D hostSums;
uniform vec4 cutInView;
out vec4 colour;

float hostAt(ivec2 pixel) {
  return texelFetch(hostSums, clamp(pixel, ivec2(0), ivec2(screen.xy) - 1), 0).x;
}

void main() {
  ivec2 pixel = ivec2(gl_FragCoord.xy);
  vec4 sum = texelFetch(colourSums, pixel, 0);
  float depth = -dot(cutInView.xyw, vec3(2.0 * gl_FragCoord.xy / screen.xy - 1.0, 1.0)) / cutInView.z;
  if (sum.a == 0.0 || !(abs(depth) < 1.0)) discard;
  float host = hostAt(pixel);
  bool border =
      hostAt(pixel + ivec2(1, 0)) != host || hostAt(pixel - ivec2(1, 0)) != host
      || hostAt(pixel + ivec2(0, 1)) != host || hostAt(pixel - ivec2(0, 1)) != host;
  colour = vec4(border ? INK : sum.rgb / sum.a / 255.0, 1.0);
  gl_FragDepth = (depth + 1.0) / 2.0;
}
