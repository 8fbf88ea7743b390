// Checks one map for the fault that a hunt is after, and shrinks a map that has it.
#pragma once

#include "hunt/hunt.hpp"

#include <functional>
#include <vector>

namespace fovscope {

/// The tested code failed on this scene, which may be a mirror image of the one being checked or have another origin.
class FailedOn : public FovFailure {
public:
    FailedOn(const FovFailure& failure, Scene where) : FovFailure(failure), scene(std::move(where)) {}

    Scene scene;
};

/// What the explanation calls the tested code, and the algorithm that it is compared with.
struct SideNames {
    std::string tested;
    std::string other;
};

/// Each test finds nothing for an origin in a wall, and throws FailedOn if the tested code fails.
class FaultCheck final : private FovUnderTest {
public:
    /// `before_run` is called ahead of each run of the tested code, and may throw to stop.
    FaultCheck(const HuntRequest& request, FovUnderTest& tested, SideNames names, std::function<void()> before_run);

    /// The property to break. It is null in a hunt for a difference.
    [[nodiscard]] const Property* property() const;

    std::optional<Counterexample> from_origin(const Scene& scene);
    std::optional<Counterexample> from_anywhere(const Scene& scene);

    /// Checks symmetry between the origin and one cell, which takes only two runs.
    std::optional<Counterexample> both_ways(const Scene& scene, Cell cell);

    /// Looks for a difference at the given cell, or else for the nearest one. Only this test allows an origin in a
    /// wall.
    std::optional<Counterexample> differs(const Scene& scene, std::optional<Cell> at = {});

    /// Whether the tested code fails on the scene in that way. Does not throw FailedOn.
    std::optional<Counterexample> fails(const Scene& scene, FovFailure::Kind kind);

private:
    CellSet compute(const Scene& scene) override;
    bool sees(const Map& map, const fov::Query& query, Cell cell) override;

    const HuntRequest& request_;
    FovUnderTest& tested_;
    SideNames names_;
    std::function<void()> before_run_;
    Progress unwatched_;
    Map remembered_map_{1, 1};
    std::vector<std::pair<fov::Query, CellSet>> remembered_;
};

/// Returns the fault on a smaller scene, if it still has one. The cell is where the earlier find's witness now lies.
using Retest = std::function<std::optional<Counterexample>(const Scene&, Cell)>;

/// Takes away rows, columns, walls and lights while `retest` still finds something, until none can go.
/// `find` is the smallest so far at every moment, so `retest` may throw to stop.
void shrink(Counterexample& find, const Retest& retest);

} // namespace fovscope
