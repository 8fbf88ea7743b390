#include "render/mesh.hpp"

#include <algorithm>
#include <array>
#include <cmath>

namespace fovscope {
namespace {

constexpr float boundless = 1e4F;
constexpr glm::vec2 solid_texel{0.5F, 0.5F};
constexpr std::array<Point, 4> unit_corners{{{-1, -1}, {1, -1}, {1, 1}, {-1, 1}}};

Vertex plain_vertex(Point position, Colour colour) {
    return {position, {0, 0}, solid_texel, {boundless, boundless, 0, 0}, colour, {}};
}

Points without_repeats(const Points& points) {
    Points kept;
    for (std::size_t index = 0; index < points.size(); ++index) {
        if (glm::distance(points[index], points[(index + 1) % points.size()]) > 0.01) {
            kept.push_back(points[index]);
        }
    }
    return kept;
}

} // namespace

void Mesh::close_quad() {
    const auto first = static_cast<std::uint32_t>(vertices.size() - 4);
    indices.insert(indices.end(), {first, first + 1, first + 2, first, first + 2, first + 3});
}

void Mesh::add(const Box& box) {
    const Point half = box.rect.size() / 2.0;
    const glm::vec4 form{half.x, half.y, box.radius, box.width};
    for (const Point corner : unit_corners) {
        const Point in_box = corner * (half + 0.5);
        vertices.push_back({box.rect.centre() + in_box, in_box, solid_texel, form, box.fill, box.outline});
    }
    close_quad();
}

// A solid core, and a rim one pixel wide that fades out across the true edge.
void Mesh::add(const Polygon& polygon) {
    const Points points = without_repeats(polygon.points);
    const auto count = static_cast<std::uint32_t>(points.size());
    if (count < 3) {
        return;
    }
    double area = 0;
    for (std::uint32_t index = 1; index + 1 < count; ++index) {
        area += turn(points[index] - points[0], points[index + 1] - points[0]);
    }
    const auto outwards = [&](std::uint32_t edge) {
        const Point along = glm::normalize(points[(edge + 1) % count] - points[edge]);
        return area > 0 ? Point{-along.y, along.x} : Point{along.y, -along.x};
    };
    const auto first = static_cast<std::uint32_t>(vertices.size());
    for (std::uint32_t index = 0; index < count; ++index) {
        const Point mean = (outwards(index) + outwards((index + count - 1) % count)) / 2.0;
        const Point half_pixel = 0.5 * mean / std::max(glm::dot(mean, mean), 0.04); // a sharp tip is blunted
        vertices.push_back(plain_vertex(points[index] - half_pixel, polygon.fill));
        vertices.push_back(plain_vertex(points[index] + half_pixel, polygon.fill.faded(0)));
        const std::uint32_t here = first + 2 * index;
        const std::uint32_t next = first + 2 * ((index + 1) % count);
        indices.insert(indices.end(), {here, here + 1, next + 1, here, next + 1, next});
        if (index > 0 && index + 1 < count) {
            indices.insert(indices.end(), {first, here, next});
        }
    }
}

void Mesh::add(const TileFill& fill) {
    const std::size_t first = vertices.size();
    add(Polygon{fill.points, Colour::of(0)});
    for (std::size_t index = first; index < vertices.size(); ++index) {
        vertices[index].in_atlas.y = static_cast<float>(fill.palette);
    }
}

// The ends are left sharp, so that the segments of a path meet without a seam.
void Mesh::add_segment(Point from, Point to, const Stroke& stroke) {
    const Point along = glm::normalize(to - from);
    const double half = std::max(stroke.width, 1.0) / 2;
    const Colour colour = stroke.colour.faded(std::min(stroke.width, 1.0));
    for (const Point corner : unit_corners) {
        const double across = corner.y * (half + 0.5);
        vertices.push_back({(corner.x < 0 ? from : to) + Point{-along.y, along.x} * across,
                            Point{0, across},
                            solid_texel,
                            {boundless, half, 0, 0},
                            colour,
                            {}});
    }
    close_quad();
}

void Mesh::add(const Stroke& stroke) {
    double travelled = 0;
    for (std::size_t index = 1; index < stroke.points.size(); ++index) {
        const Point from = stroke.points[index - 1];
        const Point to = stroke.points[index];
        const double length = glm::distance(from, to);
        if (stroke.dash <= 0 && length > 0.01) {
            add_segment(from, to, stroke);
        }
        for (int dash = 0; stroke.dash > 0; ++dash) {
            const double start = 2 * stroke.dash * dash - std::fmod(travelled, 2 * stroke.dash);
            const double end = std::min(start + stroke.dash, length);
            if (start >= length) {
                break;
            }
            if (end - std::max(start, 0.0) > 0.01) {
                add_segment(glm::mix(from, to, std::max(start, 0.0) / length), glm::mix(from, to, end / length),
                            stroke);
            }
        }
        travelled += length;
    }
}

void Mesh::add(const GlyphAtlas::Entry& glyph, Point pen, Colour colour) {
    for (const Point corner : unit_corners) {
        const Point offset = glm::max(corner, 0.0) * Point{glyph.width, glyph.height};
        Vertex vertex = plain_vertex(pen + Point{glyph.left, -glyph.top} + offset, colour);
        vertex.in_atlas = Point{glyph.x, glyph.y} + offset;
        vertices.push_back(vertex);
    }
    close_quad();
}

} // namespace fovscope
