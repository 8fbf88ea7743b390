// What another program printed: its result, or the steps that make it.
#pragma once

#include "scene/document.hpp"

namespace fovscope {

/// Makes the text the view's comparison, and returns notes on how it was read. Throws Problem, naming the source, if
/// the text is neither a result nor steps for this scene; the view is then unchanged.
std::vector<std::string> read_output(std::string_view text, std::string_view source_name, const Scene& scene,
                                     ViewState& view);

/// The steps, counted from 1, that reveal a cell which is not in `right`.
std::vector<std::size_t> wrong_reveals(const SharedSteps& steps, const fov::Visibility& right);

} // namespace fovscope
