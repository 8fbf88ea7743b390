#include "ui/toolkit/thumbnail.hpp"

#include "drawing/drawing.hpp"
#include "platform/host.hpp"

#include <algorithm>

namespace fovscope::ui {

void Thumbnail::upload() {
    context_ = platform::host().renew_context();
    texture_ = std::make_shared<GlObject>(make_texture(GL_LINEAR));
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MAG_FILTER, enlarging_filter_);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_WRAP_S, GL_CLAMP_TO_EDGE);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_WRAP_T, GL_CLAMP_TO_EDGE);
    glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA8, image_.width, image_.height, 0, GL_RGBA, GL_UNSIGNED_BYTE,
                 image_.rgba.data());
}

void Thumbnail::show(const Image& image) {
    image_ = image;
    enlarging_filter_ = GL_LINEAR;
    upload();
    largest_zoom_ = px(1);
}

void Thumbnail::show(const Scene& scene, const Theme& theme) {
    const Rect map = scene.map.bounds();
    Drawing drawing(scene.map, {map, 512 / std::max(map.max.x, map.max.y)});
    drawing.set_tile(scene.query.origin, ColourRole::light);
    Image image{drawing.tiles().columns, drawing.tiles().rows};
    for (const ColourRole role : drawing.tiles().roles) {
        const Colour tile = theme[role == ColourRole::wall ? ColourRole::dim_text
                                                           : (role == ColourRole::floor ? ColourRole::control : role)];
        image.rgba.insert(image.rgba.end(), {tile.red, tile.green, tile.blue, 255});
    }
    image_ = std::move(image);
    enlarging_filter_ = GL_NEAREST;
    upload();
    largest_zoom_ = px(28);
}

void Thumbnail::draw(ImVec2 room) {
    const Point corner = to_point(ImGui::GetCursorScreenPos());
    const Rect frame{corner, corner + to_point(room)};
    ImGui::Dummy(room);
    ImDrawList& canvas = *ImGui::GetWindowDrawList();
    canvas.AddRectFilled(to_imgui(frame.min), to_imgui(frame.max), colour(ColourRole::control, 0.5), px(6));
    if (texture_) {
        if (platform::host().renew_context() != context_) {
            upload();
        }
        const Point pixels{image_.width, image_.height};
        const Point ratio = frame.grown(-px(8)).size() / pixels;
        const Point size = pixels * std::min({ratio.x, ratio.y, largest_zoom_});
        const Point start = glm::round(frame.centre() - size / 2.0);
        canvas.AddImage(texture_id(texture_), to_imgui(start), to_imgui(start + size));
    }
}

} // namespace fovscope::ui
