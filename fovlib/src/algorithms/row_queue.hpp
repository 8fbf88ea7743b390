// The queue of bevelled and digital, which take every view of one row before any of the next.
#pragma once

#include "scan.hpp"

#include <vector>

namespace fov::detail {

template <class View> class RowQueue {
public:
    /// Empties the queue. It reserves far more than a row usually needs, so that a later query with other walls does
    /// not allocate.
    void reset(const Scan& scan) {
        const std::size_t size = 4 * static_cast<std::size_t>(scan.reach) + 64;
        this_row_.reserve(size);
        next_row_.reserve(size);
        next_row_.clear();
    }

    void push(const View& view) { next_row_.push_back(view); }

    /// The number of views that are queued for the next row.
    [[nodiscard]] std::size_t size() const { return next_row_.size(); }

    /// Takes all the queued views. They stay valid while views for the row after are pushed.
    const std::vector<View>& take_row() {
        this_row_.swap(next_row_);
        next_row_.clear();
        return this_row_;
    }

private:
    std::vector<View> this_row_;
    std::vector<View> next_row_;
};

} // namespace fov::detail
