varying vec3 paint;

#ifdef KEYED
uniform sampler2D key;
varying vec3 inKey;

// What has no entry in the key is grey.
vec3 keyed() {
    vec4 entry = texture2D(key, inKey.xy);
    return mix(vec3(0.3 + 0.5 * inKey.z), entry.rgb * (0.8 + 0.25 * inKey.z), entry.a);
}
#else
vec3 keyed() {
    return vec3(1.0);
}
#endif

#ifndef FINE
void main() {
    gl_FragColor = vec4(paint * keyed(), 1.0);
}
#else
uniform sampler2D pattern;
uniform sampler2D noise;
uniform sampler2DShadow sunDepth;
uniform sampler2DShadow skyDepth;
uniform mat4 sunMap;
uniform mat4 skyMap;
// A texel of the sun's map, in metres and as a share of the map.
uniform vec2 texel;
// Metres to a repeat, whether it lies flat, and whether the texture is the user's, with colours of its own.
uniform vec3 grain;
// How much it mirrors, shines, ripples, and varies over a wide area.
uniform vec4 finish;

varying vec3 world;
varying vec3 facing;
varying vec2 onSurface;

// 1 outside a map, and 0 well inside it.
float outside(vec3 at) {
    vec2 off = abs(at.xy - 0.5);
    return smoothstep(0.44, 0.5, max(off.x, off.y));
}

float sunlit(vec3 n) {
    vec3 at = (sunMap * vec4(world + 1.6 * texel.x * n + 0.05 * sun, 1.0)).xyz;
    float lit = shadow2D(sunDepth, at + texel.y * vec3(0.9, 0.3, 0.0)).r
            + shadow2D(sunDepth, at + texel.y * vec3(-0.3, 0.9, 0.0)).r
            + shadow2D(sunDepth, at + texel.y * vec3(-0.9, -0.3, 0.0)).r
            + shadow2D(sunDepth, at + texel.y * vec3(0.3, -0.9, 0.0)).r;
    return max(lit / 4.0, outside(at));
}

// The share of the sky that is open, from the heights of what stands around.
float openness(vec3 n) {
    float open = 0.0;
    for (int i = 0; i < 10; i++) {
        float reach = 0.8 + 0.65 * float(i);
        vec3 towards = normalize(vec3(cos(2.4 * float(i)), sin(2.4 * float(i)), 0.7) + 1.1 * n);
        open += shadow2D(skyDepth, (skyMap * vec4(world + 0.8 * n + reach * towards, 1.0)).xyz).r;
    }
    return max(open / 10.0, outside((skyMap * vec4(world, 1.0)).xyz));
}

void main() {
    vec3 n = normalize(facing);
    vec3 ray = world - eye;
    float range = length(ray);
    ray /= range;

    vec3 detail = texture2D(pattern, onSurface).rgb;
    float broad = texture2D(noise, world.xy / 2900.0).r - 0.5
            + (texture2D(noise, mat2(0.8, 0.6, -0.6, 0.8) * world.xy / 190.0).r - 0.5) / (1.0 + range / 700.0);
    vec3 base = mix(paint * 2.0 * detail, detail, grain.z) * keyed() * (1.0 + finish.w * broad * vec3(1.1, 0.9, 0.8));
    base *= base;

    float lit = sunlit(n);
    float open = 0.42 + 0.58 * openness(n);
    vec3 light = base * (ambient(n) * open + SUNLIGHT * lit * (0.7 + 0.3 * open) * max(dot(n, sun), 0.0));

    vec3 mirrored = reflect(ray, normalize(n + finish.z * vec3(detail.r - 0.5, broad * 0.3, 0.0)));
    float grazing = 1.0 - abs(dot(ray, n));
    vec3 seen = mix(vec3(0.16, 0.17, 0.17), sky(mirrored), smoothstep(-0.5, 0.1, mirrored.z)) * open;
    light = mix(light, seen, finish.x * (0.22 + 0.6 * grazing * grazing * grazing));
    light += finish.x * lit * SUNLIGHT * pow(max(dot(mirrored, sun), 0.0), 120.0);
    gl_FragColor = vec4(display(mix(light, 1.8 * base, finish.y), range), 1.0);
}
#endif
