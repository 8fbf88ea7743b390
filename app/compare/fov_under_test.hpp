// The field of view under test: one of ours, or the user's program.
#pragma once

#include "scene/document.hpp"

#include <cstdint>

namespace fovscope {

class FovUnderTest {
public:
    FovUnderTest() = default;
    FovUnderTest(const FovUnderTest&) = delete;
    FovUnderTest& operator=(const FovUnderTest&) = delete;
    virtual ~FovUnderTest() = default;

    virtual CellSet compute(const Map& map, const fov::Query& query) = 0;

    /// The same answer for one cell, which may be cheaper.
    virtual bool sees(const Map& map, const fov::Query& query, Cell cell) { return compute(map, query).contains(cell); }

    /// Roughly how many cells `sees` has gone through. It is counted, not timed, so that limits are repeatable.
    [[nodiscard]] virtual std::uint64_t work() const { return 0; }
};

/// The algorithm that each query names. For one thread.
class LibraryFov final : public FovUnderTest {
public:
    CellSet compute(const Map& map, const fov::Query& query) override;
    bool sees(const Map& map, const fov::Query& query, Cell cell) override;
    [[nodiscard]] std::uint64_t work() const override { return work_; }

private:
    fov::Visibility seen_;
    std::uint64_t work_ = 0;
};

/// Whether the range does more than cut the result. It can shape an algorithm's rays, and libtcod touches up past it.
bool depends_on_range(const fov::Query& query);

CellSet as_cell_set(const Map& map, const fov::Visibility& seen);

} // namespace fovscope
