#import "shaders/SectionFragment.glsllib"
varying vec4 colour;

void main() {
  cutAway();
  gl_FragColor = colour;
}
