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
    void draw(ImVec2 room) const;

private:
    void upload(const Image& image, GLint enlarging);

    std::shared_ptr<GlObject> texture_;
    Point size_{1};
    double largest_zoom_ = 1;
};

} // namespace fovscope::ui
