// What the implementations for each system share. Nothing outside platform/ includes this.
#pragma once

#include "platform/platform.hpp"

#include <span>

namespace fovscope::platform {

/// Owns a descriptor or a handle, and calls `Close` on it unless it is `None`.
template <class Value, Value None, auto Close> class Owned {
public:
    explicit Owned(Value value = None) : value_(value) {}
    Owned(Owned&& other) noexcept : value_(std::exchange(other.value_, None)) {}
    Owned& operator=(Owned&& other) noexcept {
        std::swap(value_, other.value_);
        return *this;
    }
    ~Owned() {
        if (*this) {
            Close(value_);
        }
    }

    [[nodiscard]] Value get() const { return value_; }
    explicit operator bool() const { return value_ != None; }

private:
    Value value_;
};

[[noreturn]] void refuse_read(const Path& path, const std::string& reason);
[[noreturn]] void refuse_write(const Path& path, const std::string& reason);

/// Reads some bytes into `room` and returns how many, which is 0 only at the end.
using ReadSome = std::function<std::size_t(std::span<char> room)>;

/// Reads to the end, within the limit. `known_size` is 0 for a stream.
std::string read_all(const Path& name, std::size_t known_size, std::size_t max_bytes, FirstLineSuffices suffices,
                     const ReadSome& read_some);

} // namespace fovscope::platform
