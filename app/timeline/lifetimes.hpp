#pragma once

#include "timeline/timeline.hpp"

#include <limits>

namespace fovscope {

/// Every value that a changing set ever held, each with the steps for which it held it.
/// A story folds its events into this once, and then reads off the set at any step.
template <class Value> class Lifetimes {
public:
    using Handle = std::size_t;

    Handle begin(const Value& value, Step step) {
        assert(lives_.empty() || lives_.back().from <= step);
        lives_.push_back({value, static_cast<std::uint32_t>(step), std::numeric_limits<std::uint32_t>::max()});
        return lives_.size() - 1;
    }

    void end(Handle handle, Step step) { lives_[handle].until = static_cast<std::uint32_t>(step); }

    /// Ends one value and begins the next in its place.
    void replace(Handle& handle, const Value& value, Step step) {
        end(handle, step);
        handle = begin(value, step);
    }

    [[nodiscard]] const Value& operator[](Handle handle) const { return lives_[handle].value; }

    /// The values that the set holds at that step, in the order in which they began.
    [[nodiscard]] std::vector<Value> at(Step step) const {
        std::vector<Value> alive;
        for (const Life& life : lives_) {
            if (life.from > step) {
                break;
            }
            if (life.until > step) {
                alive.push_back(life.value);
            }
        }
        return alive;
    }

private:
    struct Life {
        Value value;
        std::uint32_t from;
        std::uint32_t until;
    };

    std::deque<Life> lives_;
};

} // namespace fovscope
