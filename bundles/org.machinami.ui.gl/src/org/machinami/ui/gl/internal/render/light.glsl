// Daylight, for every shader. Light is added up as squares of sRGB values, which is near enough to linear.
uniform vec3 eye;
uniform vec3 sun;
uniform float visibility;

const vec3 SUNLIGHT = vec3(1.32, 1.14, 0.88);
const vec3 HORIZON = vec3(0.66, 0.74, 0.83);
const vec3 ZENITH = vec3(0.10, 0.26, 0.62);

vec3 sky(vec3 direction) {
    float low = 1.0 - max(direction.z, 0.0);
    return mix(ZENITH, HORIZON, low * low * low * low);
}

vec3 ambient(vec3 normal) {
    return mix(vec3(0.42, 0.38, 0.33), vec3(0.48, 0.53, 0.64), 0.5 + 0.5 * normal.z);
}

// Bright light is compressed, so that a white wall in the sun keeps its shape.
vec3 display(vec3 light, float range) {
    return sqrt(mix(HORIZON, 1.25 * light / (1.0 + 0.42 * light), exp(-range / visibility)));
}
