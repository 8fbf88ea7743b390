#include "lessons/claims.hpp"

#include "compare/difference.hpp"
#include "compare/one_way.hpp"
#include "lessons/change.hpp"
#include "support/text.hpp"
#include "timeline/event_text.hpp"

#include <nlohmann/json.hpp>

#include <algorithm>

namespace fovscope::lessons {
namespace {

std::vector<Cell> walls_crossed(const Map& map, const Stroke& line) {
    constexpr double graze = 1e-6; // less than this is a touch, not a crossing
    std::vector<Cell> walls;
    for_each_cell(map, [&](Cell cell) {
        if (map.opaque(cell) &&
            clipped(Segment{{line[0], line[1]}, {line[2], line[3]}}, map.geometry().bounds(cell).grown(-graze))) {
            walls.push_back(cell);
        }
    });
    return walls;
}

class Examination {
public:
    Examination(const Claim& claim, const Timeline& timeline) : claim_(claim), timeline_(timeline) {}

    void check_cells(const fov::Visibility& before) {
        const fov::Visibility& seen = timeline_.result();
        for (const Cell cell : claim_.visible) {
            seen.contains(cell) ? void() : fail("visible", fmt::format("{} is hidden", cell));
        }
        for (const Cell cell : claim_.hidden) {
            seen.contains(cell) ? fail("hidden", fmt::format("{} is visible", cell)) : void();
        }
        check_tally("sees", claim_.sees, {seen.begin(), seen.end()});
        const Difference change = difference(seen, before);
        check_tally("gains", claim_.gains, change.only_first);
        check_tally("loses", claim_.loses, change.only_second);
        const Scene& scene = timeline_.scene();
        check_tally("crosses", claim_.crosses, walls_crossed(scene.map, claim_.line));
        for (const Cell cell : claim_.seen_from) {
            if (!visible_cells(scene.map, looking_back(scene.query, cell)).contains(scene.query.origin)) {
                fail("seen_from", fmt::format("{} does not see the origin", cell));
            }
        }
        if (claim_.one_way) {
            Progress unwatched;
            OneWay found = one_way_sight(scene, seen, unwatched);
            found.see_unseen.insert(found.see_unseen.end(), found.cannot_see_back.begin(), found.cannot_see_back.end());
            check_tally("one_way", claim_.one_way, found.see_unseen);
        }
    }

    void check_run() {
        Step after = 0;
        for (const Pattern& pattern : claim_.happens) {
            const auto step = find_event(timeline_, pattern, after);
            if (!step) {
                fail("happens", fmt::format("no event after step {} is {}", after, pattern.fields->dump()));
                break;
            }
            after = *step;
        }
        if (const auto step = claim_.never ? find_event(timeline_, *claim_.never, 0) : std::nullopt) {
            fail("never", step_text(*step));
        }
        if (claim_.count) {
            std::size_t times = 0;
            for (Step step = 1; step <= timeline_.last(); ++step) {
                times += matches(*claim_.count, timeline_.at(step)) ? 1U : 0U;
            }
            times == claim_.times ? void() : fail("times", "it happens " + counted(times, "time"));
        }
    }

    void check_step(std::optional<Step> step) {
        if (!step) {
            fail("with", "the event that the page stops at no longer happens");
            return;
        }
        if (claim_.here && (*step == 0 || !matches(*claim_.here, timeline_.at(*step)))) {
            fail("here", step_text(*step));
        }
        if (claim_.next) {
            Step next = *step + 1;
            while (next <= timeline_.last() && kind_of(timeline_.at(next)) != claim_.next->kind) {
                ++next;
            }
            if (next > timeline_.last()) {
                fail("next", fmt::format("no {} follows step {}", claim_.next->kind, *step));
            } else if (!matches(*claim_.next, timeline_.at(next))) {
                fail("next", step_text(next));
            }
        }
    }

    [[nodiscard]] const std::vector<std::string>& faults() const { return faults_; }

private:
    void fail(std::string_view key, std::string_view truth) {
        faults_.push_back(fmt::format("{}.{}: {}", claim_.path, key, truth));
    }

    [[nodiscard]] std::string step_text(Step step) const {
        return step == 0 ? "step 0 has no event" : fmt::format("step {} is {}", step, event_json(timeline_.at(step)));
    }

    void check_tally(std::string_view key, const std::optional<Tally>& tally, const std::vector<Cell>& cells) {
        constexpr std::size_t most_listed = 12;
        if (!tally) {
            return;
        }
        const auto* named = std::get_if<std::vector<Cell>>(&*tally);
        if (named != nullptr ? !std::is_permutation(named->begin(), named->end(), cells.begin(), cells.end())
                             : std::get<std::size_t>(*tally) != cells.size()) {
            fail(key, "found " + counted(cells.size(), "cell") +
                          (cells.empty() || cells.size() > most_listed ? "" : ": " + listed(cells)));
        }
    }

    const Claim& claim_;
    const Timeline& timeline_;
    std::vector<std::string> faults_;
};

} // namespace

std::vector<std::string> faults_of(const Claim& claim, const RunPosition& position) {
    const Timeline other = claim.with ? run_of(changed({position.timeline.scene()}, *claim.with).scene) : Timeline{};
    Examination examination(claim, claim.with ? other : position.timeline);
    examination.check_cells(position.timeline.result());
    examination.check_run();
    if (claim.here || claim.next) {
        examination.check_step(claim.with ? find_anchor(other, position.stop) : position.step);
    }
    return examination.faults();
}

} // namespace fovscope::lessons
