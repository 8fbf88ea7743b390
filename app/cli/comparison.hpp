// The options that name a second side, for compare and render.
#pragma once

#include "cli/subcommand.hpp"
#include "formats/import.hpp"
#include "lessons/lesson.hpp"

namespace fovscope::cli {

Parameter result_parameter();
Parameters comparison_parameters();

/// Reads the file of --with-result, and makes it the scene's comparison.
void add_result(const std::string& file, Imported& imported, Streams streams);

struct ComparedInput {
    Document document;
    std::optional<lessons::Bookmark> lesson{}; ///< if FILE is a lesson
    std::optional<Rect> area{};                ///< the part of the map that a link or a lesson's page shows
};

/// As `load_document`, with the comparison that the arguments ask for, or else the scene's own.
ComparedInput load_compared(const Arguments& arguments, Streams streams);

} // namespace fovscope::cli
