#import "shaders/SectionFragment.glsllib"
varying float height;

void main() {
  cutAway();
  if (height < 0.0) {
    discard;
  }
  gl_FragColor = vec4(1.0);
}
