#import "shaders/SectionVertex.glsllib"
// Flattens a solid onto the shadow map.
uniform mat4 g_WorldMatrix;
uniform vec3 m_Region; // the map's middle in x and y, and half its side
uniform vec3 m_Slant;
attribute vec3 inPosition;
varying float height;

void main() {
  measureSection(inPosition);
  vec3 inCell = (g_WorldMatrix * vec4(inPosition, 1.0)).xyz;
  height = inCell.z;
  gl_Position = vec4((inCell.xy + m_Slant.xy * height - m_Region.xy) / m_Region.z, 0.0, 1.0);
}
