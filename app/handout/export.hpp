// From a whole lesson to files: one HTML page, or a numbered figure for each page of it.
#pragma once

#include "handout/handout.hpp"
#include "render/export.hpp"

namespace fovscope {

enum class HandoutForm : std::uint8_t { html, png, svg };

struct HandoutRequest {
    HandoutForm form = HandoutForm::html;
    std::filesystem::path path{};
    FigureOptions figure{}; ///< each page brings its own area
    bool carry_scene = true;
};

/// The path itself for HTML. Else NAME-01.png and so on, with NAME-03-answer.png where an answer has a figure.
std::vector<std::filesystem::path> handout_files(const Handout& handout, const HandoutRequest& request);

/// Writes all the files or none. Throws Problem or Cancelled.
void export_handout(const Handout& handout, const HandoutRequest& request, const PainterSource& painter,
                    Progress& progress);

/// Names the characters that PNG figures would lack.
std::optional<std::string> missing_glyphs_note(const Handout& handout, const HandoutRequest& request);

} // namespace fovscope
