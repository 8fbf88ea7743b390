#pragma once

#include "formats/images/image.hpp"
#include "render/mesh.hpp"

namespace fovscope {

/// Draws Pictures with the OpenGL context that is current.
class Painter {
public:
    Painter();

    /// Fills the bound framebuffer, which is the size of `region`, with that part of the picture.
    void paint(const Picture& picture, const Rect& region);

    /// That part of the picture as pixels, drawn in tiles so that OpenGL's own limit on size is no matter.
    Image rasterise(const Picture& picture, const Rect& region);

private:
    Image rasterise_once(const Picture& picture, const Rect& region);
    void paint_tiles(const TileGrid& tiles, const Theme& theme, const Rect& region);
    void add_text(const Text& text, const Rect& region);
    void flush(const Rect& region);
    void draw_mesh(const GlObject& program, const Rect& region);

    unsigned context_; // the one that these objects are in; see Host::renew_context
    GlObject tile_program_;
    GlObject shape_program_;
    GlObject vertex_array_;
    GlObject vertex_buffer_;
    GlObject index_buffer_;
    GlObject states_;
    GlObject palette_;
    GlyphAtlas atlas_;
    Mesh mesh_;
};

/// The bound framebuffer's pixels, with straight alpha.
Image read_pixels(int width, int height);

inline Rect whole(const Picture& picture) {
    return {{0, 0}, {picture.width, picture.height}};
}

} // namespace fovscope
