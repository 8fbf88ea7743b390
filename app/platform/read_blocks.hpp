// The part of reading that every system shares.
#pragma once

#include "platform/platform.hpp"

#include <span>

namespace fovscope::platform {

/// Returns how many bytes it put in the block, which is fewer than fit only at the end.
using FillBlock = std::function<std::size_t(std::span<char> block)>;

/// `known_size` is 0 for a stream.
std::string read_blocks(const std::string& name, std::size_t known_size, std::size_t max_bytes,
                        FirstLineSuffices suffices, const FillBlock& fill);

} // namespace fovscope::platform
