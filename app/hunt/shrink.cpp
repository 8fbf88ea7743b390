#include "compare/paths.hpp"
#include "hunt/fault_check.hpp"
#include "hunt/random_maps.hpp"
#include "scene/edits.hpp"

namespace fovscope {
namespace {

class Shrinker {
public:
    Shrinker(Counterexample& find, const Retest& retest) : find_(find), retest_(retest) {}

    void run() {
        crop();
        for (bool shrunk = true; shrunk;) {
            shrunk = drop_lights();
            shrunk = drop_walls() || shrunk;
            shrunk = drop_lines(&Cell::x) || shrunk;
            shrunk = drop_lines(&Cell::y) || shrunk;
            shrunk = shrunk || trim_edges();
        }
    }

private:
    bool attempt(const Scene& scene, Cell witness) {
        std::optional<Counterexample> smaller = retest_(scene, clamped(scene.map, witness));
        if (smaller) {
            find_ = std::move(*smaller);
        }
        return smaller.has_value();
    }

    /// Tries the map of that size whose cells come from `source_of`, with the origin and the witness at `place_of`.
    template <class Source, class Placing> bool attempt_part(Cell size, Source source_of, Placing place_of) {
        Scene part{Map(size.x, size.y), find_.scene.query};
        for_each_cell(part.map, [&](Cell cell) { part.map.set_opaque(cell, find_.scene.map.opaque(source_of(cell))); });
        part.query.origin = clamped(part.map, place_of(part.query.origin));
        for (fov::Light& light : part.query.lights) {
            light.cell = clamped(part.map, place_of(light.cell));
        }
        return attempt(part, place_of(witness_of(find_)));
    }

    /// Most faults lie between the origin and the witness, and one run then does the work of many. On a large map,
    /// where taking rows away one by one is slow, ever wider margins are tried too.
    void crop() {
        constexpr std::size_t large = 10'000;
        const CellBox map = CellBox::of(find_.scene.map);
        const CellBox ends = CellBox::between(find_.scene.query.origin, witness_of(find_));
        for (int margin = 0; margin == 0 || map.area() > large; margin = 2 * margin + 1) {
            const CellBox wider = ends.grown(margin);
            const CellBox part{clamped(find_.scene.map, wider.first), clamped(find_.scene.map, wider.last)};
            if (part == map || attempt_crop(part)) {
                return;
            }
        }
    }

    bool attempt_crop(CellBox part) {
        return attempt_part(
            part.size(), [=](Cell cell) { return cell + part.first; }, [=](Cell cell) { return cell - part.first; });
    }

    /// Where the map's size aims the rays, a fault can vanish when one row goes and come back when several do.
    bool trim_edges() {
        constexpr int most_trimmed = 8;
        const CellBox map = CellBox::of(find_.scene.map);
        const CellBox ends = CellBox::between(find_.scene.query.origin, witness_of(find_));
        const Cell spare = map.size() - ends.size();
        for (int rows = std::min(spare.y, most_trimmed); rows >= 0; --rows) {
            for (int columns = std::min(spare.x, most_trimmed); columns >= 0 && rows + columns > 1; --columns) {
                const Cell first{std::min(columns, ends.first.x), std::min(rows, ends.first.y)};
                if (attempt_crop({first, map.last + first - Cell{columns, rows}})) {
                    return true;
                }
            }
        }
        return false;
    }

    bool drop_lights() {
        const std::size_t before = find_.scene.query.lights.size();
        for (auto index = static_cast<std::ptrdiff_t>(before) - 1; index >= 0; --index) {
            Scene darker = find_.scene;
            darker.query.lights.erase(darker.query.lights.begin() + index);
            attempt(darker, witness_of(find_));
        }
        return find_.scene.query.lights.size() < before;
    }

    bool drop_walls() {
        bool dropped = false;
        for (std::size_t run = walls_of(find_.scene.map).size(); run > 0; run = run == 1 ? 0 : (run + 2) / 3) {
            const std::vector<Cell> walls = walls_of(find_.scene.map);
            for (std::size_t first = 0; first < walls.size(); first += run) {
                Scene fewer = find_.scene;
                for (std::size_t index = first; index < std::min(first + run, walls.size()); ++index) {
                    fewer.map.set_opaque(walls[index], false);
                }
                dropped = attempt(fewer, witness_of(find_)) || dropped;
            }
        }
        return dropped;
    }

    /// Tries to take away each column, if the axis is x, or else each row. On a large map many go at a time.
    bool drop_lines(int Cell::* axis) {
        constexpr int most_single_lines = 32;
        const auto lines = [&] { return find_.scene.map.size().*axis; };
        const auto shifted = [=](int from, int by) {
            return [=](Cell cell) {
                cell.*axis += cell.*axis >= from ? by : 0;
                return cell;
            };
        };
        bool dropped = false;
        for (int run = lines() > most_single_lines ? lines() / 2 : 1; run > 0; run /= 2) {
            for (int line = lines() - run; line >= 0 && lines() > run; line -= run) {
                dropped = attempt_part(shifted(0, -run)(find_.scene.map.size()), shifted(line, run),
                                       shifted(line + run, -run)) ||
                          dropped;
            }
        }
        return dropped;
    }

    Counterexample& find_;
    const Retest& retest_;
};

} // namespace

void shrink(Counterexample& find, const Retest& retest) {
    Shrinker(find, retest).run();
}

} // namespace fovscope
