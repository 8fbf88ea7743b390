// The clipboard holds a copied region as plain text, which says neither what each symbol blocks nor that it is only a
// part of a map. So the region itself is kept in the data folder, where a later run or another window finds it.
#pragma once

#include "scene/regions.hpp"

#include <filesystem>

namespace fovscope {

/// Does nothing if the folder cannot be written to, or if the region has more than 512×512 cells.
void keep_copied_region(const std::filesystem::path& data_folder, const Region& region);

/// The region that was kept last, if the text is a copy of it.
std::optional<Region> kept_region_for(const std::filesystem::path& data_folder, std::string_view text);

/// Whether the text is that region's, though a clipboard or an editor may have changed its line ends.
bool is_text_of(const Region& region, std::string_view text);

} // namespace fovscope
