// A list of rows anywhere in a JSON file: each row a list of numbers, a string, or a list of characters.
#include "formats/editors/layers.hpp"
#include "formats/legend.hpp"
#include "formats/parsing/json_file.hpp"
#include "formats/parsing/number_text.hpp"
#include "formats/parsing/text_encoding.hpp"
#include "formats/readers.hpp"
#include "formats/text/drawn_map.hpp"
#include "formats/text/line_kind.hpp"
#include "scene/edits.hpp"
#include "support/text.hpp"

#include <nlohmann/json.hpp>

#include <algorithm>

namespace fovscope {
namespace {

struct RowList {
    JsonNode node;
    bool drawn = false;
    std::size_t cells = 0;
    std::size_t flat_width = 0; ///< for one long list of numbers, which is to be cut into rows
};

std::optional<std::string> drawn_row(const nlohmann::json& row) {
    if (!row.is_array()) {
        return row.is_string() ? std::optional(as_it_looks(row.get_ref<const std::string&>())) : std::nullopt;
    }
    std::string text;
    for (const nlohmann::json& cell : row) {
        if (!cell.is_string() || character_count(cell.get_ref<const std::string&>()) != 1) {
            return std::nullopt;
        }
        text += cell.get_ref<const std::string&>();
    }
    return text;
}

bool is_number_cell(const nlohmann::json& cell) {
    return cell.is_number() || cell.is_boolean();
}

/// A list is judged by its first row, so that a fault further down is reported rather than passed over.
std::optional<RowList> as_row_list(const JsonFile& file, const nlohmann::json& value, const std::string& path) {
    if (!value.is_array() || value.empty()) {
        return std::nullopt;
    }
    const nlohmann::json& first = value.front();
    std::string buffer;
    const std::string_view numbers = file.numbers(first, buffer).value_or("");
    if (!numbers.empty() || (first.is_array() && std::ranges::any_of(first, is_number_cell))) {
        return RowList{JsonNode(value, path), false, std::max<std::size_t>(field_count(numbers), 1) * value.size()};
    }
    // A list of names is no map, but rows of letters that are all of one length may be.
    const auto row = drawn_row(first);
    const auto as_long = [&](const nlohmann::json& other) {
        return drawn_row(other).value_or("").size() == row->size();
    };
    if (row && !row->empty() &&
        (!is_wordy(*row) ||
         (value.size() > 1 && value.size() <= max_map_side && std::ranges::all_of(value, as_long)))) {
        return RowList{JsonNode(value, path), true, row->size() * value.size()};
    }
    return std::nullopt;
}

/// The width and the height that an object gives for a flat list beside them.
std::optional<std::pair<std::size_t, std::size_t>> size_given_in(const nlohmann::json& object) {
    for (const auto& [across, down] :
         {std::pair("width", "height"), {"w", "h"}, {"cols", "rows"}, {"columns", "rows"}}) {
        const auto is_side = [&](const char* key) {
            return object.contains(key) && object[key].is_number_unsigned() && object[key] > 0 &&
                   object[key] <= max_file_bytes;
        };
        if (is_side(across) && is_side(down)) {
            return std::pair(object[across].get<std::size_t>(), object[down].get<std::size_t>());
        }
    }
    return std::nullopt;
}

void find_row_lists(const JsonFile& file, const nlohmann::json& value, std::string& path, std::vector<RowList>& found) {
    constexpr std::size_t most_lists = 10'000;
    if (auto list = as_row_list(file, value, path)) {
        found.push_back(std::move(*list));
        return;
    }
    const std::size_t length = path.size();
    const auto size = size_given_in(value);
    std::string buffer;
    std::size_t index = 0;
    for (auto item = value.begin(); item != value.end() && found.size() < most_lists; ++item, ++index) {
        if (item->is_structured() && !item->empty()) {
            path += value.is_array() ? fmt::format("[{}]", index) : (length > 0 ? "." : "") + excerpt(item.key());
            const auto flat = size ? file.numbers(*item, buffer) : std::nullopt;
            if (flat && field_count(*flat) == size->first * size->second) {
                found.push_back({JsonNode(*item, path), false, size->first * size->second, size->first});
            } else {
                find_row_lists(file, *item, path, found);
            }
            path.resize(length);
        }
    }
}

void take_json_row(std::string_view& numbers, std::size_t width, const JsonNode& place, SymbolGrid& grid) {
    for (SymbolId& cell : grid.rows.emplace_back(width)) {
        const std::string_view field = take_field(numbers, ',');
        const auto number = cell_number(field);
        if (!number) {
            place.reject(fmt::format("\"{}\" is not a number", excerpt(field)));
        }
        cell = grid.table.id_of(*number);
    }
}

SymbolGrid number_rows_of(const JsonFile& file, const JsonNode& list) {
    SymbolGrid grid{Format::json_rows};
    std::string buffer;
    for (const JsonNode& item : list.items()) {
        auto rest = file.numbers(item.value(), buffer);
        if (!rest) {
            for (const JsonNode& cell : item.items()) {
                if (!is_number_cell(cell.value())) {
                    cell.expected("a number");
                }
            }
            item.expected("a list of numbers");
        }
        const std::size_t width = field_count(*rest);
        if (grid.rows.empty()) {
            check_map_size(static_cast<long long>(width), static_cast<long long>(list.value().size()));
        } else if (width != grid.rows.front().size()) {
            item.reject(
                fmt::format("it has {}, but the first row has {}", counted(width, "cell"), grid.rows.front().size()));
        }
        take_json_row(*rest, width, item, grid);
    }
    return grid;
}

SymbolGrid drawn_rows_of(const JsonNode& list) {
    DrawnRows rows;
    for (const JsonNode& item : list.items()) {
        auto row = drawn_row(item.value());
        if (!row) {
            item.expected("a row of characters");
        }
        rows.push_back(std::move(*row));
    }
    SymbolGrid grid = read_drawn_rows(rows);
    grid.format = Format::json_rows;
    return grid;
}

SymbolGrid rows_of(const JsonFile& file, const RowList& list) {
    if (list.flat_width > 0) {
        check_map_size(static_cast<long long>(list.flat_width), static_cast<long long>(list.cells / list.flat_width));
        SymbolGrid grid{Format::json_rows};
        std::string buffer;
        for (std::string_view rest = file.numbers(list.node.value(), buffer).value_or("");
             grid.rows.size() < list.cells / list.flat_width;) {
            take_json_row(rest, list.flat_width, list.node, grid);
        }
        return grid;
    }
    if (const std::size_t rows = list.node.value().size(); rows > max_map_side) {
        list.node.reject(fmt::format("{} rows are more than the limit of {}", rows, max_map_side));
    }
    return list.drawn ? drawn_rows_of(list.node) : number_rows_of(file, list.node);
}

bool is_named_like_walls(const RowList& list) {
    return names_walls(list.node.path()) == NamesWalls::yes;
}

/// Turns the path "levels[2].grid" into "levels[].grid".
std::string without_indices(const RowList& list) {
    std::string path = list.node.path();
    std::erase_if(path, [](char letter) { return letter >= '0' && letter <= '9'; });
    return path;
}

/// The largest list, or the level that is asked for among those whose paths differ from its own only in numbers.
const RowList& guess_list(const std::vector<RowList>& lists, Input& input, std::vector<std::string>& warnings) {
    const RowList& largest = *std::ranges::max_element(lists, [](const RowList& one, const RowList& other) {
        return std::pair(one.cells, is_named_like_walls(one)) < std::pair(other.cells, is_named_like_walls(other));
    });
    std::vector<const RowList*> levels;
    std::vector<std::string> names;
    bool has_rival = false;
    for (const RowList& list : lists) {
        if (without_indices(list) == without_indices(largest)) {
            levels.push_back(&list);
            names.push_back(list.node.path());
        } else {
            has_rival = has_rival || (list.cells == largest.cells && !is_named_like_walls(largest));
        }
    }
    if (levels.size() > 1 && input.options.level) {
        return *levels[input.choose_level(std::move(names))];
    }
    if (has_rival || levels.size() > 1) {
        warnings.push_back(fmt::format(
            "it holds several maps or layers, and the first of the largest was read: choose another with --layer{}",
            levels.size() > 1 ? " or --level" : ""));
    }
    return largest;
}

} // namespace

ReadResult read_json_rows(Input& input) {
    if (input.json() == nullptr) {
        return {};
    }
    const JsonFile& file = *input.json();
    std::vector<RowList> lists;
    std::string path;
    find_row_lists(file, file.root().value(), path, lists);
    if (lists.empty()) {
        refuse("it is JSON, but not a scene, a Tiled map or an LDtk project, and it has no list of rows such as [[0, "
               "1], [1, 0]]");
    }
    if (lists.front().node.path().empty()) {
        return rows_of(file, lists.front());
    }
    std::vector<std::string> names(lists.size());
    std::ranges::transform(lists, names.begin(), [](const RowList& list) { return list.node.path(); });
    const std::optional<std::string>& asked = input.options.layer;
    const auto index = static_cast<std::size_t>(std::ranges::find(names, asked) - names.begin());
    if (asked && index == names.size()) {
        throw LayerNeeded(
            fmt::format("it has no rows under \"{}\", only under {}", excerpt(*asked), listed_briefly(names)), names);
    }
    std::vector<std::string> warnings;
    const RowList& chosen = asked ? lists[index] : guess_list(lists, input, warnings);
    SymbolGrid grid = rows_of(file, chosen);
    if (!asked) {
        grid.notes.push_back(fmt::format("read the rows under \"{}\"{}", chosen.node.path(),
                                         names.size() > 1 ? "; --layer chooses among " + listed_briefly(names) : ""));
        grid.bytes_passed_over = input.text().size() - std::min(input.text().size(), 16 * chosen.cells);
    }
    grid.warnings = std::move(warnings);
    grid.layers = std::move(names);
    return grid;
}

} // namespace fovscope
