#pragma once

#include "formats/images/image.hpp"
#include "render/gl.hpp"
#include "scene/scene.hpp"
#include "ui/toolkit/skin.hpp"

namespace fovscope::ui {

/// An image in a dialog.
class Thumbnail {
public:
    void show(const Image& image);

    /// Shows a map's walls and its origin, with at most one pixel of the image for each cell.
    void show(const Scene& scene, const Theme& theme);

    /// Takes that much room, and fits the image into it.
    void draw(ImVec2 room);

private:
    void upload();

    Image image_;
    GLint enlarging_filter_ = GL_LINEAR;
    std::shared_ptr<GlObject> texture_;
    unsigned context_ = 0; // the one that the texture is in; see Host::renew_context
    double largest_zoom_ = 1;
};

} // namespace fovscope::ui
