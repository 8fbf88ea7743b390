#pragma once

#include "geometry.hpp"

#include <fov/query.hpp>

#include <optional>

namespace fov::detail {

/// An arc, turned into two integer directions.
class Cone {
public:
    explicit Cone(const std::optional<Arc>& arc) {
        if (arc) {
            narrow_to(*arc);
        }
    }

    [[nodiscard]] bool full() const { return full_; }
    [[nodiscard]] Direction from() const { return from_; }
    [[nodiscard]] Direction to() const { return to_; }

    [[nodiscard]] bool contains(Direction direction) const {
        if (full_ || direction == Direction{}) {
            return true;
        }
        const bool after_start = cross(from_, direction) >= 0;
        const bool before_end = cross(direction, to_) >= 0;
        if (wide_) {
            return after_start || before_end;
        }
        // For an arc that is a single ray, the opposite direction passes both tests too, so it is ruled out here.
        return after_start && before_end && (cross(from_, to_) != 0 || dot(from_, direction) > 0);
    }

private:
    void narrow_to(Arc arc);

    Direction from_;
    Direction to_;
    bool full_ = true;
    bool wide_ = false; // half a turn or more
};

} // namespace fov::detail
