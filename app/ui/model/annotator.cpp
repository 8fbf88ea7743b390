#include "ui/model/annotator.hpp"

#include "scene/annotation_edits.hpp"
#include "support/text.hpp"

#include <algorithm>

namespace fovscope::ui {
namespace {

using NoteKind = Annotation::Kind;

constexpr double handle_reach = 9; // pixels at scale 1
constexpr double least_drag = 4;

bool is_stroke(NoteKind kind) {
    return kind == NoteKind::arrow || kind == NoteKind::line;
}

/// In cells. Lines end on centres, corners and the middles of sides, where the algorithms' own lines do.
double pitch_of(NoteKind kind) {
    if (kind == NoteKind::cells) {
        return 1;
    }
    return kind == NoteKind::text ? 0.125 : 0.5;
}

/// Where the points of that kind can be.
Rect room_for(NoteKind kind, const Pointing& at) {
    return at.pane.map.bounds().grown(kind == NoteKind::cells ? -0.5 : 0);
}

Point snapped_point(NoteKind kind, const Pointing& at) {
    const Rect room = room_for(kind, at);
    const Point point = glm::clamp(at.pane.projection.to_map(at.pixel), room.min, room.max);
    return room.min + glm::round((point - room.min) / pitch_of(kind)) * pitch_of(kind);
}

/// As far as it can go and stay on the map.
Annotation shifted_by(Annotation annotation, Point offset, const Pointing& at) {
    const Rect room = room_for(annotation.kind, at);
    const Rect bounds = bounds_of({annotation.from, annotation.to});
    offset = glm::round(offset / pitch_of(annotation.kind)) * pitch_of(annotation.kind);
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
    if (annotation.kind == NoteKind::cells) {
        const CellBox box = cells_of(annotation);
        annotation = {NoteKind::cells, middle_of(box.first), middle_of(box.last)};
    }
    const bool shows = annotation.kind == NoteKind::text
                           ? !trimmed(annotation.text).empty()
                           : !is_stroke(annotation.kind) || annotation.from != annotation.to;
    if (!shows) {
        remove_chosen();
    } else if (const auto index = chosen()) {
        editor_.view_state().annotations[*index] = annotation;
    } else if (!full()) {
        editor_.view_state().annotations.push_back(annotation);
    }
    chosen_ = std::move(annotation);
}

void Annotator::write(std::string text) {
    if (const Annotation* draft = writing()) {
        put({NoteKind::text, draft->from, draft->to, std::move(text)});
    }
}

std::optional<Annotator::Grip> Annotator::handle_at(const Pointing& at) const {
    if (!chosen_ || !chosen() || chosen_->kind == NoteKind::text) {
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
    if (kind == NoteKind::text || index == chosen()) {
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
        changed = shifted_by(held_,
                             at.pane.projection.to_map(at.pixel) - pressed_.pane.projection.to_map(pressed_.pixel), at);
    } else if (held_.kind != NoteKind::text) {
        (grip_ == Grip::from ? changed.from : changed.to) = snapped_point(held_.kind, at);
    }
    put(std::move(changed));
}

void Annotator::end() {
    const Grip grip = std::exchange(grip_, Grip::nothing);
    if (grip == Grip::nothing) {
        return;
    }
    if (!dragged_ || (grip == Grip::fresh && held_.kind == NoteKind::text)) {
        click();
    } else if (grip == Grip::fresh) {
        chosen_.reset(); // so that the next can start at its end
    }
}

void Annotator::click() {
    const bool on_something = under_ && (under_->kind == NoteKind::text || under_->kind == kind || is_stroke(kind) ||
                                         (kind == NoteKind::text && is_stroke(under_->kind)));
    chosen_.reset();
    if (on_something) {
        chosen_ = under_;
    } else if (!is_stroke(kind) && !full()) {
        put({kind, snapped_point(kind, pressed_), snapped_point(kind, pressed_)});
    }
    writing_ = chosen_ && chosen_->kind == NoteKind::text;
    if (!on_something && !writing_) {
        chosen_.reset();
    }
}

void Annotator::draw(Drawing& drawing) const {
    if (!chosen_ || !chosen() || chosen_->kind == NoteKind::text || grip_ == Grip::fresh) {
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
        return full() ? fmt::format("no more annotations: the limit is {}", Annotation::max_count) : "";
    }
    const std::string opening = all()[*index].kind == NoteKind::text ? "click to rewrite · " : "";
    return opening + (picks_up(*index, at) ? "drag to move · " : "") + "right-click to remove";
}

} // namespace fovscope::ui
