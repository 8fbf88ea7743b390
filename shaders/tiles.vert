#version 330 core
// A polygon of the map: all of it, or a fill that recolours its tiles.

uniform vec4 region; // the part of the picture that the target shows: left, top, width, height

layout(location = 0) in vec2 position;
layout(location = 2) in vec2 palette_position;
layout(location = 4) in vec4 fill_colour;

flat out int palette_row;
out float opacity; // fades across the polygon's edge

void main() {
    palette_row = int(palette_position.y);
    opacity = fill_colour.a;
    vec2 unit = (position - region.xy) / region.zw;
    gl_Position = vec4(2.0 * unit.x - 1.0, 1.0 - 2.0 * unit.y, 0.0, 1.0);
}
