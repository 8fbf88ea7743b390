#include "render/painter.hpp"

#include "platform/host.hpp"
#include "support/overloaded.hpp"
#include "support/problem.hpp"
#include "support/progress.hpp"
#include "support/text.hpp"

#include <algorithm>
#include <cmath>
#include <cstddef>

namespace fovscope {
namespace {

void describe_vertex() {
    const auto attribute = [](GLuint location, GLint size, GLenum type, std::size_t offset) {
        glEnableVertexAttribArray(location);
        // NOLINTNEXTLINE(performance-no-int-to-ptr): OpenGL takes the offset as a pointer
        const auto* start = reinterpret_cast<const void*>(offset);
        glVertexAttribPointer(location, size, type, type == GL_UNSIGNED_BYTE, sizeof(Vertex), start);
    };
    attribute(0, 2, GL_FLOAT, offsetof(Vertex, position));
    attribute(1, 2, GL_FLOAT, offsetof(Vertex, in_box));
    attribute(2, 2, GL_FLOAT, offsetof(Vertex, in_atlas));
    attribute(3, 4, GL_FLOAT, offsetof(Vertex, form));
    attribute(4, 4, GL_UNSIGNED_BYTE, offsetof(Vertex, fill));
    attribute(5, 4, GL_UNSIGNED_BYTE, offsetof(Vertex, outline));
}

glm::vec4 unit_colour(Colour colour) {
    return glm::vec4(colour.red, colour.green, colour.blue, colour.alpha) / 255.0F;
}

template <class Value> void upload(GLenum target, const GlObject& buffer, const std::vector<Value>& values) {
    glBindBuffer(target, buffer.name());
    glBufferData(target, static_cast<GLsizeiptr>(values.size() * sizeof(Value)), values.data(), GL_STREAM_DRAW);
}

void cut_to(const Rect& clip, const Rect& region) {
    const glm::ivec2 corner = Point{clip.min.x - region.min.x, region.max.y - clip.max.y};
    const glm::ivec2 extent = clip.size();
    glScissor(corner.x, corner.y, extent.x, extent.y);
}

/// No less than the primitive covers.
Rect extent_of(const Primitive& primitive) {
    return std::visit(Overloaded{[](const Box& box) { return box.rect.grown(1); },
                                 [](const Polygon& polygon) { return bounds_of(polygon.points).grown(3); },
                                 [](const Stroke& stroke) { return bounds_of(stroke.points).grown(stroke.width + 1); },
                                 [](const Text& text) {
                                     const Point reach{2 * text.height * static_cast<double>(text.text.size()),
                                                       2 * text.height};
                                     return Rect{text.position - reach, text.position + reach};
                                 }},
                      primitive);
}

} // namespace

Painter::Painter()
    : context_(platform::host().renew_context()), tile_program_(make_program("tiles")),
      shape_program_(make_program("shapes")), vertex_array_(make_vertex_array()), vertex_buffer_(make_buffer()),
      index_buffer_(make_buffer()), states_(make_texture()), palette_(make_texture()) {
    glBindVertexArray(vertex_array_.name());
    glBindBuffer(GL_ARRAY_BUFFER, vertex_buffer_.name());
    describe_vertex();
}

void Painter::paint(const Picture& picture, const Rect& region) {
    if (platform::host().renew_context() != context_) {
        *this = Painter();
    }
    const glm::ivec2 size = region.size();
    const glm::vec4 background = unit_colour(picture.transparent ? Colour{} : (*picture.theme)[ColourRole::background]);
    glViewport(0, 0, size.x, size.y);
    glDisable(GL_SCISSOR_TEST);
    glClearColor(background.r, background.g, background.b, background.a);
    glClear(GL_COLOR_BUFFER_BIT);
    glEnable(GL_SCISSOR_TEST);
    glBlendFunc(GL_ONE, GL_ONE_MINUS_SRC_ALPHA);
    for (const Layer& layer : picture.layers) {
        const Rect clip = layer.clip.within(region);
        if (clip.empty()) {
            continue;
        }
        if (layer.tiles && !layer.tiles->states.roles.empty() && !layer.tiles->outline.within(region).empty()) {
            paint_tiles(*layer.tiles, *picture.theme, region);
        }
        cut_to(clip, region);
        for (const Primitive& primitive : layer.primitives) {
            if (!extent_of(primitive).within(clip).empty()) {
                std::visit(Overloaded{[&](const Text& text) { add_text(text, region); },
                                      [&](const auto& shape) { mesh_.add(shape); }},
                           primitive);
            }
        }
        flush(region);
    }
    glDisable(GL_SCISSOR_TEST);
}

void Painter::paint_tiles(const TileGrid& tiles, const Theme& theme, const Rect& region) {
    // Only the tiles within the region go to the texture, so that a huge figure stays within its limit.
    const glm::ivec2 count{tiles.states.columns, tiles.states.rows};
    const glm::ivec2 first =
        glm::clamp(glm::ivec2((region.min - tiles.corner) / tiles.tile_pixels), glm::ivec2(0), count - 1);
    const glm::ivec2 last = glm::clamp(glm::ivec2((region.max - tiles.corner) / tiles.tile_pixels), first, count - 1);
    const Point corner = tiles.corner + Point(first) * tiles.tile_pixels;

    glActiveTexture(GL_TEXTURE1);
    glBindTexture(GL_TEXTURE_2D, palette_.name());
    glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA8, role_count, static_cast<GLsizei>(tiles.palettes.size()), 0, GL_RGBA,
                 GL_UNSIGNED_BYTE, tiles.palettes.data());
    glActiveTexture(GL_TEXTURE0);
    glBindTexture(GL_TEXTURE_2D, states_.name());
    glPixelStorei(GL_UNPACK_ALIGNMENT, 1);
    glPixelStorei(GL_UNPACK_ROW_LENGTH, count.x);
    glTexImage2D(GL_TEXTURE_2D, 0, GL_R8UI, last.x - first.x + 1, last.y - first.y + 1, 0, GL_RED_INTEGER,
                 GL_UNSIGNED_BYTE, tiles.states.roles.data() + std::ptrdiff_t{first.y} * count.x + first.x);
    glPixelStorei(GL_UNPACK_ROW_LENGTH, 0);

    const auto uniform = [this](const char* name) { return glGetUniformLocation(tile_program_.name(), name); };
    const glm::vec4 gap_colour = unit_colour(theme[ColourRole::gap]);
    glUseProgram(tile_program_.name());
    glUniform1i(uniform("states"), 0);
    glUniform1i(uniform("palette"), 1);
    glUniform2f(uniform("corner"), static_cast<float>(corner.x - region.min.x),
                static_cast<float>(region.max.y - corner.y));
    glUniform1f(uniform("tile_pixels"), static_cast<float>(tiles.tile_pixels));
    glUniform1f(uniform("gap"), static_cast<float>(tiles.gap));
    glUniform1f(uniform("wall_radius"), static_cast<float>(tiles.wall_radius));
    glUniform1ui(uniform("wall_states"), wall_roles);
    glUniform3f(uniform("gap_colour"), gap_colour.r, gap_colour.g, gap_colour.b);

    const Rect shown = tiles.outline.within(region);
    cut_to(shown, region);
    glDisable(GL_BLEND);
    mesh_.add(TileFill{shown.grown(2).corners(), 0});
    draw_mesh(tile_program_, region);
    for (const TileFill& fill : tiles.fills) {
        if (!bounds_of(fill.points).grown(3).within(shown).empty()) {
            mesh_.add(fill);
        }
    }
    glEnable(GL_BLEND);
    draw_mesh(tile_program_, region);
}

void Painter::add_text(const Text& text, const Rect& region) {
    double pen = text.position.x;
    if (text.anchor != Anchor::start) {
        pen -= width_of(text.text, text.font, text.height) * (text.anchor == Anchor::middle ? 0.5 : 1);
    }
    for (const char32_t character : code_points(text.text)) {
        const double snapped = std::round(pen * GlyphAtlas::phases) / GlyphAtlas::phases;
        const auto phase = static_cast<int>((snapped - std::floor(snapped)) * GlyphAtlas::phases);
        auto glyph = atlas_.find(character, text.font, text.height, phase);
        if (!glyph) {
            flush(region);
            atlas_.clear();
            glyph = atlas_.find(character, text.font, text.height, phase);
        }
        if (glyph) {
            mesh_.add(*glyph, {std::floor(snapped), text.position.y}, text.colour);
        }
        pen += advance_of(character, text.font, text.height);
    }
}

void Painter::flush(const Rect& region) {
    glBindTexture(GL_TEXTURE_2D, atlas_.texture());
    glEnable(GL_BLEND);
    draw_mesh(shape_program_, region);
}

void Painter::draw_mesh(const GlObject& program, const Rect& region) {
    if (!mesh_.indices.empty()) {
        const glm::vec4 shown{region.min, region.size()};
        glUseProgram(program.name());
        glUniform4f(glGetUniformLocation(program.name(), "region"), shown.x, shown.y, shown.z, shown.w);
        glBindVertexArray(vertex_array_.name());
        upload(GL_ARRAY_BUFFER, vertex_buffer_, mesh_.vertices);
        upload(GL_ELEMENT_ARRAY_BUFFER, index_buffer_, mesh_.indices);
        glDrawElements(GL_TRIANGLES, static_cast<GLsizei>(mesh_.indices.size()), GL_UNSIGNED_INT, nullptr);
    }
    mesh_.vertices.clear();
    mesh_.indices.clear();
}

Image Painter::rasterise(const Picture& picture, const Rect& region) {
    for (;;) { // a context that is lost on the way takes part of the picture with it
        const unsigned context = platform::host().renew_context();
        Image image = rasterise_once(picture, region);
        if (platform::host().renew_context() == context) {
            return image;
        }
    }
}

Image Painter::rasterise_once(const Picture& picture, const Rect& region) {
    constexpr int tile_side = 1024; // the least that OpenGL 3.3 promises
    const glm::ivec2 size = region.size();
    const GlObject target = make_texture();
    glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA8, std::min(size.x, tile_side), std::min(size.y, tile_side), 0, GL_RGBA,
                 GL_UNSIGNED_BYTE, nullptr);
    const GlObject framebuffer = make_framebuffer();
    glBindFramebuffer(GL_FRAMEBUFFER, framebuffer.name());
    glFramebufferTexture2D(GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, GL_TEXTURE_2D, target.name(), 0);
    // WebGL promises that this one is complete, and asking would hold the page.
    if (!platform::capabilities().webgl && glCheckFramebufferStatus(GL_FRAMEBUFFER) != GL_FRAMEBUFFER_COMPLETE) {
        refuse("OpenGL could not make a surface to draw the picture on");
    }
    Image image{size.x, size.y,
                std::vector<std::uint8_t>(std::size_t{4} * static_cast<std::size_t>(size.x) *
                                          static_cast<std::size_t>(size.y))};
    for (int top = 0; top < size.y; top += tile_side) {
        for (int left = 0; left < size.x; left += tile_side) {
            const Point corner = region.min + Point{left, top};
            const Rect part = Rect{corner, corner + 1.0 * tile_side}.within(region);
            // In a page the window shares the context, and may draw between tiles.
            glBindFramebuffer(GL_FRAMEBUFFER, 0);
            yield_to_window();
            glBindFramebuffer(GL_FRAMEBUFFER, framebuffer.name());
            paint(picture, part);
            const Image tile = read_pixels(static_cast<int>(part.size().x), static_cast<int>(part.size().y));
            for (std::ptrdiff_t row = 0; row < tile.height; ++row) {
                std::copy_n(tile.rgba.begin() + 4 * row * tile.width, 4 * tile.width,
                            image.rgba.begin() + 4 * ((top + row) * size.x + left));
            }
        }
    }
    return image;
}

Image read_pixels(int width, int height) {
    const std::ptrdiff_t row_bytes = std::ptrdiff_t{4} * width;
    Image image{width, height, std::vector<std::uint8_t>(static_cast<std::size_t>(row_bytes * height))};
    if (!platform::host().read_pixels_in_background(width, height, image.rgba)) {
        glReadPixels(0, 0, width, height, GL_RGBA, GL_UNSIGNED_BYTE, image.rgba.data());
    }
    for (std::ptrdiff_t row = 0; row < height / 2; ++row) {
        const auto start = image.rgba.begin() + row * row_bytes;
        std::swap_ranges(start, start + row_bytes, image.rgba.end() - (row + 1) * row_bytes);
    }
    for (std::size_t at = 0; at < image.rgba.size(); at += 4) {
        const int alpha = image.rgba[at + 3];
        for (std::size_t channel = at; alpha > 0 && alpha < 255 && channel < at + 3; ++channel) {
            image.rgba[channel] =
                static_cast<std::uint8_t>(std::min(255, (image.rgba[channel] * 255 + alpha / 2) / alpha));
        }
    }
    return image;
}

} // namespace fovscope
