#pragma once

#include "handout/handout.hpp"

#include <span>

namespace fovscope {

struct InlineFigure {
    std::string svg; ///< empty for no figure
    double width = 0;
    double height = 0;
    std::string caption;
};

struct InlineFigures {
    InlineFigure page;
    InlineFigure answer;
};

/// One page that needs no other file and has no script. The answers start a new sheet, at the end.
/// `figures` has an entry for each page.
std::string handout_html(const Handout& handout, std::span<const InlineFigures> figures);

} // namespace fovscope
