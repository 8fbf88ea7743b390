// Checks one map for the fault that a hunt is after.
#pragma once

#include "hunt/hunt.hpp"

#include <functional>
#include <vector>

namespace fovscope {

/// The tested code failed on a scene, which may mirror the one being checked or have another origin.
class FailedOn : public FovFailure {
public:
    FailedOn(const FovFailure& failure, Scene where) : FovFailure(failure), scene(std::move(where)) {}

    Scene scene;
};

/// As they stand in a sentence.
struct SideNames {
    std::string tested;
    std::string other;
};

/// Each test finds nothing for an origin in a wall, and throws FailedOn if the tested code fails.
class FaultCheck final : private FovUnderTest {
public:
    /// `before_run` is called ahead of each run of the tested code, and may throw to stop.
    FaultCheck(const HuntRequest& request, FovUnderTest& tested, SideNames names, std::function<void()> before_run);

    /// Nothing for a hunt for a difference.
    [[nodiscard]] const Property* property() const;

    std::optional<Counterexample> from_origin(const Scene& scene);
    std::optional<Counterexample> from_anywhere(const Scene& scene);

    /// Symmetry between the origin and one cell, in two runs.
    std::optional<Counterexample> both_ways(const Scene& scene, Cell cell);

    /// A difference at that cell, or else at the nearest. This test alone allows an origin in a wall.
    std::optional<Counterexample> differs(const Scene& scene, std::optional<Cell> at = {});

    /// Whether the tested code fails on the scene in that way. Does not throw FailedOn.
    std::optional<Counterexample> fails(const Scene& scene, FovFailure::Kind kind);

private:
    CellSet compute(const Map& map, const fov::Query& query) override;

    const HuntRequest& request_;
    FovUnderTest& tested_;
    SideNames names_;
    std::function<void()> before_run_;
    LibraryFov other_;
    Progress unwatched_;
    Map remembered_map_{1, 1};
    std::vector<std::pair<fov::Query, CellSet>> remembered_;
};

} // namespace fovscope
