// Text as a link carries it: compressed by zlib, in the letters of base64url.
#pragma once

#include <string>
#include <string_view>

namespace fovscope {

/// Each throws Problem if the text has more than `max_bytes`.
std::string packed(std::string_view text, std::size_t max_bytes);

/// Also if the data is damaged or cut off.
std::string unpacked(std::string_view data, std::size_t max_bytes);

} // namespace fovscope
