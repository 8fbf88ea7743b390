// A link that someone has kept in a file.
#pragma once

#include <filesystem>
#include <optional>
#include <string>
#include <string_view>

namespace fovscope {

/// The link in a text file that holds nothing else, in a browser's shortcut (.url, .desktop or .webloc), or in the
/// HTML that embeds a figure. It may still be a faulty one.
std::optional<std::string> saved_link(std::string_view bytes);

/// The same for a file. Gives nothing for a pipe or a device, which could not be read again as a map.
std::optional<std::string> link_in_file(const std::filesystem::path& path);

} // namespace fovscope
