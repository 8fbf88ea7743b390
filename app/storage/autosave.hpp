// Unsaved work, kept in the user's data folder so that it can be offered back after a crash.
#pragma once

#include "platform/platform.hpp"
#include "scene/document.hpp"

#include <array>
#include <filesystem>
#include <optional>
#include <vector>

namespace fovscope {

/// What an autosave holds beside the document. An autosave from an earlier release has these defaults.
struct WindowState {
    std::string name{};
    bool unsaved = true; ///< false if it is kept only so that a reloaded page can carry on
    bool is_scene_file = false;
    std::string file_text{};                     ///< of the original, whose comments the next save keeps
    std::optional<std::array<double, 4>> area{}; ///< the left, top, right and bottom of the part in view
    std::string lesson{};                        ///< a link to the lesson that was open
    std::string address{};                       ///< the link that was in the page's address bar

    friend bool operator==(const WindowState&, const WindowState&) = default;
};

/// One running program's slot. What it last wrote stays until `discard`, however the program ends.
class Autosave {
public:
    /// Touches nothing until the first write.
    explicit Autosave(std::filesystem::path data_folder) : data_folder_(std::move(data_folder)) {}

    /// `original` is the file that the work came from. Throws Problem, and then the last autosave is still whole.
    void write(const Document& document, const std::optional<std::filesystem::path>& original,
               const WindowState& state = {});
    void discard();

private:
    std::filesystem::path data_folder_;
    std::filesystem::path slot_;
    std::optional<platform::FileLock> claim_;
};

struct Recovered {
    Document document;
    std::optional<std::filesystem::path> original;
    std::filesystem::path file;
    WindowState state{};
};

/// The autosaves of programs that no longer run, the newest first. One that cannot be read is left where it is.
std::vector<Recovered> find_recovered(const std::filesystem::path& data_folder);
void discard_recovered(const Recovered& recovered);

} // namespace fovscope
