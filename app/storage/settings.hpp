// What the program remembers between runs: settings.json in the user's config folder.
#pragma once

#include <filesystem>
#include <string>
#include <vector>

namespace fovscope {

inline constexpr std::size_t max_recent_files = 10;

struct Settings {
    std::string theme = "dark";
    double ui_scale = 0; ///< 0 is automatic
    bool tour_offered = false;
    std::vector<std::filesystem::path> recent_files{}; ///< the newest first
    std::vector<std::string> finished_lessons{};
    bool follow_step = true;    ///< the camera keeps the step in view
    bool animate_steps = true;  ///< lines and views glide from step to step
    std::string link_address{}; ///< of the web page that copied links open

    friend bool operator==(const Settings&, const Settings&) = default;
};

/// Never fails: whatever is missing or cannot be understood keeps its default.
Settings load_settings(const std::filesystem::path& folder);

/// A damaged or newer file is first moved aside, to settings.kept-N.json. Throws Problem.
void save_settings(const std::filesystem::path& folder, const Settings& settings);

void add_recent(Settings& settings, const std::filesystem::path& file);

} // namespace fovscope
