// FILE and the options that most subcommands share.
#pragma once

#include "cli/subcommand.hpp"
#include "formats/import.hpp"
#include "lessons/lesson.hpp"

namespace fovscope::cli {

inline constexpr std::string_view lesson_prefix = "lesson:";

Parameters file_parameters(Occurs occurs = Occurs::required); ///< FILE and the import options
Parameters import_parameters();
Parameters query_parameters();     ///< the algorithm and its rules
Parameters placement_parameters(); ///< the origin and the lights
Parameters scene_parameters();     ///< all three

ImportOptions import_options(const Arguments& arguments);

/// Overrides what the arguments name, and leaves the rest.
void apply_query_arguments(const Arguments& arguments, Scene& scene);

struct Reading {
    Imported imported;
    std::optional<lessons::Bookmark> lesson{}; ///< if FILE is a lesson; `imported` is then the scene of that page
    std::optional<Rect> area{};                ///< the part of the map that a link or a lesson's page shows
};

/// Whether FILE is a link, and not a file that is named like one.
bool names_link(const std::string& file);

/// Reads FILE, or the file of --from, and lays the arguments over it. The query may still be one that fovlib refuses.
Reading read_input_or_lesson(const Arguments& arguments, std::istream& in);
Imported read_input(const Arguments& arguments, std::istream& in);

/// Reads the input as `read_input` does, checks the query and writes every guess to `err`.
Document load_document(const Arguments& arguments, Streams streams);
Document checked_document(Imported imported, std::ostream& err);

/// The bytes of a file, or of `in` for "-".
std::string read_bytes(const std::string& file, std::istream& in);

/// Throws Problem if writing there would replace FILE.
void protect_input(const Arguments& arguments, const std::filesystem::path& output);

void write_notes(const std::vector<std::string>& notes, std::ostream& err);
/// Writes the import's notes, and then its warnings.
void write_remarks(const Imported& imported, std::ostream& err);

} // namespace fovscope::cli
