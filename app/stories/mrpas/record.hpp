// The state of a run of mrpas at any step, folded once from its events.
#pragma once

#include "stories/common/sector.hpp"
#include "timeline/lifetimes.hpp"

namespace fovscope::mrpas {

/// A shadow of the list, or the dark from the axis to the edge, or the angles of one wall.
struct Shadow {
    static constexpr int edge = fov::event::TieRounded::the_edge;

    int index = edge;
    int along = 0; ///< the row of the wall that began it
    fov::Slope low;
    fov::Slope high;
};

struct OctantRecord {
    Sector sector;
    Step end = 0;
    std::vector<std::pair<Step, Shadow>> walls{}; ///< those that cast, widened or moved something
    Lifetimes<Shadow> list{};
};

/// The octant, row, cell and list of shadows at one step.
struct ScanState {
    const OctantRecord* octant = nullptr;
    EventAt<fov::event::AngleRow> row{};
    EventAt<fov::event::ThreeAngles> visit{};
    std::vector<Shadow> list{};  ///< the edge and then the shadows, so shadow number n is at n
    std::optional<int> tested{}; ///< the index of the shadow, or the edge, that the step is about

    [[nodiscard]] const Shadow& shadow(int index) const { return list.at(static_cast<std::size_t>(index) + 1); }
    [[nodiscard]] fov::Slope edge() const { return list.front().high; }
};

class Record {
public:
    explicit Record(const Timeline& timeline);

    [[nodiscard]] const std::deque<OctantRecord>& octants() const { return octants_; }

    /// The state has no octant at a step that lies in none.
    [[nodiscard]] ScanState at(Step step) const;

private:
    const Timeline& timeline_;
    std::deque<OctantRecord> octants_;
};

} // namespace fovscope::mrpas
