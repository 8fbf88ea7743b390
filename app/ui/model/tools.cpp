#include "ui/model/tools.hpp"

#include "stories/common/sector.hpp"
#include "ui/model/cell_status.hpp"

#include <algorithm>
#include <cassert>

namespace fovscope::ui {

Point Tools::map_point() const {
    return view_.panes().at(std::min(pane_, view_.panes().size() - 1)).to_map(pixel_);
}

Cell Tools::cell_under_pointer() const {
    return editor_.scene().map.geometry().cell_at(map_point());
}

Pointing Tools::pointing() const {
    const std::size_t pane = std::min(pane_, view_.panes().size() - 1);
    return {{view_.panes().at(pane), editor_.scene().map.geometry(), scale_},
            pane == 0 && !editor_.prepared().is_sheet(),
            pixel_};
}

std::optional<Cell> Tools::hovered() const {
    if (!over_map_ || (!dragging() && !view_.pane_at(pixel_))) {
        return std::nullopt;
    }
    const Cell cell = cell_under_pointer();
    return editor_.scene().map.contains(cell) ? std::optional(cell) : std::nullopt;
}

std::optional<std::size_t> Tools::chosen_light() const {
    const std::size_t count = editor_.scene().query.lights.size();
    return count == 0 ? std::nullopt : std::optional(std::min(light_, count - 1));
}

std::optional<std::size_t> Tools::selected_light() const {
    const std::vector<fov::Light>& lights = editor_.scene().query.lights;
    return selected_light_ && light_ < lights.size() && lights[light_].cell == *selected_light_ ? std::optional(light_)
                                                                                                : std::nullopt;
}

void Tools::remove_light(std::size_t index) {
    auto& lights = editor_.edit().query.lights;
    assert(index < lights.size());
    selected_light_.reset();
    lights.erase(lights.begin() + static_cast<std::ptrdiff_t>(index));
}

bool Tools::one_way_at(Cell cell) const {
    const OneWay* one_way = editor_.prepared().one_way.get();
    const auto holds = [cell](const std::vector<Cell>& cells) {
        return std::find(cells.begin(), cells.end(), cell) != cells.end();
    };
    return one_way != nullptr && (holds(one_way->cannot_see_back) || holds(one_way->see_unseen));
}

void Tools::swap_ends(Cell cell) {
    editor_.view_state().explained = editor_.scene().query.origin;
    editor_.edit().query = looking_back(editor_.scene().query, cell);
}

void Tools::move(Point pixel, bool over_map) {
    const Point before = std::exchange(pixel_, pixel);
    over_map_ = over_map || dragging();
    if (gesture_ == Gesture::pan) {
        view_.pan(pixel - before);
    } else if (dragging()) {
        follow();
    } else {
        pane_ = view_.pane_at(pixel).value_or(0);
    }
}

void Tools::press(Press press, double scale) {
    if (!over_map_ || dragging()) {
        return;
    }
    if (press == Press::pan) {
        gesture_ = Gesture::pan;
        return;
    }
    if (!view_.pane_at(pixel_)) {
        return;
    }
    editor_.commit();
    selected_light_.reset();
    annotations_before_ = editor_.view_state().annotations;
    scale_ = scale;
    if (tool == Tool::note) {
        press_with_note_tool(press);
        return;
    }
    if (const auto handle = cone_handle_at(editor_.scene(), view_.panes().front(), map_point(), scale);
        handle && press == Press::primary) {
        gesture_ = Gesture::cone;
        cone_handle_ = *handle;
        return;
    }
    // However far out the view is zoomed, the origin can be picked up.
    const Cell origin = editor_.scene().query.origin;
    const bool by_origin =
        glm::distance(editor_.scene().map.geometry().centre(origin), map_point()) * view_.panes().front().cell_pixels <=
        5 * scale;
    begin_on(by_origin ? origin : cell_under_pointer(), press);
}

void Tools::begin_on(Cell cell, Press press) {
    const Scene& scene = editor_.scene();
    const bool primary = press == Press::primary;
    const auto light = light_at(scene, cell);
    start_ = last_ = cell;
    if (tool == Tool::light) {
        press_with_light_tool(cell, press);
    } else if (tool == Tool::select) {
        press_with_select_tool(cell, press);
    } else if (primary && cell == scene.query.origin) {
        gesture_ = Gesture::origin;
    } else if (tool == Tool::why) {
        gesture_ = primary ? Gesture::ask : Gesture::none;
        editor_.view_state().explained = primary ? hovered() : std::nullopt;
        editor_.view_state().explained_pane = pane_;
    } else if (primary && light) {
        gesture_ = Gesture::light;
        light_ = *light;
    } else if (const auto held = monster_at(scene, cell); primary && held) {
        gesture_ = Gesture::monster;
        monster_ = *held;
    } else if (tool == Tool::monster) {
        press_with_monster_tool(cell, press);
    } else if (primary && is_door(scene.map, cell)) {
        toggle_door(editor_.edit().map, cell);
    } else if (primary && one_way_at(cell)) {
        swap_ends(cell);
    } else if (tool != Tool::probe) {
        press_with_paint(cell, press);
    }
}

void Tools::press_with_paint(Cell cell, Press press) {
    Scene& scene = editor_.edit();
    const bool erases = walls_toggle && !symbol && scene.map.contains(cell) && scene.map.opaque(cell);
    paint_ = press == Press::primary && !erases ? Paint::wall : Paint::floor;
    if (press == Press::primary && symbol) {
        paint_ = scene.map.paint_for(*symbol);
    }
    if (tool == Tool::fill) {
        paint_fill(scene.map, cell, paint_);
    } else {
        gesture_ = Gesture::paint;
        paint_to(cell);
    }
}

void Tools::press_with_note_tool(Press press) {
    if (press == Press::primary) {
        gesture_ = Gesture::annotate;
        annotator.begin(pointing());
    } else {
        annotator.remove_at(pointing());
    }
}

void Tools::press_with_monster_tool(Cell cell, Press press) {
    std::vector<Monster>& monsters = editor_.edit().monsters;
    if (press != Press::primary) {
        std::erase_if(monsters, [cell](const Monster& each) { return each.cell == cell; });
    } else if (editor_.scene().map.contains(cell) && monsters.size() < Monster::max_count &&
               Monster::is_letter(monster)) {
        monster_ = monsters.size();
        monsters.push_back({cell, monster});
        gesture_ = Gesture::monster;
    }
}

void Tools::press_with_select_tool(Cell cell, Press press) {
    if (press != Press::primary) {
        select(std::nullopt);
    } else if (selection() && selection()->contains(cell)) {
        gesture_ = Gesture::move;
        picked_up_ = editor_.selection();
        picked_up_->pick_up(editor_.scene(), annotations_before_);
    } else {
        gesture_ = Gesture::select;
        start_ = clamped(editor_.scene().map, cell);
        select(CellBox{start_, start_});
    }
}

std::optional<CellBox> Tools::selection() const {
    return tool == Tool::select && editor_.selection() ? editor_.selection()->box_on(editor_.scene().map)
                                                       : std::nullopt;
}

void Tools::press_with_light_tool(Cell cell, Press press) {
    const Scene& scene = editor_.scene();
    const auto light = light_at(scene, cell);
    if (press != Press::primary) {
        if (light) {
            remove_light(*light);
        }
        return;
    }
    const std::size_t count = scene.query.lights.size();
    if (!light && (!scene.map.contains(cell) || count >= max_lights)) {
        return;
    }
    if (!light) {
        const double radius = count == 0 ? 3.5 : scene.query.lights[*chosen_light()].radius;
        fov::Query& query = editor_.edit().query;
        query.lights.push_back({cell, radius, default_light_colour(count)});
        query.lighting = query.lighting || !heeds_lights(query);
    }
    light_ = light.value_or(count);
    gesture_ = Gesture::light;
}

void Tools::follow() {
    const Cell cell = cell_under_pointer();
    if (gesture_ == Gesture::cone) {
        drag_cone_handle(cone_handle_, map_point(), editor_.edit());
        return;
    }
    if (gesture_ == Gesture::annotate) {
        annotator.follow(pointing());
        return;
    }
    if (cell == last_) {
        return;
    }
    const Cell on_map = clamped(editor_.scene().map, cell);
    if (gesture_ == Gesture::paint) {
        paint_to(cell);
    } else if (gesture_ == Gesture::origin) {
        editor_.edit().query.origin = on_map;
    } else if (gesture_ == Gesture::monster) {
        if (!monster_at(editor_.scene(), on_map)) {
            editor_.edit().monsters.at(monster_).cell = on_map;
        }
    } else if (gesture_ == Gesture::select) {
        select(CellBox::between(start_, on_map));
    } else if (gesture_ == Gesture::move) {
        shape_end_ = on_map;
    } else if (gesture_ == Gesture::ask) {
        editor_.view_state().explained = on_map;
    } else if (const auto light = chosen_light()) {
        editor_.edit().query.lights[*light].cell = on_map;
    }
    last_ = cell;
}

void Tools::paint_to(Cell cell) {
    if (tool == Tool::line || tool == Tool::box) {
        shape_end_ = cell;
    } else {
        paint_line(editor_.edit().map, last_, cell, paint_);
    }
}

void Tools::catch_up() {
    const auto end = std::exchange(shape_end_, std::nullopt);
    if (!end) {
        return;
    }
    Scene& scene = editor_.edit() = editor_.history().committed();
    if (gesture_ == Gesture::move) {
        Selection moved = *picked_up_;
        Annotations& annotations = editor_.view_state().annotations = annotations_before_;
        if (*end != start_) {
            moved.move(*end - start_, scene, annotations);
        }
        editor_.select(moved);
    } else {
        (tool == Tool::line ? paint_line : paint_box)(scene.map, start_, *end,
                                                      paint_.symbol != 0 ? scene.map.paint_for(*symbol) : paint_);
    }
}

void Tools::release() {
    catch_up();
    if (gesture_ == Gesture::light) {
        selected_light_ = editor_.scene().query.lights.at(light_).cell;
    }
    if (std::exchange(gesture_, Gesture::none) == Gesture::annotate) {
        annotator.end();
    }
}

void Tools::abandon() {
    if (dragging()) {
        const bool moving = gesture_ == Gesture::move;
        if (moving || gesture_ == Gesture::annotate) {
            shape_end_.reset();
            annotator.let_go();
            editor_.view_state().annotations = annotations_before_;
        }
        release();
        if (moving) {
            editor_.select(picked_up_);
        }
        editor_.edit() = editor_.history().committed();
    }
}

void Tools::draw(std::size_t pane, Drawing& drawing) const {
    static constexpr Style cursor{
        .meaning = "", .glyph = Glyph::box, .role = ColourRole::text, .stroke = 0.75, .width = 1.3};
    static constexpr Style light_range{.meaning = "", .stroke = 0.8, .dashed = true};
    const Scene& scene = editor_.scene();
    if (const auto light = chosen_light(); light && (tool == Tool::light || selected_light())) {
        const fov::Light& chosen = scene.query.lights[*light];
        Points outline = range_outline(drawing.geometry().centre(chosen.cell),
                                       std::min(chosen.radius, 2.0 * max_map_side), scene.query.shape);
        outline.push_back(outline.front());
        drawing.path(light_range.coloured(chosen.colour), outline);
    }
    if (const auto box = selection()) {
        static constexpr Style selected{
            .meaning = "", .glyph = Glyph::area, .role = ColourRole::text, .fill = 0.12, .width = 2, .dashed = true};
        drawing.area(selected, drawing.geometry().bounds(*box).corners());
    }
    if (tool == Tool::note) {
        annotator.draw(drawing);
        return;
    }
    if (const auto cell = hovered()) {
        if (tool == Tool::probe && pane == pane_) {
            draw_probe(probe, scene, *cell, drawing);
        }
        drawing.mark_cell(cursor, *cell);
    }
    draw_cone_handles(scene, view_.panes().front(), drawing);
}

std::string Tools::status() const {
    const auto cell = hovered();
    if (!cell) {
        return {};
    }
    std::string action;
    if (tool == Tool::note) {
        action = annotator.status(pointing());
    } else if (editor_.prepared().stale) {
        action = "";
    } else if (tool == Tool::probe) {
        action = probe_text(probe, editor_.scene(), *cell, editor_.story().timeline().result().contains(*cell));
    } else if (tool != Tool::why && tool != Tool::light && one_way_at(*cell)) {
        action = "click to swap the ends";
    }
    return cell_status(editor_, *cell) + (action.empty() ? "" : " · " + action);
}

std::string_view Tools::hint() const {
    constexpr std::array<std::string_view, tool_names.size() - 1> hints{
        "Drag to paint · right-drag to erase",
        "Drag a line of walls · right-drag to erase one",
        "Drag a room · right-drag to clear a box",
        "Click to fill with walls · right-click to clear them",
        "Click a cell to ask why it is visible or hidden",
        "Point at a cell to follow the line to it",
        "Click to place a light · drag to move it · right-click to remove it",
        "Drag a box · drag it to move it · see the Edit menu",
        "Click to place a monster · drag to move it"};
    constexpr std::array<std::string_view, note_kind_names.size()> note_hints{
        "Click to write a note · drag any to move it", "Drag an arrow · click one for its handles",
        "Drag a line · click one for its handles", "Click or drag over cells to highlight them",
        "Click a cell to name it · drag any to move it"};
    return tool == Tool::note ? note_hints.at(static_cast<std::size_t>(annotator.kind))
                              : hints.at(static_cast<std::size_t>(tool));
}

} // namespace fovscope::ui
