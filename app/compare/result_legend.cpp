// Every field of view has the origin and nearly always the cells beside it, has little that lies in a wall's shadow,
// and ends where its range does. So the symbol round the origin is the seen floor, and another symbol is hidden only if
// it lies as darkness does. Water, grass and monsters do not.
#include "compare/result_legend.hpp"

#include "compare/paths.hpp"
#include "formats/parsing/text_encoding.hpp"

#include <algorithm>
#include <array>
#include <cassert>
#include <limits>
#include <tuple>

namespace fovscope {
namespace {

/// The distance by each shape of range: a circle's, a square's and a diamond's.
using Distances = std::array<int, 3>;

struct SymbolUse {
    Symbol symbol = 0;
    std::string text{};
    int on_walls = 0;
    int on_floor = 0;
    bool on_origin = false;
    int beside_origin = 0; ///< floor cells only
    int as_on_map = 0;     ///< cells for which the map has this very symbol
    int shaded = 0;        ///< floor cells in a wall's shadow
    int unexpected = 0;    ///< cells in a shadow, or outside the scene's range or arc
    int behind_others = 0; ///< floor cells that light could reach only across other symbols
    int before_seen = 0;   ///< cells with the seen floor right behind them, which a shadow seldom has
    int lit_walls = 0;     ///< walls next to seen floor
    int dark_walls = 0;    ///< walls that no algorithm would show with that floor
    int shaded_walls = 0;  ///< walls in the shadow of others
    Distances nearest{std::numeric_limits<int>::max(), max_map_side, 2 * max_map_side};
    Distances furthest{};
    bool hidden = false;

    [[nodiscard]] int count() const { return on_walls + on_floor; }
    [[nodiscard]] bool on_both() const { return on_walls > 0 && on_floor > 0; }
    [[nodiscard]] bool lies_like_shadow() const { return 2 * before_seen <= count(); }
};

/// One step away from the origin, along the nearest of the eight directions.
Cell step_outwards(Cell offset) {
    const auto step = [](int along, int across) {
        return 2 * std::abs(along) < std::abs(across) ? 0 : std::clamp(along, -1, 1);
    };
    return {step(offset.x, offset.y), step(offset.y, offset.x)};
}

class LegendFinder {
public:
    LegendFinder(const SymbolGrid& printout, const Scene& scene)
        : printout_(printout), map_(scene.map), origin_(scene.query.origin),
          drawn_(printout.kind == SymbolKind::character),
          unshaded_(visible_cells(map_, {origin_, fov::Algorithm::permissive})) {
        for (const Symbol symbol : printout.table.symbols()) {
            uses_.push_back({symbol});
            drawn_ ? append_utf8(uses_.back().text, static_cast<char32_t>(symbol)) : void();
        }
        const fov::Query& query = scene.query;
        const fov::Visibility expected =
            visible_cells(map_, {origin_, fov::Algorithm::permissive, query.radius, query.shape, query.arc});
        for_each_cell(map_, [&](Cell cell) { count_use(cell, expected); });
        for (SymbolUse& use : uses_) {
            if (use.count() > 0 && !marks_viewer(use)) {
                used_.push_back(&use);
                all_shaded_ += use.shaded;
            }
        }
    }

    ResultLegend legend() {
        const bool literal = is_as_compute_prints();
        is_mask_ = !drawn_ || (!literal && used_.size() <= 2);
        for (SymbolUse* use : used_) {
            use->hidden = literal && use->symbol == '-';
        }
        const std::optional<Symbol> doubt = literal ? std::nullopt : judge_floor();
        const bool shows_every_wall = judge_walls(literal);
        ResultLegend legend{
            cells_where(map_, [this](Cell cell) { return is_seen(cell); }), {}, {}, doubt, is_mask_, shows_every_wall};
        for (const SymbolUse* use : used_) {
            if (use->hidden) {
                legend.hidden.push_back(use->symbol);
            } else if (drawn_ && use->on_floor > 0 && use != seen_floor_ && !is_thing(*use) && !is_terrain(*use)) {
                legend.scenery.push_back(use->symbol);
            }
        }
        return legend;
    }

private:
    [[nodiscard]] SymbolId id_at(Cell cell) const {
        return printout_.rows[static_cast<std::size_t>(cell.y)][static_cast<std::size_t>(cell.x)];
    }

    void count_use(Cell cell, const fov::Visibility& expected) {
        SymbolUse& use = uses_[id_at(cell)];
        const Cell offset = cell - origin_;
        use.on_origin = use.on_origin || cell == origin_;
        use.as_on_map += map_.symbol_text(cell) == use.text ? 1 : 0;
        use.unexpected += expected.contains(cell) ? 0 : 1;
        if (map_.opaque(cell) && cell != origin_) {
            ++use.on_walls;
            use.shaded_walls += unshaded_.contains(cell) ? 0 : 1;
            return;
        }
        ++use.on_floor;
        use.beside_origin += ring_of(offset) == 1 ? 1 : 0;
        use.shaded += unshaded_.contains(cell) ? 0 : 1;
        const Cell before = cell - step_outwards(offset);
        use.behind_others += ring_of(offset) > 1 && !map_.opaque(before) && id_at(before) != id_at(cell) ? 1 : 0;
        const Distances distances{length_squared(offset), ring_of(offset), std::abs(offset.x) + std::abs(offset.y)};
        for (std::size_t shape = 0; shape < distances.size(); ++shape) {
            use.nearest[shape] = std::min(use.nearest[shape], distances[shape]);
            use.furthest[shape] = std::max(use.furthest[shape], distances[shape]);
        }
    }

    template <class Test> [[nodiscard]] bool any_use(Test test) const {
        return std::ranges::any_of(used_, [&](const SymbolUse* use) { return test(*use); });
    }

    [[nodiscard]] bool is_one_of(const SymbolUse& use, std::u32string_view characters) const {
        return drawn_ && is_among(use.symbol, characters);
    }

    /// The symbols that mean "hidden" unless they are plainly the floor.
    [[nodiscard]] bool is_blank(const SymbolUse& use) const {
        const bool is_wall =
            use.symbol == '-' && use.on_floor == 0 && std::ranges::any_of(uses_, [](const SymbolUse& other) {
                return other.symbol == '|' || (other.symbol == ' ' && other.on_floor > 0);
            });
        return drawn_ ? is_among(use.symbol, U" -") && !is_wall : use.symbol <= 0;
    }

    /// The symbols that often mean "hidden", but can also be items or terrain.
    [[nodiscard]] bool is_fog(const SymbolUse& use) const { return is_one_of(use, U"?%_xX0░▒▓"); }

    [[nodiscard]] bool is_plain_floor(const SymbolUse& use) const { return is_one_of(use, U".·") && use.on_walls == 0; }

    /// Water and grass, as roguelikes draw them.
    [[nodiscard]] bool is_scenery(const SymbolUse& use) const { return is_one_of(use, U"~≈\",") && use.on_walls == 0; }

    [[nodiscard]] bool is_terrain(const SymbolUse& use) const {
        return is_plain_floor(use) || (use.as_on_map == use.count() && !is_blank(use));
    }

    /// A monster or an item, which says nothing of what is seen round it.
    [[nodiscard]] bool is_thing(const SymbolUse& use) const {
        const bool is_letter = use.text.size() == 1 && (use.text[0] | 0x20) >= 'a' && (use.text[0] | 0x20) <= 'z';
        const bool is_scattered = use.count() <= 2 || 2 * (use.behind_others + use.beside_origin) > use.count();
        return !is_mask_ && use.on_walls == 0 && &use != seen_floor_ && !is_blank(use) && !is_terrain(use) &&
               ((is_letter && !is_fog(use) && is_scattered) || (use.count() <= 2 && use.shaded < use.count()));
    }

    /// A table of distances has 0 on the origin, and numbers below 0 for what is hidden.
    [[nodiscard]] bool marks_viewer(const SymbolUse& use) const {
        const bool is_distance = !drawn_ && use.symbol == 0 && std::ranges::min(printout_.table.symbols()) < 0;
        return use.count() == 1 && (is_one_of(use, U"@") || (use.on_origin && (!is_blank(use) || is_distance)));
    }

    /// With `#` and `.` alone, and those not where the map has them, it is a mask instead.
    [[nodiscard]] bool is_as_compute_prints() const {
        const auto is_out_of_place = [](const SymbolUse& use) {
            return use.symbol == '#' && use.on_floor > use.on_walls + 2;
        };
        const bool is_mask = used_.size() == 2 && !any_use([](const SymbolUse& use) { return use.symbol == '-'; }) &&
                             ((used_[0]->on_both() && used_[1]->on_both()) || any_use(is_out_of_place));
        return is_one_of(uses_[id_at(origin_)], U"@") && !is_mask &&
               !any_use([this](const SymbolUse& use) { return !is_one_of(use, U"#.-"); });
    }

    /// How much speaks for the symbol's being the seen floor. A cell beside the origin counts 2.
    [[nodiscard]] double likelihood(const SymbolUse& use) const {
        const bool has_wall_symbol = any_use([](const SymbolUse& other) { return other.on_floor == 0; });
        const bool is_mark = is_one_of(use, U"*+") && use.count() > 2 && !is_terrain(use);
        const double convention = is_mark ? 8 : is_plain_floor(use) ? 2 : is_blank(use) ? -6 : is_fog(use) ? -4 : 0;
        return convention + 2 * use.beside_origin + (use.on_origin ? 12 : 0) - std::min(use.behind_others, 8) -
               std::min(40.0 * use.shaded / use.on_floor + (use.shaded == all_shaded_ ? use.shaded : 0), 20.0) -
               6.0 * use.unexpected / use.count() - (use.on_both() && has_wall_symbol && !is_mark ? 4 : 0);
    }

    /// Finds the seen floor, and which other symbols on floor are hidden. Returns one that is nearly as likely to be
    /// seen.
    std::optional<Symbol> judge_floor() {
        std::vector<SymbolUse*> candidates;
        for (SymbolUse* use : used_) {
            if (use->on_origin || use->beside_origin > 0 || is_plain_floor(*use)) {
                candidates.push_back(use);
            }
        }
        std::ranges::sort(candidates, {}, [this](const SymbolUse* use) {
            return std::tuple(is_thing(*use) && use->count() <= 2, -likelihood(*use), use->symbol);
        });
        const auto chosen = std::ranges::find_if(candidates, [this](const SymbolUse* use) { return try_as_seen(use); });
        if (chosen == candidates.end()) {
            try_as_seen(nullptr);
            return std::nullopt;
        }
        for (const SymbolUse* use : used_) {
            const bool is_close = std::ranges::count(candidates, use) > 0 && !is_blank(*use) &&
                                  likelihood(*use) > likelihood(**chosen) - 4;
            if (use->hidden && (is_close || (!drawn_ && is_blank(**chosen)))) {
                return use->symbol;
            }
        }
        return std::nullopt;
    }

    /// Judges the other symbols as if this one were the seen floor. Returns whether that makes sense.
    bool try_as_seen(const SymbolUse* seen_floor) {
        seen_floor_ = seen_floor;
        for (SymbolUse* use : used_) {
            use->before_seen = 0;
        }
        for_each_cell(map_, [this](Cell cell) {
            const Cell behind = cell + step_outwards(cell - origin_);
            uses_[id_at(cell)].before_seen += map_.contains(behind) && &uses_[id_at(behind)] == seen_floor_ ? 1 : 0;
        });
        const auto is_judged = [this](const SymbolUse& use) {
            return use.on_floor > 0 && &use != seen_floor_ && !is_thing(use);
        };
        const auto hides_any = [this] { return any_use([](const SymbolUse& use) { return use.hidden; }); };
        for (SymbolUse* use : used_) {
            use->hidden = is_judged(*use) && is_plainly_hidden(*use);
        }
        const bool first = !hides_any();
        for (SymbolUse* use : used_) {
            use->hidden = use->hidden || (is_judged(*use) && is_probably_hidden(*use, first));
        }
        if (seen_floor == nullptr || !is_blank(*seen_floor)) {
            return true;
        }
        // A blank is the floor only if something else is the darkness, or if there is none.
        const bool is_clear =
            seen_floor->symbol == ' ' && !is_mask_ && seen_floor->on_walls == 0 && seen_floor->shaded == 0;
        return drawn_ ? seen_floor->symbol == ' ' && (hides_any() || is_clear ||
                                                      (is_mask_ && seen_floor->as_on_map == 0 && seen_floor->on_origin))
                      : hides_any() && seen_floor->on_origin;
    }

    /// Whether the program marks what is seen on top of its whole map, so that bare terrain is hidden.
    [[nodiscard]] bool may_be_marked() const { return seen_floor_ != nullptr && !is_terrain(*seen_floor_); }

    [[nodiscard]] bool is_plainly_hidden(const SymbolUse& use) const {
        const bool outweighs_floor =
            seen_floor_ != nullptr && !is_terrain(use) && !is_scenery(use) && use.shaded > 2 &&
            1.0 * use.shaded / use.on_floor > 4.0 * (seen_floor_->shaded + 1) / seen_floor_->on_floor;
        const bool fills_shadows = 2 * use.shaded >= use.on_floor || 2 * use.shaded > all_shaded_ || outweighs_floor;
        if (!drawn_ && !is_blank(use)) { // Some games give remembered cells a number of their own.
            return seen_floor_ != nullptr && use.on_floor > 2 && fills_shadows && 10 * seen_floor_->shaded < use.shaded;
        }
        return is_blank(use) || (fills_shadows && (!is_terrain(use) || may_be_marked()));
    }

    /// Where there are no shadows to go by. `first` says that no symbol is plainly hidden.
    [[nodiscard]] bool is_probably_hidden(const SymbolUse& use, bool first) const {
        if (seen_floor_ == nullptr) {
            return drawn_ && !is_terrain(use) && (is_fog(use) || use.on_both());
        }
        if (is_terrain(use)) {
            return may_be_marked() && !is_scenery(*seen_floor_) && use.lies_like_shadow();
        }
        if (!drawn_) {
            return first && is_blank(*seen_floor_) && use.lies_like_shadow();
        }
        const bool is_out_of_range = use.count() > 3 && 5 * use.unexpected >= 4 * use.count();
        const bool is_beyond_seen = use.nearest[0] > seen_floor_->furthest[0] ||
                                    use.nearest[1] > seen_floor_->furthest[1] ||
                                    use.nearest[2] > seen_floor_->furthest[2];
        return (is_mask_ && !is_plain_floor(*seen_floor_)) ||
               (use.lies_like_shadow() && (is_out_of_range || (use.on_both() && is_fog(use)) ||
                                           (first && (use.on_both() || is_beyond_seen || is_fog(use)))));
    }

    [[nodiscard]] bool is_marked() const {
        return any_use([this](const SymbolUse& use) { return use.hidden && use.on_floor > 0 && is_terrain(use); });
    }

    [[nodiscard]] bool has_seen_floor_within(Cell cell, int steps) const {
        const Progress unwatched;
        return find_cell(box_around(map_, cell, steps), unwatched,
                         [this](Cell other) {
                             return other == origin_ || (!map_.opaque(other) && !uses_[id_at(other)].hidden);
                         })
            .has_value();
    }

    void count_lit_walls() {
        for_each_cell(map_, [this](Cell cell) {
            if (SymbolUse& use = uses_[id_at(cell)]; map_.opaque(cell) && use.on_floor == 0) {
                const bool lit = has_seen_floor_within(cell, 1);
                use.lit_walls += lit ? 1 : 0;
                use.dark_walls += !lit && (!unshaded_.contains(cell) || !has_seen_floor_within(cell, 2)) ? 1 : 0;
            }
        });
    }

    /// Whether seen walls have a mark, the floor's or one of their own, so that a wall without it is hidden.
    [[nodiscard]] bool lacks_wall_mark(const SymbolUse& use) const {
        if (drawn_ && seen_floor_ != nullptr && seen_floor_->on_both()) {
            return is_mask_ || !is_one_of(*seen_floor_, U".·");
        }
        return is_marked() && is_terrain(use) && any_use([&](const SymbolUse& other) {
                   return other.on_floor == 0 && !is_terrain(other) && !is_one_of(other, U"+'") &&
                          other.dark_walls == 0;
               });
    }

    /// Judges the symbols that stand only on walls. Returns whether walls are drawn whether or not they are seen.
    bool judge_walls(bool literal) {
        count_lit_walls();
        const SymbolUse* main_wall = nullptr;
        for (SymbolUse* use : used_) {
            if (use->on_floor == 0) {
                use->hidden = is_blank(*use) || is_one_of(*use, U"?") || lacks_wall_mark(*use);
                const bool is_main = !use->hidden && (main_wall == nullptr || use->lit_walls > main_wall->lit_walls);
                main_wall = is_main ? use : main_wall;
            }
        }
        const auto hides_walls = [this] {
            return any_use([](const SymbolUse& use) { return use.hidden && use.on_walls > 0; });
        };
        const bool hides_floor = any_use([](const SymbolUse& use) { return use.hidden; });
        // Some algorithms do show a wall that has no seen floor beside it, so what `compute` could have printed needs
        // two.
        if (main_wall != nullptr && hides_floor && !hides_walls() &&
            (literal ? main_wall->dark_walls > 1 : main_wall->dark_walls > 0 || main_wall->shaded_walls > 1)) {
            return true;
        }
        for (SymbolUse* use : used_) { // Remembered walls often have a symbol of their own.
            if (!literal && use->on_floor == 0 && use != main_wall && 3 * use->dark_walls >= use->count()) {
                use->hidden = use->hidden || use->dark_walls > 1 || is_fog(*use);
            }
        }
        return main_wall != nullptr && is_marked() && !hides_walls();
    }

    /// Where marks lie on the whole map, a monster hides the mark or its absence, so the cell before it decides.
    [[nodiscard]] bool is_seen(Cell cell) const {
        const SymbolUse& use = uses_[id_at(cell)];
        if (cell == origin_ || use.hidden || !is_thing(use) || !is_marked()) {
            return !use.hidden;
        }
        const Cell before = cell - step_outwards(cell - origin_);
        return unshaded_.contains(cell) && !uses_[id_at(before)].hidden;
    }

    const SymbolGrid& printout_;
    const Map& map_;
    Cell origin_;
    bool drawn_;
    fov::Visibility unshaded_;     ///< what a generous algorithm sees at any distance
    std::vector<SymbolUse> uses_;  ///< by SymbolId
    std::vector<SymbolUse*> used_; ///< those that are on the map, but for the viewer's own
    int all_shaded_ = 0;
    bool is_mask_ = false;
    const SymbolUse* seen_floor_ = nullptr;
};

} // namespace

ResultLegend legend_of_result(const SymbolGrid& printout, const Scene& scene, Numbers numbers) {
    assert(std::ssize(printout.rows) == scene.map.height() && std::ssize(printout.rows[0]) == scene.map.width());
    constexpr std::size_t most_states = 4; // More numbers than that are levels of light, or distances.
    const std::vector<Symbol>& symbols = printout.table.symbols();
    if (printout.kind == SymbolKind::character || (numbers == Numbers::judged && symbols.size() <= most_states)) {
        return LegendFinder(printout, scene).legend();
    }
    const auto at = [&](Cell cell) {
        return printout.at(static_cast<std::size_t>(cell.x), static_cast<std::size_t>(cell.y));
    };
    const bool is_distance = std::ranges::min(symbols) < 0 && at(scene.query.origin) == 0;
    return {.seen = cells_where(scene.map,
                                [&](Cell cell) { return at(cell) > 0 || (is_distance && cell == scene.query.origin); }),
            .is_mask = true};
}

} // namespace fovscope
