layout(location = 0) in ivec3 corners;
layout(location = 1) in ivec2 sides;
uniform isamplerBuffer elements;

flat out ivec3 faceNodes;
flat out ivec2 faceWords; // of the element on each side, or -1 if that side is not to be drawn

int wordIfShown(int element) {
  if (element < 0) return -1;
  ivec4 words = texelFetch(elements, element);
  int host = words.w >> 8;
  bool kept = dot(cut, vec4(intBitsToFloat(words.xyz) + hostOffset(host).xyz, 1.0)) >= 0.0;
  return kept && (host == 0 || hostColour(host).a == 255.0) ? words.w : -1;
}

void main() {
  faceNodes = corners;
  faceWords = ivec2(wordIfShown(sides.x), wordIfShown(sides.y));
  bool apart = screen.w > 0.0 && faceWords.x >> 8 != faceWords.y >> 8;
  if (faceWords.x >= 0 && faceWords.y >= 0 && !apart) faceWords = ivec2(-1);
}
