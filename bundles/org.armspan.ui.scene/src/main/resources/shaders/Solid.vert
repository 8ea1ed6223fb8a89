#import "shaders/SectionVertex.glsllib"
uniform mat4 g_WorldViewMatrix;
uniform mat4 g_ProjectionMatrix;
uniform mat3 g_NormalMatrix;
attribute vec3 inPosition;
attribute vec3 inNormal;
varying vec3 normal;

void main() {
  measureSection(inPosition);
  normal = g_NormalMatrix * inNormal;
  gl_Position = g_ProjectionMatrix * (g_WorldViewMatrix * vec4(inPosition, 1.0));
}
