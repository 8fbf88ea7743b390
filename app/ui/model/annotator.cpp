#include "ui/model/annotator.hpp"

#include "support/text.hpp"

#include <algorithm>

namespace fovscope::ui {
namespace {

using NoteKind = Annotation::Kind;

constexpr double handle_reach = 9; // pixels at scale 1
constexpr double least_drag = 4;

/// The nearest point at which that kind can stand. Lines end on centres, corners and the middles of sides, where the
/// algorithms' own lines do.
Point snapped(NoteKind kind, Point point, const MapGeometry& map) {
    const double pitch = kind == NoteKind::text ? 0.125 : 0.5;
    return is_on_cells(kind) ? map.centre(map.cell_at(point)) : glm::round(point / pitch) * pitch;
}

/// Where the points of that kind can be.
Rect room_for(NoteKind kind, const MapGeometry& map) {
    return is_on_cells(kind) ? Rect{map.centre(map.cells().first), map.centre(map.cells().last)} : map.bounds();
}

Point snapped_point(NoteKind kind, const Pointing& at) {
    const Rect room = room_for(kind, at.pane.map);
    return snapped(kind, glm::clamp(at.pane.projection.to_map(at.pixel), room.min, room.max), at.pane.map);
}

/// As far as it can go and stay on the map.
Annotation shifted_by(Annotation annotation, Point offset, const MapGeometry& map) {
    const Rect room = room_for(annotation.kind, map);
    const Rect bounds = bounds_of({annotation.from, annotation.to});
    const Point start = snapped(annotation.kind, annotation.from, map);
    offset = snapped(annotation.kind, start + offset, map) - start;
    offset = glm::max(glm::min(offset, room.max - bounds.max), room.min - bounds.min);
    annotation.from += offset;
    annotation.to += offset;
    return annotation;
}

/// The handles of cells are on their outer corners, which leaves a single cell room to be picked up by.
Segment handles_of(const Annotation& annotation) {
    const Point outwards{annotation.kind == NoteKind::cells ? 0.5 : 0};
    return {annotation.from - outwards, annotation.to + outwards};
}

bool is_in_reach(Point point, const Pointing& at) {
    return glm::distance(at.pane.projection.to_pixels(point), at.pixel) <= handle_reach * at.pane.scale;
}

} // namespace

std::optional<std::size_t> Annotator::chosen() const {
    const auto found = chosen_ ? std::find(all().rbegin(), all().rend(), *chosen_) : all().rend();
    return found == all().rend() ? std::nullopt : std::optional(static_cast<std::size_t>(all().rend() - found) - 1);
}

bool Annotator::full() const {
    return !has_room_for(all(), {kind});
}

void Annotator::let_go() {
    chosen_.reset();
    writing_ = false;
    grip_ = Grip::nothing;
}

void Annotator::remove_chosen() {
    if (const auto index = chosen()) {
        Annotations& annotations = editor_.view_state().annotations;
        annotations.erase(annotations.begin() + static_cast<std::ptrdiff_t>(*index));
    }
    chosen_.reset();
}

void Annotator::remove_at(const Pointing& at) {
    let_go();
    if (const auto index = annotation_at(all(), at.pane, at.with_texts, at.pixel)) {
        chosen_ = all()[*index];
        remove_chosen();
    }
}

/// In place of the chosen one, or as a new one. What would not show is held, but kept out of the document.
void Annotator::put(Annotation annotation) {
    if (const MapGeometry map = editor_.scene().map.geometry(); annotation.kind == NoteKind::cells) {
        annotation = Annotation::on_cells(annotation.kind, map, annotation.cells(map), "", annotation.highlight);
    }
    const bool shows = has_text(annotation.kind) ? !trimmed(annotation.text).empty()
                                                 : !is_stroke(annotation.kind) || annotation.from != annotation.to;
    if (!shows) {
        remove_chosen();
    } else if (const auto index = chosen()) {
        editor_.view_state().annotations[*index] = annotation;
        add_annotations(editor_.view_state().annotations, {}); // the edit may have changed its group
    } else {
        add_annotations(editor_.view_state().annotations, {annotation});
    }
    chosen_ = std::move(annotation);
}

void Annotator::write(std::string text) {
    if (const Annotation* draft = writing()) {
        put({draft->kind, draft->from, draft->to, std::move(text), draft->highlight});
    }
}

std::optional<Annotator::Grip> Annotator::handle_at(const Pointing& at) const {
    if (!chosen_ || !chosen() || has_text(chosen_->kind)) {
        return std::nullopt;
    }
    const Segment handles = handles_of(*chosen_);
    if (is_in_reach(handles.to, at)) {
        return Grip::to;
    }
    return is_in_reach(handles.from, at) ? std::optional(Grip::from) : std::nullopt;
}

// An arrow often starts at a text or in highlighted cells, and lines often share an end. So a drag from there draws,
// unless what is there was clicked first.
bool Annotator::picks_up(std::size_t index, const Pointing& at) const {
    const Annotation& other = all()[index];
    if (has_text(kind) || index == chosen()) {
        return true;
    }
    return is_stroke(kind) ? is_stroke(other.kind) && !is_in_reach(other.from, at) && !is_in_reach(other.to, at)
                           : other.kind == kind;
}

void Annotator::begin(const Pointing& at) {
    if (writing_) { // the press only ends the writing
        let_go();
        return;
    }
    const auto index = annotation_at(all(), at.pane, at.with_texts, at.pixel);
    pressed_ = at;
    dragged_ = false;
    under_ = index ? std::optional(all()[*index]) : std::nullopt;
    if (const auto handle = handle_at(at)) {
        grip_ = *handle;
        under_ = chosen_;
    } else if (index && picks_up(*index, at)) {
        grip_ = Grip::body;
        chosen_ = under_;
    } else {
        grip_ = index || at.pane.map.bounds().grown(0.25).contains(at.pane.projection.to_map(at.pixel)) ? Grip::fresh
                                                                                                        : Grip::nothing;
        chosen_.reset();
    }
    held_ = chosen_.value_or(Annotation{kind, snapped_point(kind, at), snapped_point(kind, at)});
}

void Annotator::follow(const Pointing& at) {
    dragged_ = dragged_ || glm::distance(at.pixel, pressed_.pixel) > least_drag * at.pane.scale;
    if (!dragged_ || grip_ == Grip::nothing) {
        return;
    }
    Annotation changed = held_;
    if (grip_ == Grip::body) {
        changed = shifted_by(
            held_, at.pane.projection.to_map(at.pixel) - pressed_.pane.projection.to_map(pressed_.pixel), at.pane.map);
    } else if (!has_text(held_.kind)) {
        (grip_ == Grip::from ? changed.from : changed.to) = snapped_point(held_.kind, at);
    }
    put(std::move(changed));
}

void Annotator::end() {
    const Grip grip = std::exchange(grip_, Grip::nothing);
    if (grip == Grip::nothing) {
        return;
    }
    if (!dragged_ || (grip == Grip::fresh && has_text(held_.kind))) {
        click();
    } else if (grip == Grip::fresh) {
        chosen_.reset(); // so that the next can start at its end
    }
}

void Annotator::click() {
    const bool on_something = under_ && (has_text(under_->kind) || under_->kind == kind || is_stroke(kind) ||
                                         (has_text(kind) && is_stroke(under_->kind)));
    chosen_.reset();
    if (on_something) {
        chosen_ = under_;
    } else if (!is_stroke(kind) && !full()) {
        put({kind, snapped_point(kind, pressed_), snapped_point(kind, pressed_)});
    }
    writing_ = chosen_ && has_text(chosen_->kind);
    if (!on_something && !writing_) {
        chosen_.reset();
    }
}

void Annotator::draw(Drawing& drawing) const {
    if (!chosen_ || !chosen() || has_text(chosen_->kind) || grip_ == Grip::fresh) {
        return;
    }
    const double size = std::max(0.3, 14 * drawing.viewport().scale / drawing.viewport().cell_pixels);
    const Style handle{.meaning = "", .glyph = Glyph::disc, .role = ColourRole::pending, .fill = 1, .size = size};
    drawing.mark(handle, handles_of(*chosen_).from);
    drawing.mark(handle, handles_of(*chosen_).to);
}

std::string Annotator::status(const Pointing& at) const {
    if (handle_at(at)) {
        return "drag to move this end";
    }
    const auto index = annotation_at(all(), at.pane, at.with_texts, at.pixel);
    if (!index) {
        return full() ? fmt::format("no more annotations: the limit is {}",
                                    kind == NoteKind::label ? Annotation::max_labels : Annotation::max_count)
                      : "";
    }
    const std::string opening = has_text(all()[*index].kind) ? "click to rewrite · " : "";
    return opening + (picks_up(*index, at) ? "drag to move · " : "") + "right-click to remove";
}

} // namespace fovscope::ui
