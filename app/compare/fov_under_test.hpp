// The field of view under test: one of ours, or the user's program.
#pragma once

#include "scene/document.hpp"

#include <cstdint>
#include <limits>

namespace fovscope {

class FovUnderTest {
public:
    FovUnderTest() = default;
    FovUnderTest(const FovUnderTest&) = delete;
    FovUnderTest& operator=(const FovUnderTest&) = delete;
    virtual ~FovUnderTest() = default;

    virtual CellSet compute(const Scene& scene) = 0;

    /// The same answer for one cell, which may be cheaper.
    virtual bool sees(const Map& map, const fov::Query& query, Cell cell) {
        return compute({map, query}).contains(cell);
    }

    /// How much work a search for one-way sight may spend on it, in cells gone through.
    [[nodiscard]] virtual std::uint64_t work_limit() const { return std::numeric_limits<std::uint64_t>::max(); }
};

/// This is enough for any 80×50 map, and takes a few seconds. Work is counted, not timed, so that limits are
/// repeatable.
inline constexpr std::uint64_t one_way_budget = 200'000'000;

/// Runs the algorithm that each query names. Only one thread may use it at a time.
class LibraryFov final : public FovUnderTest {
public:
    CellSet compute(const Scene& scene) override;
    bool sees(const Map& map, const fov::Query& query, Cell cell) override { return fovscope::sees(map, query, cell); }
    [[nodiscard]] std::uint64_t work_limit() const override { return one_way_budget; }

private:
    fov::Visibility seen_;
};

/// Whether the range does more than crop the result: it aims the rays of some algorithms, and libtcod lights some walls
/// beyond it.
bool depends_on_range(const fov::Query& query);

CellSet as_cell_set(const Map& map, const fov::Visibility& seen);

} // namespace fovscope
