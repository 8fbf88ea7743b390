// Events are what gets drawn, so what each one holds must be true of the map. event_checks/ has the geometry.
#include "checks.hpp"
#include "event_checks/trace.hpp"

#include <bitset>
#include <map>

namespace {

using namespace checks;
using namespace fixtures;

ALGORITHM_SUITE(Events);

/// For each kind of event that has a cell, the octants in which it came up.
class OctantsByKind {
public:
    void add(const fov::Event& event, fov::Cell origin) {
        std::visit([&](const auto& step) { add_step(step, origin); }, event);
    }

    [[nodiscard]] bool whole() const {
        return std::all_of(octants_.begin(), octants_.end(), [](const auto& entry) { return entry.second.all(); });
    }

    void expect_all() const {
        EXPECT_TRUE(octants_.contains(fov::event::Reveal::kind));
        for (const auto& [kind, octants] : octants_) {
            EXPECT_TRUE(octants.all()) << kind << " was checked only in the octants " << octants;
        }
    }

private:
    template <class Kind> void add_step(const Kind& step, fov::Cell origin) {
        // A copied fault may act in some octants alone.
        if constexpr (requires { step.cell; } && !requires { Kind::fault; }) {
            if (step.cell == origin) {
                return; // it lies in no octant
            }
            const auto [x, y] = step.cell - origin;
            octants_[Kind::kind].set((x < 0 ? 1U : 0U) + (y < 0 ? 2U : 0U) + (x * x < y * y ? 4U : 0U));
        }
    }

    std::map<std::string_view, std::bitset<8>> octants_;
};

testing::AssertionResult events_are_true(const fov::Grid& grid, const fov::Query& query, OctantsByKind& coverage) {
    std::vector<fov::Event> events;
    fov::Visibility seen;
    fov::compute(grid, query, seen, [&](const fov::Event& event) {
        events.push_back(event);
        coverage.add(event, query.origin);
    });
    try {
        event_checks::Trace trace(grid, query, std::move(events));
        trace.expect(fov::event::Reveal{query.origin});
        event_checks::Registration::of(query.algorithm)(trace);
        trace.require(trace.ended(), "no event should follow");
    } catch (const std::runtime_error& error) {
        return testing::AssertionFailure() << error.what() << '\n' << described(grid, query);
    }
    return testing::AssertionSuccess();
}

TEST_P(Events, AgreeWithTheGeometryInEveryOctant) {
    std::mt19937 random(16);
    OctantsByKind coverage;
    for (int round = 0; round < 300 || (round < 20'000 && !coverage.whole()); ++round) {
        const fov::Grid grid = random_grid(random, between(random, 1, 13), between(random, 1, 13), round % 40);
        fov::Query query = awkward_query(random, grid, GetParam());
        if (round % 10 == 9) {
            query.radius = between(random, 2, 6) / 2.0;
        }
        // shadow_faults_test.cpp has the events of these two algorithms' faults.
        if (GetParam() == fov::Algorithm::shadowcast || GetParam() == fov::Algorithm::symmetric) {
            query = without_faults(query);
        }
        for (int count = between(random, -4, 3); count > 0; --count) {
            query.lights.push_back({random_cell(random, grid), between(random, 0, 10) / 2.0});
        }
        ASSERT_TRUE(events_are_true(grid, query, coverage));
    }
    coverage.expect_all();
}

} // namespace
