// What another program printed: its result, or the steps that make it.
#pragma once

#include "compare/pasted_result.hpp"

namespace fovscope {

/// Whether the @ of a printout moves the scene's origin, or has to agree with it.
enum class OriginFrom : std::uint8_t { scene, result };

/// Makes the text the view's comparison. If it draws every wall, the scene's walls become unlit, so that only floors
/// are compared. Throws Problem, naming the source, if the text is neither a result nor steps for this map; the scene
/// and the view are then unchanged.
ReadingRemarks read_output(std::string_view text, std::string_view source_name, Scene& scene, ViewState& view,
                           OriginFrom origin_from = OriginFrom::scene);

/// The result as it would have been read with seen and hidden the other way round. The origin stays seen, and unlit
/// walls stay hidden.
CellSet with_seen_swapped(const CellSet& result, const Scene& scene);

/// The steps, counted from 1, that reveal a cell which is not in `right`.
std::vector<std::size_t> wrong_reveals(const SharedSteps& steps, const fov::Visibility& right);

} // namespace fovscope
