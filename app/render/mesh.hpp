#pragma once

#include "drawing/picture.hpp"
#include "render/glyph_atlas.hpp"

#include <glm/vec4.hpp>

namespace fovscope {

/// As the vertex shaders take it.
struct Vertex {
    glm::vec2 position;
    glm::vec2 in_box;
    glm::vec2 in_atlas; ///< for a fill, in the texture of palettes
    glm::vec4 form;
    Colour fill;
    Colour outline;
};

/// A picture's primitives as triangles.
struct Mesh {
    std::vector<Vertex> vertices;
    std::vector<std::uint32_t> indices;

    void add(const Box& box);
    void add(const Polygon& polygon);
    void add(const TileFill& fill);
    void add(const Stroke& stroke);
    void add(const GlyphAtlas::Entry& glyph, Point pen, Colour colour);

private:
    void add_segment(Point from, Point to, const Stroke& stroke);
    void close_quad();
};

} // namespace fovscope
