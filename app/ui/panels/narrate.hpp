#pragma once

#include "ui/app.hpp"
#include "ui/toolkit/sentence.hpp"

namespace fovscope::ui {

/// A paragraph about the map. Pointing at a cell's coordinates in it marks that cell.
void narrate(App& app, std::string_view text, ColourRole role = ColourRole::text, Face face = Face::text,
             float width = 0);

} // namespace fovscope::ui
