#include "figures/annotations.hpp"

#include "drawing/projecting.hpp"
#include "support/text.hpp"

#include <algorithm>
#include <cmath>

namespace fovscope {
namespace {

constexpr double plate_leading = 1.32;
constexpr double annotation_width = 2.6;

constexpr Style highlighted_cells{
    .meaning = "look here", .glyph = Glyph::box, .role = ColourRole::text, .width = 2.4, .size = 0.8};
constexpr Style highlighted_line{.meaning = "the lesson's line", .role = ColourRole::text, .width = 2, .dashed = true};

Viewport viewport_of(const AnnotatedPane& pane) {
    return {pane.projection.in_view(), pane.projection.cell_pixels, pane.scale};
}

/// The borders between cells fall in the middle of the gaps between tiles.
Point pixel_of(Point point, const AnnotatedPane& pane) {
    return pane.projection.to_pixels(point) + tile_gap(viewport_of(pane)) / 2;
}

Rect pixels_of_cells(const Annotation& annotation, const AnnotatedPane& pane) {
    const Rect cells = pane.map.bounds(annotation.cells(pane.map));
    const Rect rect{pixel_of(cells.min, pane), pixel_of(cells.max, pane)};
    const double least_side = std::min(rect.size().x, rect.size().y);
    // A highlight lies inside its cells, and a note's outline goes round them.
    const double inset = ((1 - highlighted_cells.size) * pane.projection.cell_pixels + tile_gap(viewport_of(pane))) / 2;
    return rect.grown(std::max(annotation.highlight ? -inset : pane.scale, (9 * pane.scale - least_side) / 2));
}

TextPlate set_in_lines(const std::string& text, double height, double most_width) {
    const Point padding{0.55 * height, 0.3 * height};
    TextPlate plate{{}, wrapped(text, Font::sans, height, most_width - 2 * padding.x), height};
    for (const std::string& line : plate.lines) {
        plate.rect.max.x = std::max(plate.rect.max.x, width_of(line, Font::sans, height));
    }
    plate.rect.max.y = plate_leading * height * static_cast<double>(plate.lines.size());
    plate.rect.max = glm::ceil(plate.rect.max + 2.0 * padding);
    return plate;
}

// A line has the colour of text, with a rim of the background's, because it lies over every accent and both kinds of
// tile.
void draw_stroke(Pen& pen, const Annotation& annotation, const AnnotatedPane& pane) {
    const double scale = pane.scale;
    const auto end_at = [&pane](Point end, Point other) {
        constexpr double clearance = 0.4;
        const bool on_origin = pane.origin && end == pane.map.centre(*pane.origin) && end != other;
        return pixel_of(on_origin ? end + glm::normalize(other - end) * clearance : end, pane);
    };
    const Point tail = end_at(annotation.from, annotation.to);
    const Point tip = end_at(annotation.to, annotation.from);
    const double length = glm::distance(tail, tip);
    if (length < 0.5) {
        return;
    }
    const Point back = (tail - tip) / length;
    const Point side{back.y, -back.x};
    const double head = annotation.kind == Annotation::Kind::arrow ? std::min(15 * scale, 0.8 * length) : 0;
    const Rect near_view = pane.projection.frame.grown(32 * scale);
    const auto shaft = clipped(Segment{tail, tip + back * (0.9 * head)}, near_view);
    if (annotation.group() == Annotation::Group::highlighted_line && shaft) {
        pen.path(highlighted_line, {shaft->from, shaft->to});
        return;
    }
    for (const double rim : {1.2, 0.0}) {
        const ColourRole role = rim > 0 ? ColourRole::background : ColourRole::text;
        if (shaft) {
            pen.path({.meaning = "", .role = role, .width = annotation_width + 2 * rim}, {shaft->from, shaft->to});
        }
        if (head > 0 && near_view.contains(tip)) {
            const Point base = tip + back * (head + rim * scale);
            const Point wing = side * (0.42 * head + 1.5 * rim * scale);
            pen.area({.meaning = "", .role = role, .fill = 1, .stroke = 0},
                     {tip - back * (2.6 * rim * scale), base + wing, base - wing});
        }
    }
}

bool touches_stroke(const Annotation& annotation, const AnnotatedPane& pane, Point pixel) {
    const Point tail = pixel_of(annotation.from, pane);
    const Point along = pixel_of(annotation.to, pane) - tail;
    const double share = std::clamp(glm::dot(pixel - tail, along) / std::max(glm::dot(along, along), 1e-9), 0.0, 1.0);
    return glm::distance(pixel, tail + along * share) <= 6 * pane.scale;
}

/// Annotations are drawn in the order of this number.
int stratum_of(const Annotation& annotation) {
    if (annotation.kind == Annotation::Kind::cells) {
        return 0;
    }
    if (is_stroke(annotation.kind)) {
        return 1;
    }
    return annotation.kind == Annotation::Kind::label ? 2 : 3;
}

// Only an outline, since a fill would blur which of the cells are seen.
void draw_cells(Layer& layer, const Theme& theme, const Annotation& annotation, const AnnotatedPane& pane) {
    const double scale = pane.scale;
    const Rect rect = pixels_of_cells(annotation, pane).within(pane.projection.frame.grown(32 * scale));
    if (!rect.empty() && annotation.highlight) {
        Pen(layer, theme, scale).box(highlighted_cells, rect, std::min(rect.size().x / 6, 5 * scale));
    } else if (!rect.empty()) {
        layer.primitives.emplace_back(
            Box{rect.grown(scale), 5 * scale, {}, theme[ColourRole::background], (annotation_width + 2) * scale});
        layer.primitives.emplace_back(Box{rect, 4 * scale, {}, theme[ColourRole::text], annotation_width * scale});
    }
}

/// A highlight's name stands in the middle of its cell, so it is left out where it would cover the @.
std::optional<TextPlate> label_plate(const Annotation& label, std::string shown, const AnnotatedPane& pane,
                                     const Rect& room) {
    const Viewport viewport = viewport_of(pane);
    const auto height = viewport.tag_height();
    if (!height || (label.highlight && pane.map.cell_at(label.from) == pane.origin)) {
        return std::nullopt;
    }
    std::replace(shown.begin(), shown.end(), '\n', ' ');
    const Point half = Pen::plate_size(shown, *height, pane.scale) / 2.0;
    const Point wanted = pixel_of(label.from + (label.highlight ? Point(0) : viewport.name_offset()), pane);
    const Point centre = glm::max(glm::min(wanted, room.max - half), room.min + half);
    return TextPlate{{centre - half, centre + half}, {std::move(shown)}, *height};
}

void draw_plate(Layer& layer, Pen& pen, Annotation::Kind kind, TextPlate plate) {
    const Theme& theme = pen.theme();
    if (kind == Annotation::Kind::label) {
        pen.plate(plate.rect.centre(), std::move(plate.lines.front()), plate.height, theme[ColourRole::text]);
        return;
    }
    layer.primitives.emplace_back(Box{plate.rect, 5 * pen.scale(), theme[ColourRole::background],
                                      theme[ColourRole::text], std::max(std::floor(pen.scale()), 1.0)});
    const double leading = plate_leading * plate.height;
    Point position = plate.rect.centre() - Point{0, leading * static_cast<double>(plate.lines.size() - 1) / 2};
    for (std::string& line : plate.lines) {
        pen.text(position, std::move(line), Font::sans, plate.height, theme[ColourRole::text], Anchor::middle);
        position.y += leading;
    }
}

} // namespace

std::optional<TextPlate> plate_of(const Annotation& text, const AnnotatedPane& pane) {
    const Rect room = pane.projection.to_pixels(pane.map.bounds()).within(pane.projection.frame);
    const Point centre = pixel_of(text.from, pane);
    if (room.empty() || !room.grown(2 * pane.scale).contains(centre)) {
        return std::nullopt;
    }
    std::string shown(trimmed(text.text));
    std::ranges::replace_if(shown, [](unsigned char byte) { return byte < ' ' && byte != '\n'; }, ' ');
    if (text.kind == Annotation::Kind::label) {
        return label_plate(text, std::move(shown), pane, room);
    }
    double height = std::round(std::clamp(0.45 * pane.projection.cell_pixels, 13 * pane.scale, 20 * pane.scale));
    TextPlate plate = set_in_lines(shown, height, std::min(22 * height, room.size().x));
    // A text that is too tall for the map first gets longer lines, and then smaller type.
    for (; plate.rect.size().y > room.size().y && height >= 5 * pane.scale; height *= 0.85) {
        plate = set_in_lines(shown, height, room.size().x);
    }
    const Point size = plate.rect.size();
    const Point corner = glm::round(glm::max(glm::min(centre - size / 2.0, room.max - size), room.min));
    plate.rect = {corner, corner + size};
    return plate;
}

void draw_annotations(Layer& layer, const Theme& theme, const Annotations& annotations, const AnnotatedPane& pane,
                      bool with_texts) {
    Pen pen(layer, theme, pane.scale);
    for (int stratum = 0; stratum < (with_texts ? 4 : 3); ++stratum) {
        for (const Annotation& annotation : annotations) {
            if (stratum_of(annotation) != stratum) {
                continue;
            }
            if (annotation.kind == Annotation::Kind::cells) {
                draw_cells(layer, theme, annotation, pane);
            } else if (is_stroke(annotation.kind)) {
                draw_stroke(pen, annotation, pane);
            } else if (auto plate = plate_of(annotation, pane)) {
                draw_plate(layer, pen, annotation.kind, std::move(*plate));
            }
        }
    }
}

void add_to_legend(const Annotations& annotations, Drawing& drawing) {
    for (const Annotation& annotation : annotations) {
        if (!annotation.highlight ||
            bounds_of({annotation.from, annotation.to}).grown(0.4).within(drawing.viewport().area).empty()) {
            continue;
        }
        if (annotation.kind == Annotation::Kind::cells) {
            drawing.explain(highlighted_cells);
        } else if (annotation.kind == Annotation::Kind::line) {
            drawing.explain(highlighted_line);
        }
    }
}

std::optional<std::size_t> annotation_at(const Annotations& annotations, const AnnotatedPane& pane, bool with_texts,
                                         Point pixel) {
    const auto is_hit = [&](const Annotation& annotation) {
        if (has_text(annotation.kind)) {
            const auto plate =
                with_texts || annotation.kind == Annotation::Kind::label ? plate_of(annotation, pane) : std::nullopt;
            return plate && plate->rect.contains(pixel);
        }
        return annotation.kind == Annotation::Kind::cells ? pixels_of_cells(annotation, pane).contains(pixel)
                                                          : touches_stroke(annotation, pane, pixel);
    };
    std::optional<std::size_t> top;
    for (std::size_t index = 0; index < annotations.size(); ++index) {
        if ((!top || stratum_of(annotations[index]) >= stratum_of(annotations[*top])) && is_hit(annotations[index])) {
            top = index;
        }
    }
    return top;
}

} // namespace fovscope
