#include "formats/legend.hpp"

#include "formats/parsing/text_encoding.hpp"
#include "scene/cells.hpp"
#include "scene/edits.hpp"
#include "support/progress.hpp"
#include "support/text.hpp"

#include <algorithm>

namespace fovscope {
namespace {

std::string token_of(Symbol symbol, SymbolKind kind) {
    if (kind == SymbolKind::number) {
        return fmt::format("{}", symbol);
    }
    std::string token;
    append_utf8(token, static_cast<char32_t>(symbol));
    return token;
}

std::string label_of(Symbol symbol, const SymbolGrid& grid) {
    const SymbolKind kind = grid.kind;
    if (const auto name = grid.symbol_names.find(symbol); name != grid.symbol_names.end() && !name->second.empty()) {
        return fmt::format("{} ({})", symbol, excerpt(name->second));
    }
    if (kind == SymbolKind::character) {
        const auto code = static_cast<std::uint32_t>(symbol);
        if (code == ' ' || code == '\t') {
            return code == ' ' ? "space" : "tab";
        }
        if (code < ' ' || (code >= 0x7f && code <= 0xa0)) {
            return fmt::format("U+{:04X}", code);
        }
    }
    return token_of(symbol, kind);
}

std::string label_in_sentence(Symbol symbol, const SymbolGrid& grid) {
    const std::string label = label_of(symbol, grid);
    return grid.kind == SymbolKind::character && label == token_of(symbol, grid.kind) ? fmt::format("\"{}\"", label)
                                                                                      : label;
}

Symbol origin_symbol_named(std::string_view token, SymbolKind kind) {
    const auto number = parse_real(token);
    const std::u32string characters = code_points(token);
    if (kind == SymbolKind::number ? !number : characters.size() != 1) {
        refuse("--origin-symbol \"{}\" is not valid here: use one {}", excerpt(token),
               kind == SymbolKind::number ? "number" : "character");
    }
    return kind == SymbolKind::number ? *number : characters[0];
}

/// A letter on floor is a monster, unless there is so much of it that it must be terrain. Any other character but a
/// plain wall or floor stays as its cell's symbol.
void keep_characters(const SymbolGrid& grid, const Legend& legend, Scene& scene) {
    constexpr std::size_t most_of_one_monster = 100;
    constexpr std::size_t largest_level = std::size_t{1024} * 1024; // Undo would hold many copies of a larger layer.
    const std::vector<Symbol>& symbols = grid.table.symbols();
    // Where the format declares the walls, as Moving AI's does, its letters stand for terrain and not for monsters.
    if (CellBox::of(scene.map).area() > largest_level || (grid.walls_are_declared && grid.format != Format::text)) {
        return;
    }
    std::vector<std::vector<Cell>> places(symbols.size());
    for_each_cell(scene.map, [&](Cell cell) {
        const SymbolRow& row = grid.rows[static_cast<std::size_t>(cell.y)];
        if (const auto x = static_cast<std::size_t>(cell.x); x < row.size() &&
                                                             legend.meaning(row[x]) != Meaning::viewer &&
                                                             symbols[row[x]] != (scene.map.opaque(cell) ? '#' : '.')) {
            places[row[x]].push_back(cell);
        }
    });
    for (std::size_t id = 0; id < symbols.size(); ++id) {
        const std::vector<Cell>& cells = places[id];
        if (cells.empty() || symbols[id] < ' ') {
            continue;
        }
        const std::string symbol = token_of(symbols[id], grid.kind);
        const bool opaque = scene.map.opaque(cells.front());
        if (Monster::is_letter(symbol) && !opaque && cells.size() <= most_of_one_monster &&
            scene.monsters.size() + cells.size() <= Monster::max_count) {
            for (const Cell cell : cells) {
                scene.monsters.push_back({cell, symbol});
            }
        } else if (scene.map.symbols().legend().size() < SymbolLayer::max_rules) {
            const SymbolLayer::Id kept = scene.map.symbols().add(usual_rule(symbol, opaque));
            for (const Cell cell : cells) {
                scene.map.symbols().set(cell, kept);
            }
        }
    }
}

} // namespace

Legend::Legend(SymbolGrid& grid, const ImportOptions& options) : grid_(&grid) {
    if (options.legend && grid.kind == SymbolKind::character) {
        use_game_legend(grid, game_legend_named(*options.legend));
    }
    counts_.resize(grid.table.symbols().size());
    for (const SymbolRow& row : grid.rows) {
        yield_to_window();
        for (const SymbolId id : row) {
            ++counts_[id];
        }
    }
    if (!grid.guess) {
        guess_walls(grid, counts_);
    }
    if (options.walls) {
        chosen_ = symbols_named(*options.walls, grid.kind);
    }
    if (options.origin_symbol) {
        origin_ = origin_symbol_named(*options.origin_symbol, grid.kind);
    }
    for (SymbolId id = 0; id < counts_.size(); ++id) {
        meanings_.push_back(decide(id));
        if (counts_[id] > 0) {
            order_.push_back(id);
        }
    }
    std::sort(order_.begin(), order_.end(), [&](SymbolId one, SymbolId other) { return symbol(one) < symbol(other); });
    if (origin_ && symbols_meaning(Meaning::viewer).empty()) {
        refuse("--origin-symbol names {}, which the map does not have", label_in_sentence(*origin_, grid));
    }
}

Meaning Legend::decide(SymbolId id) const {
    if (origin_ == symbol(id)) {
        return Meaning::viewer;
    }
    if (chosen_ && chosen_->contains(symbol(id))) {
        return Meaning::wall;
    }
    const Meaning guessed = grid_->guess(symbol(id));
    if (guessed == Meaning::viewer) {
        return counts_[id] == 1 && !origin_ ? Meaning::viewer : Meaning::floor;
    }
    return chosen_ ? Meaning::floor : guessed;
}

std::vector<SymbolId> Legend::symbols_meaning(Meaning wanted) const {
    std::vector<SymbolId> ids;
    std::ranges::copy_if(order_, std::back_inserter(ids), [&](SymbolId id) { return meaning(id) == wanted; });
    return ids;
}

std::vector<LegendSymbol> Legend::entries() const {
    std::vector<LegendSymbol> entries;
    entries.reserve(order_.size());
    for (const SymbolId id : order_) {
        entries.push_back({label_of(symbol(id), *grid_), token_of(symbol(id), grid_->kind), counts_[id],
                           meaning(id) == Meaning::wall, meaning(id) == Meaning::viewer});
    }
    return entries;
}

bool Legend::is_plain() const {
    return grid_->kind == SymbolKind::character && std::ranges::all_of(order_, [&](SymbolId id) {
               return (symbol(id) == '#' && meaning(id) == Meaning::wall) || symbol(id) == '.' ||
                      meaning(id) == Meaning::viewer;
           });
}

std::string Legend::in_words(std::span<const SymbolId> ids, std::size_t most) const {
    std::vector<std::string> labels(ids.size());
    std::ranges::transform(ids, labels.begin(), [&](SymbolId id) { return label_in_sentence(symbol(id), *grid_); });
    return listed_briefly(std::move(labels), most);
}

std::string Legend::commonest_symbols() const {
    std::vector<SymbolId> ids = order_;
    std::sort(ids.begin(), ids.end(), [&](SymbolId one, SymbolId other) {
        return std::pair(counts_[other], one) < std::pair(counts_[one], other);
    });
    return in_words(ids, 5);
}

void Legend::add_notes(std::vector<std::string>& notes, bool inverted) const {
    if (chosen_) {
        note_absent_walls(notes);
    } else if (const auto walls = symbols_meaning(Meaning::wall); !is_plain() && !walls.empty()) {
        notes.push_back(fmt::format("took {} for walls{}",
                                    grid_->guess_in_words.empty() ? in_words(walls) : grid_->guess_in_words,
                                    inverted ? ", and then swapped walls and floor" : ""));
    } else if (!grid_->guess_in_words.empty()) {
        notes.push_back("found no " + grid_->guess_in_words);
    }
    if (const auto unknown = symbols_meaning(Meaning::unknown); !unknown.empty()) {
        notes.push_back(
            fmt::format("took the unknown symbol{} {} for floor", unknown.size() > 1 ? "s" : "", in_words(unknown)));
    }
    for (const SymbolId id : order_) {
        if (origin_ == symbol(id) && counts_[id] > 1) {
            notes.push_back(fmt::format("there are {} of {}, and the first is the origin", grouped(counts_[id]),
                                        in_words({&id, 1})));
        } else if (!origin_ && grid_->guess(symbol(id)) == Meaning::viewer && meaning(id) == Meaning::floor) {
            notes.push_back(
                fmt::format("there are {} of @, so all are floor and none is the origin", grouped(counts_[id])));
        }
    }
}

void Legend::note_absent_walls(std::vector<std::string>& notes) const {
    std::set<Symbol> absent = *chosen_;
    std::ranges::for_each(order_, [&](SymbolId id) { absent.erase(symbol(id)); });
    std::vector<std::string> labels(absent.size());
    std::ranges::transform(absent, labels.begin(), [&](Symbol missing) { return label_in_sentence(missing, *grid_); });
    if (!labels.empty()) {
        notes.push_back(fmt::format("--walls names {}, which the map does not have", listed_briefly(labels)));
    }
}

std::string quoted_list(std::vector<std::string> names, std::size_t most) {
    for (std::string& name : names) {
        name = fmt::format("\"{}\"", excerpt(name));
    }
    return listed_briefly(std::move(names), most);
}

std::string listed_briefly(std::vector<std::string> items, std::size_t most) {
    if (const std::size_t count = items.size(); count > most + 1) {
        items.resize(most);
        items.push_back(grouped(count - most) + " more");
    }
    return listed(items);
}

std::set<Symbol> symbols_named(std::string_view walls, SymbolKind kind) {
    std::set<Symbol> symbols;
    if (kind == SymbolKind::character) {
        for (const char32_t character : code_points(walls)) {
            symbols.insert(character);
        }
    } else if (!trimmed(walls).empty()) {
        for (const std::string_view part : split(walls, ',')) {
            const auto number = parse_real(part);
            if (!number) {
                refuse("--walls \"{}\" is not valid here: this map is made of numbers, so use numbers with commas, "
                       "such as 1,2,17",
                       excerpt(walls));
            }
            symbols.insert(*number);
        }
    }
    return symbols;
}

Imported apply_legend(SymbolGrid grid, const ImportOptions& options) {
    const std::size_t width = grid.width();
    check_map_size(static_cast<long long>(width), std::ssize(grid.rows));
    const Legend legend(grid, options);
    Imported imported{.document = {{Map(static_cast<int>(width), static_cast<int>(grid.rows.size()))}},
                      .format = grid.format,
                      .legend = legend.entries(),
                      .token_separator = grid.kind == SymbolKind::number ? "," : "",
                      .layers = grid.layers,
                      .notes = std::move(grid.notes)};
    if (const auto short_rows =
            std::ranges::count_if(grid.rows, [&](const SymbolRow& row) { return row.size() < width; })) {
        imported.notes.push_back(
            fmt::format("filled {} with floor", counted(static_cast<std::size_t>(short_rows), "short row")));
    }
    legend.add_notes(imported.notes, options.invert);
    imported.cell_size = grid.cell_size;
    imported.has_thin_objects = grid.has_thin_objects;
    imported.suits_game_legends = grid.kind == SymbolKind::character && !legend.is_plain();

    Scene& scene = imported.document.scene;
    for_each_cell(scene.map, [&](Cell cell) {
        const SymbolRow& row = grid.rows[static_cast<std::size_t>(cell.y)];
        const auto x = static_cast<std::size_t>(cell.x);
        const Meaning meaning = x < row.size() ? legend.meaning(row[x]) : Meaning::floor;
        if (meaning == Meaning::viewer) {
            scene.query.origin = imported.names_origin ? scene.query.origin : cell;
            imported.names_origin = true;
        } else {
            scene.map.set_opaque(cell, (meaning == Meaning::wall) != options.invert);
        }
    });
    if (!imported.names_origin) {
        scene.query.origin = default_origin(scene.map);
    }
    if (grid.kind == SymbolKind::character) {
        keep_characters(grid, legend, scene);
    }
    imported.warnings = warnings_about(grid, legend, scene.map, options);
    return imported;
}

} // namespace fovscope
