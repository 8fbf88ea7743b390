// The edge and the list of shadows of one octant, for the two fast paths.
#pragma once

#include "angles.hpp"
#include "scan.hpp"

namespace fov::detail::restrictive {

/// How many shadows to reserve room for. Each is at least a cell wide, and starts clear of the others unless one was
/// skipped.
inline std::size_t most_shadows(const Scan& scan) {
    return 2 * static_cast<std::size_t>(scan.reach) + 8;
}

/// `lights_wall` calls `grew(index, shadow)` for each shadow that it adds or widens.
template <class Angle> class ShadowList {
public:
    ShadowList(std::vector<Shadow<Angle>>& store, bool skips) : shadows_(store), skips_(skips) { store.clear(); }

    [[nodiscard]] const Angle& edge() const { return edge_; }
    [[nodiscard]] bool skips() const { return skips_; }

    void begin_row() { old_ = shadows_.size(); }

    [[nodiscard]] bool lights_floor(const Angles<Angle>& angles) {
        return !hidden(angles, false, [](std::size_t /*index*/) {});
    }

    template <class Grew> [[nodiscard]] bool lights_wall(const Angles<Angle>& angles, Grew grew) {
        bool widened = false;
        const auto widen = [&](std::size_t index) {
            shadows_[index].widen(angles.low, angles.high);
            grew(index, shadows_[index]);
            widened = true;
        };
        if (hidden(angles, true, widen)) {
            return false;
        }
        if (angles.low <= edge_) {
            edge_ = angles.high;
        } else if (!widened) {
            shadows_.push_back({angles.low, angles.high});
            grew(shadows_.size() - 1, shadows_.back());
        }
        return true;
    }

private:
    template <class Met> bool hidden(const Angles<Angle>& angles, bool wall, Met partly) {
        for (std::size_t index = 0; index < old_; ++index) {
            const Overlap met = overlap_of(angles, wall, shadows_[index]);
            if (met == Overlap::hidden) {
                return true;
            }
            if (met == Overlap::partly) {
                partly(index);
                index += skips_ ? 1 : 0;
            }
        }
        return false;
    }

    std::vector<Shadow<Angle>>& shadows_;
    bool skips_;
    std::size_t old_ = 0;
    Angle edge_{};
};

} // namespace fov::detail::restrictive
