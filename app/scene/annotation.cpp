#include "scene/annotation.hpp"

#include "scene/regions.hpp"

#include <map>

namespace fovscope {
namespace {

bool lies_within(const Annotation& annotation, const Rect& rect) {
    return rect.with({annotation.from, annotation.from}).with({annotation.to, annotation.to}) == rect;
}

/// Notes, labels and highlights each have a limit of their own.
std::size_t limit_for(const Annotation& annotation) {
    if (annotation.highlight) {
        return Annotation::max_highlights;
    }
    return annotation.kind == Annotation::Kind::label ? Annotation::max_labels : Annotation::max_count;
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
Point pulled_in(Point end, Point other, const Rect& map) {
    for (const int along : {0, 1}) {
        const int across = 1 - along;
        const double edge = std::clamp(end[along], map.min[along], map.max[along]);
        if (edge != end[along] && (edge - end[along]) * (other[along] - edge) > 0) {
            end[across] += (other[across] - end[across]) * (edge - end[along]) / (other[along] - end[along]);
            end[along] = edge;
        }
    }
    return end;
}

std::optional<Annotation> part_on_map(Annotation annotation, const MapGeometry& map) {
    if (is_on_cells(annotation.kind)) {
        const CellBox box = annotation.cells(map);
        const Cell first{std::max(box.first.x, 0), std::max(box.first.y, 0)};
        const Cell last{std::min(box.last.x, map.cells().last.x), std::min(box.last.y, map.cells().last.y)};
        annotation.from = map.centre(first);
        annotation.to = map.centre(last);
        return CellBox{first, last}.contains(first) ? std::optional(std::move(annotation)) : std::nullopt;
    }
    if (annotation.kind == Annotation::Kind::line) {
        annotation.to = pulled_in(annotation.to, annotation.from, map.bounds());
    }
    annotation.from = pulled_in(annotation.from, annotation.to, map.bounds());
    const bool shows = !is_stroke(annotation.kind) || annotation.from != annotation.to;
    return shows && lies_within(annotation, map.bounds()) ? std::optional(std::move(annotation)) : std::nullopt;
}

} // namespace

Annotation::Group Annotation::group() const {
    if (!highlight) {
        return kind == Kind::label && !Monster::is_letter(text) ? Group::plain_label : Group::other;
    }
    if (kind == Kind::label) {
        return text.size() == 1 && text[0] > ' ' && text[0] <= '~' ? Group::highlighted_name : Group::other;
    }
    if (kind == Kind::cells && from == to) {
        return Group::highlighted_cell;
    }
    return kind == Kind::line ? Group::highlighted_line : Group::other;
}

bool has_room_for(const Annotations& annotations, const Annotation& another) {
    const std::size_t limit = limit_for(another);
    return std::cmp_less(std::ranges::count(annotations, limit, limit_for), limit);
}

bool add_annotations(Annotations& annotations, const Annotations& more) {
    std::map<std::size_t, std::size_t> counts; // by limit
    for (const Annotation& annotation : annotations) {
        ++counts[limit_for(annotation)];
    }
    const std::size_t wanted = annotations.size() + more.size();
    for (const Annotation& annotation : more) {
        if (++counts[limit_for(annotation)] <= limit_for(annotation)) {
            annotations.push_back(annotation);
        }
    }
    // A lesson's names are the keys of an object, and so are read in alphabetical order.
    const auto place_of = [](const Annotation& annotation) {
        const Annotation::Group group = annotation.group();
        return std::pair(group, group == Annotation::Group::highlighted_name ? annotation.text[0] : ' ');
    };
    // A multimap keeps equal keys in their order. std::stable_sort would too, but Clang warns of libstdc++ 12's.
    std::multimap<std::pair<Annotation::Group, char>, Annotation> in_order;
    for (Annotation& annotation : std::exchange(annotations, {})) {
        const auto place = place_of(annotation);
        in_order.emplace(place, std::move(annotation));
    }
    for (auto& [place, annotation] : in_order) {
        annotations.push_back(std::move(annotation));
    }
    return annotations.size() == wanted;
}

Annotations kept_on_map(const Annotations& annotations, const MapGeometry& map) {
    Annotations kept;
    for (const Annotation& annotation : annotations) {
        if (auto part = part_on_map(annotation, map)) {
            kept.push_back(std::move(*part));
        }
    }
    return kept;
}

Annotations rearranged(Annotations annotations, const Rearrangement& to) {
    for (Annotation& annotation : annotations) {
        move_ends(annotation, to);
    }
    return kept_on_map(annotations, MapGeometry(to.size));
}

Annotations take_annotations(Annotations& annotations, CellBox box) {
    const auto inside = [box](const Annotation& each) { return lies_within(each, MapGeometry().bounds(box)); };
    Annotations taken;
    std::copy_if(annotations.begin(), annotations.end(), std::back_inserter(taken), inside);
    std::erase_if(annotations, inside);
    return rearranged(std::move(taken), Rearrangement::framing(box));
}

} // namespace fovscope
