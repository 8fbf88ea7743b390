#include "ui/edit_actions.hpp"

#include "session/actions.hpp"

namespace fovscope::ui {
namespace {

void rearrange(Session& session, Tools& tools, const Rearrangement& to) {
    session.editor.edit() = rearranged(session.editor.scene(), to);
    if (session.editor.view_state().user_steps) {
        session.front.tell(
            "Your program's steps were for the map as it was, so only its result is kept. Undo brings them back.");
    }
    session.editor.view_state() = rearranged(session.editor.view_state(), to);
    session.editor.forget();
    tools.select(std::nullopt);
}

} // namespace

void select_all(const Editor& editor, Tools& tools) {
    tools.tool = Tool::select;
    tools.select(CellBox::of(editor.scene().map));
}

void change_cone(Editor& editor, double turn_by, double widen_by) {
    if (std::optional<fov::Arc>& arc = editor.edit().query.arc) {
        const double middle = arc->from + opening_of(*arc) / 2 + turn_by;
        const double half = std::clamp(opening_of(*arc) + widen_by, 0.0, widest_cone) / 2;
        arc = {within_turn(middle - half), within_turn(middle + half)};
    }
}

void change_light_radius(Editor& editor, const Tools& tools, double by) {
    if (const auto light = tools.chosen_light()) {
        double& radius = editor.edit().query.lights[*light].radius;
        radius = std::clamp(radius + by, 0.0, longest_radius(editor.scene().map));
    }
}

void clear_selection(Editor& editor, const Tools& tools) {
    if (const auto box = tools.selection()) {
        clear_region(editor.edit(), *box);
        take_annotations(editor.view_state().annotations, *box);
    }
}

void remove_chosen(Editor& editor, Tools& tools) {
    if (tools.tool == Tool::note) {
        tools.annotator.remove_chosen();
    } else if (const auto light = tools.chosen_light(); light && !tools.selection()) {
        tools.remove_light(*light);
    } else {
        clear_selection(editor, tools);
    }
}

void turn_map(Session& session, Tools& tools, Turn turn) {
    const CellBox map = CellBox::of(session.editor.scene().map);
    const CellBox box = tools.selection().value_or(map);
    if (box == map) {
        rearrange(session, tools, Rearrangement::turning(turn, map.size()));
        return;
    }
    Scene& scene = session.editor.edit();
    const Region region = turned(region_of(scene, box), turn);
    // It turns about its middle, and is pushed back from the edges so that as little as can be is lost.
    const Cell size = CellBox::of(region.contents.map).size();
    const auto place = [&](int Cell::* axis) {
        const int centred = box.first.*axis + (box.size().*axis - size.*axis) / 2;
        return std::max(std::min(centred, map.size().*axis - size.*axis), 0);
    };
    clear_region(scene, box);
    const Cell corner{place(&Cell::x), place(&Cell::y)};
    tools.select(put_region(scene, region, corner));
    Rearrangement in_place = Rearrangement::turning(turn, box.size());
    in_place.offset = corner + in_place(Cell{} - box.first);
    in_place.size = map.size();
    Annotations& annotations = session.editor.view_state().annotations;
    annotations = carried(std::move(annotations), box, in_place);
}

void reframe(Session& session, Tools& tools, CellBox box) {
    rearrange(session, tools, Rearrangement::framing(box));
}

void paste_region(Editor& editor, Tools& tools, Region region) {
    region.has_origin = false;
    const Cell at = tools.hovered().value_or(tools.selection().value_or(CellBox{}).first);
    tools.tool = Tool::select;
    tools.select(put_region(editor.edit(), region, at));
    add_annotations(editor.view_state().annotations, rearranged(region.annotations, {editor.scene().map.size(), at}));
}

} // namespace fovscope::ui
