// Sealed diagonals for any algorithm. The algorithm scans a copy of the map in which each plug, the floor just behind
// two walls that touch at a corner, is a wall. The plugs are then removed from its result and its events.
#pragma once

#include "scan.hpp"

namespace fov::detail {

class Sealing {
public:
    /// One Sealing serves all the scans of a query on the map `real`.
    Sealing(const Grid& real, Workspace& workspace);

    /// The copy of the map, which each scan must read in place of the real one.
    [[nodiscard]] const Grid& map() const { return plugged_; }

    /// Fills in the map as far as the scan will read it.
    void begin(const Scan& scan, bool traced);

    /// Passes one of the scan's events on to `sink`. If it is the first event to name a plug, a Seal for that plug goes
    /// first.
    void filter_event(const Event& event, EventSink sink);

    void drop_plugs(BitWindow& cells) const;

private:
    void show_once(Cell cell, EventSink sink);

    const Grid& real_;
    Grid& plugged_;
    BitWindow& shown_; // the plugs that have had their Seal
    Cell origin_;
    int extent_ = 0; // how far from the origin the map is filled in
};

} // namespace fov::detail
