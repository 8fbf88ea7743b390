#include "session/files/opening.hpp"
#include "support/text.hpp"
#include "ui/dialogs/all.hpp"
#include "ui/toolkit/thumbnail.hpp"
#include "ui/toolkit/widgets.hpp"

#include <algorithm>
#include <array>

namespace fovscope::ui {
namespace {

/// What can be chosen for one file.
struct OfferedChoices {
    std::vector<std::string> levels{};
    std::vector<std::string> layers{};
    std::vector<LegendSymbol> legend{};
    std::string separator{};
    std::optional<int> cell_size{};
    bool thin_walls = false;
    bool game_legends = false;
};

template <class Item> std::size_t index_in(const std::vector<Item>& items, const Item& item) {
    const auto found = std::ranges::find(items, item);
    return found == items.end() ? 0 : static_cast<std::size_t>(found - items.begin());
}

/// Notes and warnings name the options of the command line. Here each has a control.
std::string in_terms_of_the_dialog(std::string text) {
    constexpr auto controls = std::to_array<std::pair<std::string_view, std::string_view>>({
        {"use --walls=-1 --invert", "tick every symbol but -1"},
        {"--walls", "the tick boxes"},
        {"--legend nethack", "its button, such as NetHack"},
        {"--legend", "its button"},
        {"--invert", "“Swap walls and floor”"},
        {"by its number with --level", "under “Level”"},
        {"--level", "“Level”"},
        {"--layer", "“Layer”"},
        {"--cell-pixels", "“Cell size”"},
        {"--thin-walls", "“Thin objects block”"},
    });
    for (const auto& [option, control] : controls) {
        if (const std::size_t at = text.rfind(option); at != std::string::npos) {
            text.replace(at, option.size(), control);
        }
    }
    return text;
}

class ImportDialog : public Dialog {
public:
    ImportDialog(Session& session, ImportSource source)
        : Dialog("Import " + source.file.name, 900), session_(session), source_(std::move(source)) {
        read();
    }

private:
    static constexpr float field_indent = 70;

    void read() {
        job_.submit([source = source_](Progress&) { return source.read(source.options); });
    }

    void take_outcome() {
        auto outcome = job_.take(Clock::now() + std::chrono::milliseconds(10));
        if (!outcome || !outcome->current) {
            return;
        }
        imported_ = std::move(outcome->value);
        if (imported_) {
            trouble_.clear();
            offered_ = {imported_->levels,
                        imported_->layers,
                        imported_->legend,
                        imported_->token_separator,
                        imported_->cell_size,
                        imported_->has_thin_objects,
                        imported_->suits_game_legends || source_.options.legend};
            level_ = imported_->level;
            preview_.show(imported_->document.scene, session_.theme());
            return;
        }
        preview_ = {};
        try {
            std::rethrow_exception(outcome->failure);
        } catch (const LayerNeeded& needed) {
            offered_ = {needed.levels(), needed.layers()};
            trouble_ = "Choose the layer that holds the walls.";
        } catch (const std::exception& error) {
            trouble_ = error.what();
        }
    }

    /// Forgets the chosen symbols, since what is read next may not have them.
    void read_other_symbols() {
        source_.options.walls.reset();
        source_.options.origin_symbol.reset();
        read();
    }

    void draw_levels() {
        if (offered_.levels.size() < 2) {
            return;
        }
        field_name("Level", field_indent);
        if (const auto chosen = drop_down("Level", offered_.levels, level_)) {
            level_ = *chosen;
            source_.options.level = offered_.levels[level_];
            // Two levels may have one name, and then only the number tells them apart.
            if (std::ranges::count(offered_.levels, offered_.levels[level_]) > 1) {
                source_.options.level = std::to_string(level_ + 1);
            }
            source_.options.origin_symbol.reset();
            read();
        }
    }

    void draw_layers() {
        if (offered_.layers.empty()) {
            return;
        }
        std::optional<std::string>& layer = source_.options.layer;
        std::vector<std::string> choices{imported_ || layer ? "(the best guess)" : "(choose one)"};
        choices.insert(choices.end(), offered_.layers.begin(), offered_.layers.end());
        if (layer && std::ranges::count(choices, *layer) == 0) { // a group, named on the command line
            choices.push_back(*layer);
        }
        field_name("Layer", field_indent);
        if (const auto chosen = drop_down("Layer", choices, layer ? index_in(choices, *layer) : 0)) {
            layer = *chosen == 0 ? std::nullopt : std::optional(choices[*chosen]);
            read_other_symbols();
        }
    }

    void draw_format_options() {
        if (offered_.cell_size) {
            field_name("Cell size", field_indent);
            if (integer_field("Cell size", *offered_.cell_size, 1, max_map_side, room_across())) {
                source_.options.cell_size = offered_.cell_size;
                read_other_symbols();
            }
            tooltip("The side of a cell, in pixels");
        }
        if (offered_.thin_walls && checkbox("Thin objects block the cells they cross", source_.options.thin_walls)) {
            read();
        }
    }

    void draw_game_legends() {
        if (!offered_.game_legends) {
            return;
        }
        std::vector<std::string_view> names{"Guess"};
        std::optional<std::size_t> current = 0;
        for (const GameLegend& legend : game_legends()) {
            current = lowered(source_.options.legend.value_or("")) == lowered(legend.name) ? names.size() : current;
            names.push_back(legend.name);
        }
        if (const auto chosen = segmented(names, source_.options.walls ? std::nullopt : current, room_across())) {
            source_.options.legend = *chosen == 0 ? std::nullopt : std::optional(std::string(names[*chosen]));
            source_.options.walls.reset();
            read();
        }
    }

    void draw_origin() {
        constexpr std::size_t most_cells = 12; // a symbol on more cells is terrain, and marks no starting place
        constexpr std::size_t most_choices = 100;
        std::vector<std::string> labels{"@, else the middle"};
        std::vector<std::optional<std::string>> tokens(1);
        for (const LegendSymbol& symbol : offered_.legend) {
            const bool is_chosen = symbol.token == source_.options.origin_symbol;
            if (is_chosen ||
                (symbol.count <= most_cells && !symbol.wall && symbol.token != "@" && labels.size() < most_choices)) {
                labels.push_back(symbol.label);
                tokens.emplace_back(symbol.token);
            }
        }
        const EnabledIf enabled(labels.size() > 1);
        field_name("Origin", field_indent);
        if (const auto chosen = drop_down("Origin", labels, index_in(tokens, source_.options.origin_symbol))) {
            source_.options.origin_symbol = tokens[*chosen];
            read();
        }
    }

    void set_walls_from_legend() {
        std::string walls;
        for (const LegendSymbol& symbol : offered_.legend) {
            if (symbol.wall) {
                walls += (walls.empty() ? "" : offered_.separator) + symbol.token;
            }
        }
        source_.options.walls = walls;
        read();
    }

    void draw_legend() {
        heading("Tick the symbols that are walls");
        draw_game_legends();
        begin_region("symbols", {0, -2 * ImGui::GetFrameHeightWithSpacing()});
        ImGuiListClipper clipper;
        clipper.Begin(static_cast<int>(offered_.legend.size()));
        while (clipper.Step()) {
            for (int index = clipper.DisplayStart; index < clipper.DisplayEnd; ++index) {
                LegendSymbol& symbol = offered_.legend[static_cast<std::size_t>(index)];
                const float right = ImGui::GetCursorScreenPos().x + room_across() - px(6);
                const std::string count = counted(symbol.count, "cell");
                ImGui::PushID(index);
                if (checkbox(shortened(symbol.label, px(190)), symbol.wall)) {
                    set_walls_from_legend();
                }
                ImGui::PopID();
                put_text({right - text_width(count, Face::fine),
                          (ImGui::GetItemRectMin().y + ImGui::GetItemRectMax().y) / 2},
                         count, colour(ColourRole::dim_text), Face::fine);
            }
        }
        ImGui::EndChild();
        if (checkbox("Swap walls and floor", source_.options.invert)) {
            read();
        }
        draw_origin();
    }

    [[nodiscard]] std::string description() const {
        if (!imported_) {
            return trouble_.empty() ? "Reading…" : trouble_;
        }
        const Map& map = imported_->document.scene.map;
        std::string text =
            fmt::format("{}, {}×{}.", capitalised(format_name(imported_->format)), map.width(), map.height());
        for (const std::string& note : imported_->notes) {
            text += " " + capitalised(in_terms_of_the_dialog(note)) + ".";
        }
        return text;
    }

    void draw(DialogKey key) override {
        take_outcome();
        const float height = px(400);
        preview_.draw({room_across() - px(336), height});
        ImGui::SameLine(0, px(16));
        begin_region("choices", {0, height});
        draw_levels();
        draw_layers();
        draw_format_options();
        draw_legend();
        ImGui::EndChild();
        begin_region("description", {0, px(84)});
        for (const std::string& warning : imported_ ? imported_->warnings : std::vector<std::string>{}) {
            paragraph("Warning: " + in_terms_of_the_dialog(warning) + ".", ColourRole::loss);
        }
        paragraph(description(), trouble_.empty() ? ColourRole::dim_text : ColourRole::loss, Face::fine);
        ImGui::EndChild();
        if (const auto chosen = buttons({"Open", "Cancel"}, key, imported_ && !job_.busy())) {
            *chosen == 0 ? close([&session = session_, imported = *imported_, source = source_] {
                open_imported(session, imported, source);
            })
                         : close();
        }
    }

    Session& session_;
    ImportSource source_;
    std::optional<Imported> imported_;
    OfferedChoices offered_; ///< kept when a reading fails, so that the user can choose again
    std::size_t level_ = 0;
    std::string trouble_;
    Thumbnail preview_;
    Job<Imported> job_;
};

} // namespace

std::unique_ptr<Dialog> import_dialog(Session& session, ImportSource source) {
    return std::make_unique<ImportDialog>(session, std::move(source));
}

} // namespace fovscope::ui
