// The dungeons of donjon's generator, in its two downloads: JSON, and a table with tabs.
#include "formats/parsing/number_text.hpp"
#include "formats/readers.hpp"
#include "scene/edits.hpp"
#include "support/text.hpp"

#include <nlohmann/json.hpp>

namespace fovscope {
namespace {

void describe_donjon(SymbolGrid& grid, std::function<Meaning(Symbol)> guess) {
    grid.format = Format::donjon;
    grid.guess = std::move(guess);
    grid.guess_in_words = "all but donjon's rooms, corridors and doors";
    grid.walls_are_declared = true;
}

/// A cell of the table is empty for rock, F for floor, a door such as DL or DSB, or a stair such as SU or SDD.
std::optional<Symbol> donjon_table_symbol(std::string_view cell) {
    if (cell.empty() || cell == "F") {
        return cell.empty() ? 0 : 1;
    }
    const bool door = cell.size() <= 3 && cell[0] == 'D' && holds("LRTB", cell.substr(cell.size() - 1));
    if (door || cell == "SU" || cell == "SUU" || cell == "SD" || cell == "SDD") {
        return door ? 2 : 3;
    }
    return std::nullopt;
}

} // namespace

ReadResult read_donjon_json(Input& input) {
    const JsonFile* file = input.json();
    if (file == nullptr || !file->root().value().contains("cell_bit") || !file->root().value().contains("cells")) {
        return {};
    }
    // Each cell is a sum of flags, and the file names them.
    std::uint32_t open = 0;
    for (const auto& [name, flag] : file->root().at("cell_bit").members()) {
        if (holds(" room corridor arch door locked trapped secret portcullis stair_down stair_up ", ' ' + name + ' ')) {
            open |= static_cast<std::uint32_t>(flag.integer(0, 0xffffffff));
        }
    }
    ReadResult result = read_json_rows(input);
    describe_donjon(std::get<SymbolGrid>(result), [open](Symbol cell) {
        const bool is_open = cell >= 0 && cell < 0x1p32 && (static_cast<std::uint32_t>(cell) & open) != 0;
        return is_open ? Meaning::floor : Meaning::wall;
    });
    return result;
}

ReadResult read_donjon_table(Input& input) {
    if (!input.has_mark("\tF\tF") || !input.lines().front().text.starts_with('\t')) {
        return {};
    }
    const TextLines& lines = input.lines();
    const auto width_of_row = [](const TextLine& line) { return std::ranges::count(line.text, '\t') + 1; };
    const auto height = std::ranges::count_if(lines, [](const TextLine& line) { return !line.text.empty(); });
    const auto width = width_of_row(lines.front());
    check_map_size(width, height);
    SymbolGrid grid{.symbol_names = {{0, "rock"}, {1, "floor"}, {2, "door"}, {3, "stair"}}};
    for (const TextLine& line : lines) {
        if (line.text.empty()) {
            continue;
        }
        std::string_view rest = line.text;
        for (SymbolId& cell : grid.rows.emplace_back(static_cast<std::size_t>(width))) {
            const auto symbol = donjon_table_symbol(take_field(rest, '\t'));
            if (!symbol) {
                return {};
            }
            cell = grid.table.id_of(*symbol);
        }
        if (!rest.empty()) {
            return {};
        }
    }
    describe_donjon(grid, [](Symbol cell) { return cell == 0 ? Meaning::wall : Meaning::floor; });
    return grid;
}

} // namespace fovscope
