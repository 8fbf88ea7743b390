#include "ui/edit_actions.hpp"

#include "scene/annotation_edits.hpp"
#include "ui/share_actions.hpp"

namespace fovscope::ui {
namespace {

void rearrange(App& app, const Rearrangement& to) {
    app.editor.edit() = rearranged(app.editor.scene(), to);
    if (app.editor.view_state().user_steps) {
        app.tell("Your program's steps were for the map as it was, so only its result is kept. Undo brings them back.");
    }
    app.editor.view_state() = rearranged(app.editor.view_state(), to);
    app.editor.forget();
    app.tools.select(std::nullopt);
}

} // namespace

void select_all(App& app) {
    app.tools.tool = Tool::select;
    app.tools.select(CellBox::of(app.editor.scene().map));
}

void copy_map(App& app) {
    const Scene& scene = app.editor.scene();
    const auto box = app.tools.selection();
    Region region = box ? region_of(scene, *box) : Region{scene, true};
    std::string text = level_text(region.contents, region.has_origin);
    copy_text(app, text, box ? "the selection" : "the map");
    app.copied = CopiedRegion{std::move(text), std::move(region), !box};
}

void cut_selection(App& app) {
    copy_map(app);
    clear_selection(app);
}

void clear_selection(App& app) {
    if (const auto box = app.tools.selection()) {
        clear_region(app.editor.edit(), *box);
    }
}

void remove_chosen(App& app) {
    Tools& tools = app.tools;
    if (tools.tool == Tool::note) {
        tools.annotator.remove_chosen();
    } else if (const auto light = tools.chosen_light(); light && !tools.selection()) {
        tools.remove_light(*light);
    } else {
        clear_selection(app);
    }
}

void turn_map(App& app, Turn turn) {
    const CellBox map = CellBox::of(app.editor.scene().map);
    const CellBox box = app.tools.selection().value_or(map);
    if (box == map) {
        rearrange(app, Rearrangement::turning(turn, map.size()));
        return;
    }
    Scene& scene = app.editor.edit();
    const Region region = turned(region_of(scene, box), turn);
    // It turns about its middle, and is pushed back from the edges so that as little as can be is lost.
    const Cell size = CellBox::of(region.contents.map).size();
    const auto place = [&](int Cell::* axis) {
        const int centred = box.first.*axis + (box.size().*axis - size.*axis) / 2;
        return std::max(std::min(centred, map.size().*axis - size.*axis), 0);
    };
    clear_region(scene, box);
    const Cell corner{place(&Cell::x), place(&Cell::y)};
    app.tools.select(put_region(scene, region, corner));
    Rearrangement in_place = Rearrangement::turning(turn, box.size());
    in_place.offset = corner + in_place(Cell{} - box.first);
    in_place.size = map.size();
    Annotations& annotations = app.editor.view_state().annotations;
    annotations = carried(std::move(annotations), box, in_place);
}

void reframe(App& app, CellBox box) {
    rearrange(app, Rearrangement::framing(box));
}

void paste_region(App& app, Region region) {
    region.has_origin = false;
    const Cell at = app.tools.hovered().value_or(app.tools.selection().value_or(CellBox{}).first);
    app.tools.tool = Tool::select;
    app.tools.select(put_region(app.editor.edit(), region, at));
}

} // namespace fovscope::ui
