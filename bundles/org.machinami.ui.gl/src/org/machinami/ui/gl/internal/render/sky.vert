// From a corner of the picture to the direction that is seen there.
uniform mat4 transform;
varying vec3 ray;

void main() {
    vec4 far = transform * gl_Vertex;
    ray = far.xyz / far.w;
    gl_Position = vec4(gl_Vertex.xy, 1.0, 1.0);
}
