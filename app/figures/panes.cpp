#include "figures/panes.hpp"

#include "figures/annotations.hpp"
#include "stories/common/sector.hpp"
#include "support/problem.hpp"
#include "support/text.hpp"
#include <cassert>

namespace fovscope {
namespace {

constexpr Style only_first{
    .meaning = "only the first sees it", .glyph = Glyph::plus, .role = ColourRole::gain, .width = 3, .size = 0.62};
constexpr Style only_second{
    .meaning = "only the second sees it", .glyph = Glyph::cross, .role = ColourRole::loss, .width = 3, .size = 0.62};

void draw_memory(const PreparedView& prepared, Drawing& drawing) {
    const fov::Visibility& seen = prepared.story->timeline().result();
    drawing.for_each_tile([&, &memory = *prepared.memory](Cell cell, ColourRole& role) {
        if (memory.discovered(cell) && (memory.sight(cell) != fov::Sight::newly_seen || !seen.contains(cell))) {
            role = is_wall_role(role) ? ColourRole::remembered_wall : ColourRole::remembered;
        }
    });
}

void draw_changes(const fov::Memory& memory, Drawing& drawing) {
    static constexpr Style still_seen{
        .meaning = "still seen", .glyph = Glyph::disc, .role = ColourRole::light, .fill = 1, .size = 0.18};
    drawing.for_each_tile([&](Cell cell, const ColourRole& /*role*/) {
        const fov::Sight sight = memory.sight(cell);
        if (sight == fov::Sight::newly_seen) {
            drawing.flag(only_first.named("newly seen"), cell);
        } else if (sight == fov::Sight::no_longer_seen) {
            drawing.flag(only_second.named("no longer seen"), cell);
        } else if (sight == fov::Sight::still_seen && drawing.detailed()) {
            drawing.mark_cell(still_seen, cell);
        }
    });
}

void draw_one_way(const OneWay& one_way, Drawing& drawing) {
    static constexpr Style blind{
        .meaning = "seen, but cannot see @", .glyph = Glyph::up, .role = ColourRole::gain, .fill = 1, .size = 0.52};
    static constexpr Style lurker{
        .meaning = "sees @, but is not seen", .glyph = Glyph::down, .role = ColourRole::loss, .fill = 1, .size = 0.52};
    for (const Cell cell : one_way.cannot_see_back) {
        drawing.flag(blind, cell);
    }
    for (const Cell cell : one_way.see_unseen) {
        drawing.flag(lurker, cell);
    }
}

void draw_outline(const Style& style, Cell centre, double radius, fov::Shape shape, Drawing& drawing) {
    if (radius > 0 && radius < drawing.map().max.x + drawing.map().max.y) {
        Points outline = range_outline(drawing.geometry().centre(centre), radius, shape);
        outline.push_back(outline.front());
        drawing.path(style, outline);
    }
}

void draw_range(const fov::Query& query, const Scene& scene, Drawing& drawing) {
    static constexpr Style limit{.meaning = "range", .role = ColourRole::dim_text, .stroke = 0.6, .dashed = true};
    static constexpr Style cone_edge{
        .meaning = "edge of the cone", .role = ColourRole::light, .stroke = 0.9, .width = 1.4, .dashed = true};
    draw_outline(limit, query.origin, query.radius, query.shape, drawing);
    if (query.arc && query.arc->to - query.arc->from < 360) {
        const Point eye = drawing.geometry().centre(query.origin);
        for (const double angle : {query.arc->from, query.arc->to}) {
            drawing.line(cone_edge, eye, exit_point(field_of(scene), eye, direction_at(angle)));
        }
    }
}

/// The size of a monster or the viewer, in cells. Where cells are small it is larger than one, to keep its letter
/// readable.
double piece_size(const Viewport& viewport, double usual) {
    const double cell = viewport.cell_pixels / viewport.scale;
    return cell >= 5 ? std::max(usual, 15 / cell) : usual;
}

/// Symbols and monsters.
void draw_level(const Scene& scene, Drawing& drawing) {
    if (!scene.map.symbols().empty()) {
        drawing.symbols([&scene](Cell cell) {
            const SymbolRule* rule = scene.map.symbol_at(cell);
            return rule != nullptr ? std::string_view(rule->symbol) : std::string_view();
        });
    }
    const Style seen{.meaning = "monster, seen",
                     .glyph = Glyph::box,
                     .role = ColourRole::pending,
                     .fill = 1,
                     .size = piece_size(drawing.viewport(), 0.62)};
    const Style hidden{
        .meaning = "monster, hidden", .glyph = Glyph::box, .role = ColourRole::selected, .fill = 1, .size = seen.size};
    for (const Monster& monster : scene.monsters) {
        const ColourRole tile = drawing.tile(monster.cell);
        if (tile == ColourRole::lit || tile == ColourRole::shaded || tile == ColourRole::seen_wall) {
            drawing.token(seen, monster.cell, monster.letter);
        } else if (drawing.viewport().cell_pixels >= 5 * drawing.viewport().scale) {
            drawing.token(hidden, monster.cell, monster.letter); // with no letter it would pass for a wall
        }
    }
}

void draw_tokens(const fov::Query& query, bool among_monsters, Drawing& drawing) {
    static constexpr Style lamp{
        .meaning = "light", .glyph = Glyph::disc, .role = ColourRole::text, .fill = 1, .size = 0.66};
    static constexpr Style unused_lamp{
        .meaning = "light, unused", .glyph = Glyph::disc, .role = ColourRole::floor, .width = 1.5, .size = 0.6};
    static constexpr Style carried_lamp{.meaning = "", .glyph = Glyph::disc, .fill = 1, .size = 1.05};
    const Style viewer{.meaning = "",
                       .glyph = Glyph::disc,
                       .role = ColourRole::text,
                       .fill = 1,
                       .size = among_monsters ? piece_size(drawing.viewport(), 0.8) : 0.8};
    const bool used = heeds_lights(query);
    for (std::size_t index = 0; index < query.lights.size(); ++index) {
        const fov::Light& light = query.lights[index];
        if (is_remembered_role(drawing.tile(light.cell))) {
            continue; // a light may have moved, so memory does not show it
        }
        if (!used) {
            drawing.mark_cell(unused_lamp.coloured(light.colour), light.cell);
        } else if (light.cell == query.origin) {
            drawing.mark_cell(carried_lamp.coloured(light.colour), light.cell);
        } else {
            drawing.token(lamp.coloured(light.colour), light.cell, std::to_string(index + 1));
        }
    }
    drawing.token(viewer, query.origin, "@");
}

OverlayChoices without_defaults(OverlayChoices choices, const Story& story) {
    for (const Overlay& overlay : story.info().overlays) {
        choices.emplace(overlay.name, false);
    }
    return choices;
}

/// The proof goes in the pane whose run it is about, and the pane that was asked about always has the cell marked.
void draw_why(const PreparedView& prepared, std::size_t pane, Drawing& drawing) {
    const PaneExplanation* why = prepared.explanation.get();
    if (why == nullptr) {
        return;
    }
    if (pane == (why->story == prepared.story && !prepared.is_sheet() ? 0 : why->pane)) {
        draw_explanation(*why->story, *why, drawing);
    } else if (pane == why->pane) {
        drawing.mark_cell(styles::pointed_cell, why->cell);
    }
}

void draw_own(const PreparedView& prepared, Drawing& drawing) {
    const OverlayChoices& choices = prepared.view_state.overlays;
    const fov::Visibility& result = prepared.story->timeline().result();
    if (prepared.memory && overlays::memory.shown(choices) && !prepared.comparing()) {
        draw_memory(prepared, drawing);
    }
    if (overlays::final_result.shown(choices) && prepared.step() < prepared.last()) {
        drawing.for_each_tile([&result](Cell cell, ColourRole& role) {
            if (result.contains(cell)) {
                role = is_wall_role(role) ? ColourRole::due_wall : ColourRole::due;
            }
        });
    }
    if (shows_result_alone(prepared)) {
        draw_result(result, drawing);
    } else if (holds_back_detail(prepared, drawing.viewport().area)) {
        prepared.story->draw(prepared.step(), without_defaults(choices, *prepared.story), drawing);
    } else {
        prepared.story->draw(prepared.step(), choices, drawing);
    }
    draw_level(*prepared.scene, drawing); // under the marks, which may be about a monster's cell
    if (prepared.memory && overlays::changes.shown(choices)) {
        draw_changes(*prepared.memory, drawing);
    }
    draw_why(prepared, 0, drawing);
    if (prepared.one_way) {
        draw_one_way(*prepared.one_way, drawing);
    }
}

/// The compared run keeps pace: both sides are the same fraction of the way through their steps.
void draw_other(const PreparedView& prepared, Drawing& drawing) {
    if (prepared.steps_are_users() && prepared.step() < prepared.last()) {
        prepared.stepped()->draw(prepared.step(), prepared.view_state.overlays, drawing);
    } else if (const auto* pasted = std::get_if<CellSet>(&prepared.view_state.comparison)) {
        draw_result(*pasted, drawing);
    } else if (prepared.compared && prepared.compared->other) {
        const Story& other = *prepared.compared->other;
        if (prepared.step() == prepared.last()) {
            draw_result(other.timeline().result(), drawing);
        } else {
            other.draw(other.timeline().last() * prepared.step() / prepared.last(), prepared.view_state.overlays,
                       drawing);
        }
    }
}

void draw_difference(const PreparedView& prepared, Drawing& drawing) {
    const auto& other = prepared.compared->other;
    const bool shots = other && is_shots(other->scene().query, prepared.scene->query);
    for (const Cell cell : prepared.compared->difference.only_first) {
        drawing.flag(shots ? only_first.named(seen_but_not_hit) : only_first, cell);
    }
    for (const Cell cell : prepared.compared->difference.only_second) {
        drawing.flag(shots ? only_second.named(hit_but_not_seen) : only_second, cell);
    }
}

const SheetEntry* sheet_entry(const PreparedView& prepared, std::size_t pane) {
    return prepared.compared && pane < prepared.compared->sheet.size() ? &prepared.compared->sheet[pane] : nullptr;
}

fov::Query query_of_pane(const PreparedView& prepared, std::size_t pane) {
    fov::Query query = prepared.scene->query;
    if (prepared.is_sheet()) {
        query.algorithm = fov::algorithms()[pane].algorithm;
    }
    const auto* other = std::get_if<OtherSettings>(&prepared.view_state.comparison);
    return other != nullptr && pane == 1 ? other->applied_to(query) : query;
}

/// Turns the explanation of our own run into that of the other program's pane.
void answer_for_program(const PreparedView& prepared, const CellSet& result, PaneExplanation& why) {
    why.seen_in_pane = result.contains(why.cell);
    std::string account = "A result alone does not say why.";
    if (const auto& theirs = prepared.compared->user) {
        account = "None of its steps is about that cell.";
        if (const std::vector<Step> steps = theirs->timeline().steps_touching(why.cell); !steps.empty()) {
            const auto reveals = [&theirs](Step step) { return theirs->timeline().is<fov::event::Reveal>(step); };
            const auto reveal = std::find_if(steps.begin(), steps.end(), reveals);
            why.stepped = theirs;
            why.steps = steps;
            why.decision = {reveal != steps.end() ? *reveal : steps.back()};
            account = fmt::format("Its step {} {}.", grouped(why.decision.step),
                                  reveal != steps.end() ? "reveals it" : "is the last about that cell");
        }
    }
    why.sentence = fmt::format(
        "In pane 2, the other program {} {}. {} {} {}: {}", why.seen_in_pane ? "sees" : "does not see", why.cell,
        account, pane_title(prepared, 0).name, why.seen_in_pane == why.visible() ? "agrees" : "differs", why.sentence);
}

} // namespace

PaneExplanation explain_pane(const PreparedView& prepared, const Progress& progress) {
    const ViewState& view = prepared.view_state;
    assert(view.explained && prepared.comparing() == (prepared.compared != nullptr));
    const std::size_t pane = view.explained_pane < pane_count(prepared) ? view.explained_pane : 0;
    std::shared_ptr<const Story> story = prepared.story;
    if (prepared.is_sheet()) {
        story = recorded_story({prepared.scene->map, query_of_pane(prepared, pane)}, progress);
    } else if (pane == 1 && prepared.compared->other) {
        story = prepared.compared->other;
    }
    if (story->timeline().recording() == Recording::refused) {
        refuse("pane {} has no result: {}", pane + 1, story->timeline().notice());
    }
    PaneExplanation why{explain(*story, *view.explained, progress), pane,
                        story->timeline().result().contains(*view.explained), story, story};
    if (const auto* result = std::get_if<CellSet>(&view.comparison); result != nullptr && pane == 1) {
        answer_for_program(prepared, *result, why);
    } else if (prepared.comparing()) {
        why.sentence = fmt::format("In pane {}, {}: {}", pane + 1, pane_title(prepared, pane).name, why.sentence);
    }
    return why;
}

bool shows_result_alone(const PreparedView& prepared) {
    if (prepared.steps_are_users()) {
        return true; // the steps are the other program's, so our pane shows only the result to expect
    }
    return prepared.step() == prepared.last() &&
           (prepared.stale || prepared.comparing() || prepared.view_state.explained ||
            overlays::one_way.shown(prepared.view_state.overlays) ||
            (prepared.memory && overlays::changes.shown(prepared.view_state.overlays)));
}

bool holds_back_detail(const PreparedView& prepared, const Rect& in_view) {
    constexpr double few_cells = 400;
    const Rect shown = in_view.within(prepared.scene->map.bounds());
    return prepared.step() == prepared.last() && !shown.empty() && shown.size().x * shown.size().y > few_cells;
}

std::size_t pane_count(const PreparedView& prepared) {
    if (prepared.is_sheet()) {
        return fov::algorithms().size();
    }
    return prepared.comparing() ? 2 : 1;
}

PaneTitle pane_title(const PreparedView& prepared, std::size_t pane) {
    if (prepared.is_sheet()) {
        PaneTitle title{std::string(fov::algorithms()[pane].title), "…"};
        if (const SheetEntry* entry = sheet_entry(prepared, pane)) {
            title.detail = !entry->refusal.empty()
                               ? "past its limit of reach"
                               : fmt::format("{} · {}{}", counted(entry->seen.count(), "cell"),
                                             entry->steps_capped ? "over " : "", counted(entry->steps, "step"));
        }
        return title;
    }
    std::pair<std::string, std::string> names{fov::info(prepared.scene->query.algorithm).title, "The other program"};
    if (std::holds_alternative<OtherSettings>(prepared.view_state.comparison)) {
        names = side_titles(query_of_pane(prepared, 0), query_of_pane(prepared, 1));
    }
    if (prepared.result_outdated()) {
        names.second += " (out of date)";
    }
    PaneTitle title{pane == 0 ? names.first : names.second, "…"};
    if (prepared.compared) {
        const Difference& difference = prepared.compared->difference;
        const std::size_t own = (pane == 0 ? difference.only_first : difference.only_second).size();
        const bool refused =
            prepared.compared->other && prepared.compared->other->timeline().recording() == Recording::refused;
        title.detail = refused ? (pane == 0 ? "" : "past its limit of reach")
                               : fmt::format("{} · {} only here", counted(difference.both + own, "cell"), grouped(own));
    }
    return title;
}

Drawing draw_pane(const PreparedView& prepared, std::size_t pane, const Viewport& viewport) {
    assert(pane < pane_count(prepared));
    Drawing drawing(prepared.scene->map, viewport);
    if (prepared.is_sheet()) {
        if (const SheetEntry* entry = sheet_entry(prepared, pane)) {
            draw_result(entry->seen, drawing);
        }
    } else {
        pane == 0 ? draw_own(prepared, drawing) : draw_other(prepared, drawing);
    }
    if (prepared.is_sheet() || pane > 0) {
        draw_level(*prepared.scene, drawing);
        draw_why(prepared, pane, drawing);
    }
    if (prepared.compared && prepared.step() == prepared.last()) {
        draw_difference(prepared, drawing);
    }
    const fov::Query query = query_of_pane(prepared, pane);
    if (overlays::range.shown(prepared.view_state.overlays)) {
        draw_range(query, *prepared.scene, drawing);
    }
    draw_tokens(query, !prepared.scene->monsters.empty(), drawing);
    add_to_legend(prepared.view_state.annotations, drawing);
    return drawing;
}

Rect interest_of(const PreparedView& prepared) {
    const MapGeometry geometry = prepared.scene->map.geometry();
    Rect bounds = geometry.bounds(prepared.scene->query.origin);
    const auto take = [&](const auto& cells) {
        for (const Cell cell : cells) {
            bounds = bounds.with(geometry.bounds(cell));
        }
    };
    take(prepared.story->timeline().result());
    if (prepared.compared) {
        take(prepared.compared->difference.only_second);
        for (const SheetEntry& entry : prepared.compared->sheet) {
            take(entry.seen);
        }
    }
    if (prepared.one_way) {
        take(prepared.one_way->see_unseen);
    }
    if (prepared.explanation) {
        take(std::array{prepared.explanation->cell});
        take(prepared.explanation->verdict.walls);
    }
    if (fov::uses_lights(prepared.scene->query)) {
        for (const fov::Light& light : prepared.scene->query.lights) {
            take(std::array{light.cell});
        }
    }
    for (const Annotation& annotation : prepared.view_state.annotations) {
        take(std::array{geometry.cell_at(annotation.from), geometry.cell_at(annotation.to)});
    }
    return bounds.grown(1).within(prepared.scene->map.bounds());
}

} // namespace fovscope
