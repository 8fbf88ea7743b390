#include "scene/settings.hpp"
#include "session/actions.hpp"
#include "session/files/opening.hpp"
#include "support/text.hpp"
#include "ui/command_id.hpp"
#include "ui/panels/all.hpp"
#include "ui/panels/rule_widgets.hpp"
#include "ui/panels/side_panel.hpp"
#include "ui/toolkit/widgets.hpp"

namespace fovscope::ui {
namespace {

void draw_other_algorithm(const fov::Query& query, OtherSettings& other) {
    std::vector<std::string> titles;
    for (const fov::AlgorithmInfo& info : fov::algorithms()) {
        titles.emplace_back(info.title);
    }
    const std::size_t first_preset = titles.size();
    for (const fov::Preset& preset : fov::presets()) {
        titles.push_back(fmt::format("Like {}", preset.name));
    }
    const fov::Preset* like = preset_with_faults(other.applied_to(query));
    const std::size_t shown = like != nullptr ? first_preset + static_cast<std::size_t>(like - fov::presets().data())
                                              : static_cast<std::size_t>(other.algorithm);
    if (const auto chosen = drop_down("Second algorithm", titles, shown)) {
        if (*chosen >= first_preset) {
            other = other_side(fov::presets()[*chosen - first_preset], query);
        } else {
            other = like != nullptr || other.walls_only ? OtherSettings{} : other;
            other.algorithm = fov::algorithms()[*chosen].algorithm;
        }
    }
}

void draw_other_settings(const Session& session, OtherSettings& other) {
    const fov::Query& query = session.editor.scene().query;
    heading("The second side");
    draw_other_algorithm(query, other);
    setting_widgets(other.algorithm, other.options,
                    other.algorithm == query.algorithm && session.editor.scene().like != nullptr, " there");
    if (bool lit = other.light_walls.value_or(query.light_walls); checkbox("Light walls there", lit)) {
        other.light_walls = lit == query.light_walls ? std::nullopt : std::optional(lit);
    }
    if (bool sealed = other.applied_to(query).sealed; checkbox("Sealed there", sealed)) {
        other.sealed = sealed == query.sealed && !other.walls_only ? std::nullopt : std::optional(sealed);
    }
    if (bool own = other.radius || other.shape; checkbox("A range of its own", own)) {
        other.radius =
            own ? std::optional(std::min(query.radius, longest_radius(session.editor.scene().map))) : std::nullopt;
        other.shape = own ? std::optional(query.shape) : std::nullopt;
    }
    if (other.radius || other.shape) {
        if (double radius = other.radius.value_or(query.radius); real_field("Second radius", radius, 0, 1e6, px(56))) {
            other.radius = radius;
        }
        ImGui::SameLine();
        ImGui::PushID("second");
        if (fov::Shape shape = other.shape.value_or(query.shape); shape_widget(shape)) {
            other.shape = shape;
        }
        ImGui::PopID();
    }
}

void use_match(Editor& editor, const Match& match) {
    editor.edit().query = match.query;
    editor.edit().like = match.like;
}

/// Says how the paste was read, and offers the two ways to mend a wrong guess.
void draw_paste(Session& session) {
    const LastPaste* paste = shown_paste(session);
    if (paste == nullptr) {
        return;
    }
    std::string reading = fmt::format("Read as {}{}.", paste->remarks.form, paste->swapped ? ", and then swapped" : "");
    for (const std::string& note : paste->remarks.notes) {
        reading += ' ' + capitalised(note) + '.';
    }
    paragraph(reading, ColourRole::dim_text, Face::fine);
    for (const std::string& warning : paste->remarks.warnings) {
        paragraph(capitalised(warning) + '.', ColourRole::text, Face::fine);
    }
    if (button("Swap")) {
        swap_seen_and_hidden(session);
    }
    tooltip("Swap the result's seen and hidden cells");
    ImGui::SameLine();
    if (button("Open as a map")) {
        open_paste_as_map(session);
    }
}

/// One row stands for all the matches of the tie, and a click takes the first.
void draw_tie(Editor& editor, const Tie& tie) {
    const Match& match = tie.matches.front();
    fov::Query plain = match.query;
    plain.options = {};
    std::string name =
        match.like != nullptr ? fmt::format("Like {}", match.like->name) : side_titles(match.query, plain).first;
    name += tie.matches.size() > 1 ? fmt::format(" and {} more", tie.matches.size() - 1) : "";
    const bool in_use = std::ranges::any_of(tie.matches, [&](const Match& each) {
        return each.query == editor.scene().query && each.like == editor.scene().like;
    });
    if (list_row(name, in_use, match.differences == 0 ? "exact" : fmt::format("{} off", grouped(match.differences)))) {
        use_match(editor, match);
    }
    const std::string others = tie.others();
    tooltip(fmt::format("Click to use: {}{}{}", describe(match), others.empty() ? "" : "\nTied with ", others));
}

std::string verdict_on(const Matches& matches) {
    const Match& best = matches.ranked.front();
    std::string verdict =
        fmt::format("{}: {}.", best.differences == 0 ? "Exact" : "No exact match. Closest", describe(best));
    if (matches.best().size() > 1) {
        verdict += fmt::format(" This map cannot tell {} of ours apart.", matches.best().size());
    }
    if (matches.by_slight_cone) {
        verdict +=
            fmt::format(" A cone gives the same cells, perhaps by chance: {}.", describe(*matches.by_slight_cone));
    }
    return verdict;
}

/// Returns the rules that give exactly that result, if any do.
std::optional<fov::Query> draw_matches(Session& session, const CellSet& pasted) {
    constexpr std::size_t usual_rows = 5;
    heading("Closest of ours");
    const auto [matches, failure] = session.findings.matches(pasted);
    if (!matches || matches->ranked.empty()) {
        paragraph(failure.empty() ? "Trying every algorithm…" : failure, ColourRole::dim_text);
        return std::nullopt;
    }
    const std::span<const Match> tied = matches->best();
    std::vector<Tie> rows = tied.size() > usual_rows ? folded(tied) : std::vector<Tie>{};
    for (std::size_t next = rows.empty() ? 0 : tied.size(); next < matches->ranked.size() && rows.size() < usual_rows;
         ++next) {
        rows.push_back({{matches->ranked[next]}});
    }
    begin_region("matches",
                 {0, row_height() * (static_cast<float>(usual_rows) + (rows.size() > usual_rows ? 0.5F : 0))});
    for (const Tie& row : rows) {
        draw_tie(session.editor, row);
    }
    ImGui::EndChild();
    paragraph(verdict_on(*matches), ColourRole::dim_text, Face::fine);
    const Match& best = matches->ranked.front();
    if (best.differences > 0 && best.query != session.editor.scene().query && button("Show where it differs")) {
        use_match(session.editor, best);
    }
    return best.differences == 0 ? std::optional(best.query) : std::nullopt;
}

/// Shrinking has to run the other side again, so it needs that side's rules.
void draw_differences(Session& session, MapView& view, const Difference& difference,
                      const std::optional<fov::Query>& other) {
    if (difference.count() == 0) {
        return;
    }
    const bool shots = comparing_with_shots(session.editor);
    const std::string_view only_first = shots ? seen_but_not_hit : "only the first sees it";
    const std::string_view only_second = shots ? hit_but_not_seen : "only the second sees it";
    heading("Differences · click one to ask why");
    begin_region("differences", {0, std::max(ImGui::GetContentRegionAvail().y, 3 * row_height())});
    ImGuiListClipper clipper;
    clipper.Begin(static_cast<int>(std::min<std::size_t>(difference.count(), 10'000)), row_height());
    while (clipper.Step()) {
        for (auto index = static_cast<std::size_t>(clipper.DisplayStart);
             index < static_cast<std::size_t>(clipper.DisplayEnd); ++index) {
            const bool first = index < difference.only_first.size();
            const Cell cell =
                first ? difference.only_first[index] : difference.only_second[index - difference.only_first.size()];
            const RowClick click = action_row(fmt::format("{}", cell), cell == session.editor.view_state().explained,
                                              first ? only_first : only_second, other ? "Shrink" : "");
            if (click.action) {
                session.hunter.start_shrinking(session, *other, cell);
            }
            if (click.row) {
                ask_why(session, cell, first ? 0 : 1);
                view.show(cell);
            }
            if (click.hovered) {
                view.point_at(cell);
            }
        }
    }
    ImGui::EndChild();
}

} // namespace

void draw_compare_tab(Session& session, MapView& view, const RunCommand& run) {
    Comparison& comparison = session.editor.view_state().comparison;
    constexpr std::array<std::string_view, 4> modes{"Off", "Two", "Pasted", "All"}; // in Comparison's order
    if (const auto chosen = segmented(modes, comparison.index()); chosen && *chosen != comparison.index()) {
        constexpr std::array commands{CommandId::side_by_side, CommandId::paste_result, CommandId::contact_sheet};
        *chosen == 0 ? choose_comparison(session, {}) : run(commands.at(*chosen - 1));
    }
    if (!session.editor.prepared().comparing()) {
        paragraph("Two puts a second algorithm, or second settings, beside this one.\n\nPasted does the same with your "
                  "own program's result from the clipboard, and names the closest of ours. Nearly any printout will "
                  "do. If it prints a line of JSON for each step, you can step through it.",
                  ColourRole::dim_text);
        return;
    }
    narrate(view, comparison_sentence(session.editor.prepared()));
    if (const auto found = session.editor.prepared().compared;
        found && found->first_wrong_reveal &&
        button(fmt::format("Go to the first wrong reveal, step {}", grouped(*found->first_wrong_reveal)),
               Emphasis::primary)) {
        run(CommandId::first_wrong_reveal);
    }
    draw_paste(session);
    std::optional<fov::Query> other_rules;
    if (auto* other = std::get_if<OtherSettings>(&comparison)) {
        draw_other_settings(session, *other);
        other_rules = other->applied_to(session.editor.scene().query);
    } else if (const auto* pasted = std::get_if<CellSet>(&comparison)) {
        other_rules = draw_matches(session, *pasted);
    }
    if (const auto compared = session.editor.prepared().compared) {
        draw_differences(session, view, compared->difference, other_rules);
    }
}

} // namespace fovscope::ui
