// One of PLAIN, FINE, DEPTH and PICK is defined. INSTANCED places a prototype; KEYED colours by element.
attribute vec3 position;
attribute vec3 normal;
attribute vec3 colour;
attribute float owner;
#ifdef INSTANCED
attribute vec4 place;
attribute vec2 turn;
attribute vec3 scale;
attribute vec3 tint;
#endif

uniform mat4 transform;
// Within this distance of the eye, the draft of the land gives way to the real one.
uniform float sunk;
uniform vec3 grain;
uniform vec2 keySize;

varying vec3 paint;
#ifdef FINE
varying vec3 world;
varying vec3 facing;
varying vec2 onSurface;
#endif
#ifdef KEYED
varying vec3 inKey;
#endif

void main() {
#ifdef INSTANCED
    mat2 rotation = mat2(turn.x, turn.y, -turn.y, turn.x);
    vec3 p = position * scale;
    p = place.xyz + vec3(rotation * p.xy, p.z);
    vec3 n = normal / scale;
    n = normalize(vec3(rotation * n.xy, n.z));
    vec3 c = colour * tint;
    float number = place.w + 1.0;
#else
    vec3 p = position;
    vec3 n = normal;
    vec3 c = colour;
    float number = owner + 1.0;
    p.z -= 40.0 * step(distance(p, eye), sunk);
#endif
    gl_Position = transform * vec4(p, 1.0);

#ifdef KEYED
    float row = floor((number + 0.5) / keySize.x);
    inKey = vec3((vec2(number - row * keySize.x, row) + 0.5) / keySize, dot(c, vec3(0.33)));
    c = vec3(1.0);
#endif
#ifdef PLAIN
    paint = display(c * c * (0.9 * ambient(n) + 0.9 * SUNLIGHT * max(dot(n, sun), 0.0)), distance(p, eye));
#endif
#ifdef FINE
    paint = c;
    world = p;
    facing = n;
    // A texture runs level along a wall and up its slope. grain.y is 1 for what is always seen from above.
    float steep = length(n.xy);
    onSurface = (steep < 0.2 || grain.y > 0.5 ? p.xy : vec2(dot(p.xy, vec2(-n.y, n.x)), p.z) / steep) / grain.x;
#endif
#ifdef PICK
    paint = floor(mod((number + 0.5) / vec3(65536.0, 256.0, 1.0), 256.0)) / 255.0;
#endif
#ifdef DEPTH
    paint = c;
#endif
}
