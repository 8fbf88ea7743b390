// The options that name a second side, for compare, render and hunt.
#pragma once

#include "cli/subcommand.hpp"
#include "formats/import.hpp"
#include "lessons/lesson.hpp"

namespace fovscope::cli {

/// The options that change one setting of the second side, such as --with-radius.
Parameters other_settings_parameters();

/// The name of the first such option that was given.
std::optional<std::string> given_other_setting(const Arguments& arguments);

/// Applies those options to `other`.
OtherSettings with_other_settings(const Arguments& arguments, OtherSettings other);

/// The algorithm or preset of that name as a second side for the query, with those options applied.
OtherSettings other_side_named(const Arguments& arguments, std::string_view name, fov::Query query);

Parameter result_parameter();
Parameters comparison_parameters();

/// Reads the file of --with-result, and makes it the scene's comparison.
void add_result(const std::string& file, Imported& imported, Streams streams);

/// The option that goes with --cell in a comparison.
Parameter pane_parameter();

/// Puts --cell and --pane in the view state, which must already have its comparison.
void read_asked_cell(const Arguments& arguments, ViewState& view_state);

struct ComparedInput {
    Document document;
    std::optional<lessons::Bookmark> lesson{}; ///< if FILE is a lesson
    std::optional<Rect> area{};                ///< the part of the map that a link or a lesson's page shows
};

/// As `load_document`, with the comparison that the arguments ask for, or else the scene's own.
ComparedInput load_compared(const Arguments& arguments, Streams streams);

} // namespace fovscope::cli
