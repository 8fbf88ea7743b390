#include "scene/annotation_edits.hpp"

#include <cmath>

namespace fovscope {
namespace {

bool box_holds(CellBox box, Point point) {
    return point.x >= box.first.x && point.x <= box.last.x + 1 && point.y >= box.first.y && point.y <= box.last.y + 1;
}

void move_ends(Annotation& annotation, const Rearrangement& to) {
    for (Point* point : {&annotation.from, &annotation.to}) {
        // A rearrangement maps cells, so a point is measured from the centre of cell (0, 0).
        const double x = point->x - 0.5;
        const double y = point->y - 0.5;
        *point = {to.offset.x + to.x_step.x * x + to.y_step.x * y + 0.5,
                  to.offset.y + to.x_step.y * x + to.y_step.y * y + 0.5};
    }
}

/// Slides `end` along the line towards `other` until it is on the map, if it ever is.
Point pulled_in(Point end, Point other, Cell size) {
    for (const int along : {0, 1}) {
        const int across = 1 - along;
        const double edge = std::clamp(end[along], 0.0, Point(size.x, size.y)[along]);
        if (edge != end[along] && (edge - end[along]) * (other[along] - edge) > 0) {
            end[across] += (other[across] - end[across]) * (edge - end[along]) / (other[along] - end[along]);
            end[along] = edge;
        }
    }
    return end;
}

std::optional<Annotation> part_on_map(Annotation annotation, Cell size) {
    const CellBox map{{0, 0}, size - Cell{1, 1}};
    if (annotation.kind == Annotation::Kind::cells) {
        const CellBox box = cells_of(annotation);
        const Cell first{std::max(box.first.x, 0), std::max(box.first.y, 0)};
        const Cell last{std::min(box.last.x, map.last.x), std::min(box.last.y, map.last.y)};
        return CellBox{first, last}.contains(first)
                   ? std::optional(Annotation{annotation.kind, middle_of(first), middle_of(last)})
                   : std::nullopt;
    }
    if (annotation.kind == Annotation::Kind::line) {
        annotation.to = pulled_in(annotation.to, annotation.from, size);
    }
    annotation.from = pulled_in(annotation.from, annotation.to, size);
    const bool shows = annotation.kind == Annotation::Kind::text || annotation.from != annotation.to;
    return shows && box_holds(map, annotation.from) && box_holds(map, annotation.to)
               ? std::optional(std::move(annotation))
               : std::nullopt;
}

} // namespace

Point middle_of(Cell cell) {
    return {cell.x + 0.5, cell.y + 0.5};
}

CellBox cells_of(const Annotation& annotation) {
    return CellBox::between(rounded_down(annotation.from), rounded_down(annotation.to));
}

Annotations kept_on_map(const Annotations& annotations, Cell size) {
    Annotations kept;
    for (const Annotation& annotation : annotations) {
        if (auto part = part_on_map(annotation, size)) {
            kept.push_back(std::move(*part));
        }
    }
    return kept;
}

Annotations rearranged(Annotations annotations, const Rearrangement& to) {
    for (Annotation& annotation : annotations) {
        move_ends(annotation, to);
    }
    return kept_on_map(annotations, to.size);
}

Annotations carried(Annotations annotations, CellBox box, const Rearrangement& to) {
    for (Annotation& annotation : annotations) {
        if (box_holds(box, annotation.from) && box_holds(box, annotation.to)) {
            move_ends(annotation, to);
        }
    }
    return kept_on_map(annotations, to.size);
}

} // namespace fovscope
