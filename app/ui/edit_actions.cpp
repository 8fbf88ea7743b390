#include "ui/edit_actions.hpp"

#include "session/actions.hpp"
#include "support/text.hpp"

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

Selection picked_up(const Editor& editor) {
    Selection selection = editor.selection().value();
    selection.pick_up(editor.scene(), editor.view_state().annotations);
    return selection;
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
    if (tools.selection()) {
        Selection selection = picked_up(editor);
        selection.remove_contents(editor.edit(), editor.view_state().annotations);
        editor.select(selection);
    }
}

void remove_chosen(Editor& editor, Tools& tools) {
    if (tools.tool == Tool::note) {
        tools.annotator.remove_chosen();
    } else if (const auto light = tools.selected_light(); light && !tools.selection()) {
        tools.remove_light(*light);
    } else {
        clear_selection(editor, tools);
    }
}

void turn_map(Session& session, Tools& tools, Turn turn) {
    Editor& editor = session.editor;
    const CellBox map = CellBox::of(editor.scene().map);
    if (tools.selection().value_or(map) == map) {
        rearrange(session, tools, Rearrangement::turning(turn, map.size()));
        return;
    }
    Selection selection = picked_up(editor);
    selection.turn(turn, editor.edit(), editor.view_state().annotations);
    editor.select(selection);
}

std::string cut_off_sentence(const Document& document, CellBox box) {
    const Scene& scene = document.scene;
    std::size_t walls = 0;
    std::size_t symbols = 0;
    for_each_cell(scene.map, [&](Cell cell) {
        if (!box.contains(cell) && scene.map.at(cell) != Paint::floor) {
            ++(scene.map.symbol_at(cell) != nullptr ? symbols : walls);
        }
    });
    const auto outside = [box](const auto& things) {
        return static_cast<std::size_t>(
            std::count_if(things.begin(), things.end(), [box](const auto& each) { return !box.contains(each.cell); }));
    };
    const ViewState& view = document.view_state;
    const ViewState kept =
        rearranged({.breakpoints = view.breakpoints, .annotations = view.annotations}, Rearrangement::framing(box));
    std::vector<std::string> parts;
    for (const auto& [count, noun] : {std::pair{walls, "wall"},
                                      {symbols, "symbol"},
                                      {outside(scene.monsters), "monster"},
                                      {outside(scene.query.lights), "light"},
                                      {view.annotations.size() - kept.annotations.size(), "annotation"},
                                      {view.breakpoints.size() - kept.breakpoints.size(), "breakpoint"}}) {
        if (count > 0) {
            parts.push_back(counted(count, noun));
        }
    }
    if (box.contains(scene.query.origin)) {
        return parts.empty() ? "" : fmt::format("That cuts off {}.", listed(parts));
    }
    return parts.empty() ? "That moves the origin."
                         : fmt::format("That cuts off {}, and moves the origin.", listed(parts));
}

void reframe(Session& session, Tools& tools, CellBox box) {
    if (const std::string cut = cut_off_sentence(session.editor.document(), box); !cut.empty()) {
        session.front.tell(cut + " Undo takes it back.");
    }
    rearrange(session, tools, Rearrangement::framing(box));
}

void paste_region(Editor& editor, Tools& tools, Region region) {
    const Cell at = tools.hovered().value_or(tools.selection().value_or(CellBox{}).first);
    tools.tool = Tool::select;
    editor.select(Selection::pasted(std::move(region), at, editor.edit(), editor.view_state().annotations));
}

} // namespace fovscope::ui
