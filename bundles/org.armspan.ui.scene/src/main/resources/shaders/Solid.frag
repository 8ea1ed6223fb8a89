#import "shaders/SectionFragment.glsllib"
// The lamps move with the camera, so no side of a cell is dark; the sky's light comes from above.
uniform mat4 g_ViewMatrix;
uniform vec4 m_Color;
uniform bool m_InsideOut;
varying vec3 normal;

const vec3 KEY = vec3(-0.48, 0.62, 0.62);
const vec3 FILL = vec3(0.80, -0.10, 0.59);
const vec3 KEY_HALFWAY = vec3(-0.267, 0.344, 0.900);

void main() {
  cutAway();
  // Meshes from CAD often have faces that are wound inside out.
  vec3 n = normalize(gl_FrontFacing ? normal : -normal);
  float sky = 0.5 + 0.5 * dot(n, g_ViewMatrix[2].xyz);
  float light = 0.07 + 0.27 * sky + 0.62 * max(dot(n, KEY), 0.0) + 0.15 * max(dot(n, FILL), 0.0);
  float gloss = 0.11 * pow(max(dot(n, KEY_HALFWAY), 0.0), 48.0);
  // Squaring and its root stand in for the sRGB curve. Black paint still shows its form.
  vec3 paint = max(m_Color.rgb * m_Color.rgb, 0.025);
  gl_FragColor = vec4(sqrt(paint * light + gloss), m_Color.a);
#ifdef SECTION
  // The inside of a solid shows only through the cut, so it is hatched as the cut face. It comes a
  // little forward, to win against what the solid stands on.
  float depth = gl_FragCoord.z;
  float lead = 0.5 * fwidth(depth) + 1e-6;
  if (gl_FrontFacing == m_InsideOut && m_Color.a >= 1.0) {
    float hatch = step(mod(gl_FragCoord.x + gl_FragCoord.y, 9.0), 1.5);
    gl_FragColor.rgb = mix(m_Color.rgb, vec3(0.95, 0.55, 0.25), 0.55) * (1.0 - 0.35 * hatch);
    depth -= lead;
  }
  gl_FragDepth = depth;
#endif
}
