uniform sampler2D noise;
varying vec3 ray;

void main() {
    vec3 direction = normalize(ray);
    vec3 light = sky(direction);
#ifdef FINE
    vec2 overhead = direction.xy / (abs(direction.z) + 0.12);
    float cloud = 0.75 * texture2D(noise, overhead / 9.0).r + 0.25 * texture2D(noise, overhead / 2.3).r;
    light = mix(light, vec3(0.93), 0.85 * smoothstep(0.52, 0.7, cloud) * smoothstep(0.0, 0.15, direction.z));
    float near = max(dot(direction, sun), 0.0);
    light += SUNLIGHT * (0.2 * pow(near, 24.0) + smoothstep(0.9997, 0.9999, near));
#endif
    gl_FragColor = vec4(sqrt(light), 1.0);
}
