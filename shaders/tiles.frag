#version 330 core
// Every tile in view, from a texture with one texel of state for each. The state is an index into a palette.

uniform usampler2D states;
uniform sampler2D palette;
uniform vec2 corner; // of the first tile, in window coordinates, where y grows upwards
uniform float tile_pixels;
uniform float gap;
uniform float wall_radius;
uniform uint wall_states; // the states below this are walls
uniform vec3 gap_colour;

flat in int palette_row;
in float opacity;

out vec4 colour; // premultiplied

void main() {
    vec2 position = (gl_FragCoord.xy - corner) * vec2(1.0, -1.0);
    vec2 tile = clamp(floor(position / tile_pixels), vec2(0.0), vec2(textureSize(states, 0) - 1));
    uint state = texelFetch(states, ivec2(tile), 0).r;
    vec3 face = texelFetch(palette, ivec2(int(state), palette_row), 0).rgb;

    // The distance to the tile's face smooths its corners, at a fraction of the cost of multisampling.
    float radius = max(state < wall_states ? wall_radius : 0.0, 0.5);
    float half_face = 0.5 * (tile_pixels - gap);
    vec2 from_middle = abs(position - tile * tile_pixels - gap - half_face);
    float outside = length(max(from_middle - half_face + radius, 0.0)) - radius;
    float coverage = gap > 0.0 ? clamp(0.5 - outside, 0.0, 1.0) : 1.0;
    colour = vec4(mix(gap_colour, face, coverage), 1.0) * opacity;
}
