// Where a document came from, and how much of it is stored.
#pragma once

#include "formats/import.hpp"

#include <filesystem>
#include <functional>
#include <memory>

namespace fovscope {

struct DocumentFile {
    std::string name = "untitled";
    std::optional<std::filesystem::path> path{};
    bool is_scene_file = false; ///< Save writes to `path` without asking for a name
    /// The scene file as it was last read or written. Saving keeps its comments, and notices if the file has changed.
    std::shared_ptr<const std::string> text{};
};

/// Describes the file that has just been imported, and reads its text if it is a scene file.
DocumentFile file_of(const std::filesystem::path& path, const Imported& imported);

/// A map that can be read again with other options.
struct ImportSource {
    std::function<Imported(const ImportOptions&)> read;
    DocumentFile file;
    ImportOptions options{};
    std::shared_ptr<const Scene> as_opened{}; ///< what was read last, once the map has been opened
};

/// Undo keeps one of these with each document, so that a document never comes back under another's name.
struct DocumentInfo {
    DocumentFile file{};
    std::optional<Document> saved{};                 ///< the copy that can be had again; absent if there is none
    std::optional<std::filesystem::path> saved_in{}; ///< the file that holds that copy, if a file does
    bool saves_algorithm = false; ///< false for a plain map: looking at that with another algorithm is no change
    std::optional<ImportSource> imported{};
    std::string link{}; ///< the fragment of the link that it was opened from
};

/// Whether two views hold the same things that a user made: breakpoints, marks and a pasted result. The step, the
/// layers and the choice of a second algorithm are only ways of looking.
bool same_work(const ViewState& a, const ViewState& b);
bool same_work(const Document& a, const Document& b);

/// One of the session's documents, whether it is on the screen or set aside.
struct Work {
    const Scene& scene;
    const ViewState& view_state;
    DocumentInfo& info;

    [[nodiscard]] Document document() const { return {scene, view_state}; }
    [[nodiscard]] bool unsaved() const;
};

/// Tells one content of a file from another. It is the same in every run of the program, so it can be stored.
using Fingerprint = std::uint64_t;
Fingerprint fingerprint_of(std::string_view bytes);

bool same_file(const std::optional<std::filesystem::path>& a, const std::filesystem::path& b);

} // namespace fovscope
