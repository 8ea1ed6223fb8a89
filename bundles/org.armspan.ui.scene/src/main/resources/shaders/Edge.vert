#import "shaders/SectionVertex.glsllib"
#import "shaders/Eye.glsllib"
uniform mat4 g_WorldViewMatrix;
uniform vec4 m_Color;
attribute vec3 inPosition;
varying vec4 colour;

void main() {
  measureSection(inPosition);
  colour = m_Color;
  // Slightly towards the eye, to win against the faces that meet here.
  vec3 seen = nearer((g_WorldViewMatrix * vec4(inPosition, 1.0)).xyz, 0.001);
  gl_Position = g_ProjectionMatrix * vec4(seen, 1.0);
}
