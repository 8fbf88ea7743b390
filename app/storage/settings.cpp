#include "storage/settings.hpp"

#include "platform/platform.hpp"
#include "storage/path_json.hpp"
#include "support/problem.hpp"

#include <nlohmann/json.hpp>

namespace fovscope {
namespace {

constexpr const char* settings_name = "settings.json";
constexpr std::string_view settings_format = "fovscope-settings";
constexpr int settings_version = 1;
constexpr std::size_t max_settings_bytes = 1 << 20;
constexpr double largest_ui_scale = 8;

struct StoredSettings {
    Settings settings;
    bool understood = true; ///< in full, so that writing over it loses nothing
};

StoredSettings read_settings(const std::filesystem::path& file) {
    StoredSettings stored;
    nlohmann::json json;
    try {
        json = nlohmann::json::parse(platform::read_file(file, max_settings_bytes));
    } catch (const std::exception&) {
        return {.understood = false};
    }
    // One bad value must not cost the others.
    const auto read = [&](std::string_view key, auto take) {
        try {
            if (const auto node = JsonNode(json).find(key)) {
                take(*node);
            }
        } catch (const Problem&) {
            stored.understood = false;
        }
    };
    Settings& settings = stored.settings;
    read("version", [&](const JsonNode& node) { std::ignore = node.integer(1, settings_version); });
    read("theme", [&](const JsonNode& node) { settings.theme = node.text(); });
    read("ui_scale", [&](const JsonNode& node) {
        if (node.real() < 0 || node.real() > largest_ui_scale) {
            node.expected("a scale");
        }
        settings.ui_scale = node.real();
    });
    read("tour_offered", [&](const JsonNode& node) { settings.tour_offered = node.boolean(); });
    read("follow_step", [&](const JsonNode& node) { settings.follow_step = node.boolean(); });
    read("animate_steps", [&](const JsonNode& node) { settings.animate_steps = node.boolean(); });
    read("link_address", [&](const JsonNode& node) { settings.link_address = node.text(); });
    read("recent_files", [&](const JsonNode& node) {
        for (const JsonNode& item : node.items()) {
            if (settings.recent_files.size() < max_recent_files) {
                settings.recent_files.push_back(path_from_json(item));
            }
        }
    });
    read("finished_lessons", [&](const JsonNode& node) {
        for (const JsonNode& item : node.items()) {
            settings.finished_lessons.push_back(item.text());
        }
    });
    return stored;
}

void move_settings_aside(const std::filesystem::path& file) {
    std::error_code failure;
    std::filesystem::path kept;
    for (int number = 1; kept.empty() || std::filesystem::exists(kept, failure); ++number) {
        kept = file.parent_path() / fmt::format("settings.kept-{}.json", number);
    }
    std::filesystem::rename(file, kept, failure);
    if (failure) {
        refuse("cannot move {} aside: {}", file.string(), failure.message());
    }
}

} // namespace

Settings load_settings(const std::filesystem::path& folder) {
    return read_settings(folder / settings_name).settings;
}

void save_settings(const std::filesystem::path& folder, const Settings& settings) {
    std::error_code failure;
    platform::make_private_folder(folder);
    const std::filesystem::path file = folder / settings_name;
    if (std::filesystem::exists(file, failure) && !read_settings(file).understood) {
        move_settings_aside(file);
    }
    nlohmann::json json{{"format", settings_format},
                        {"version", settings_version},
                        {"theme", settings.theme},
                        {"ui_scale", settings.ui_scale},
                        {"tour_offered", settings.tour_offered},
                        {"follow_step", settings.follow_step},
                        {"animate_steps", settings.animate_steps},
                        {"link_address", settings.link_address},
                        {"recent_files", nlohmann::json::array()},
                        {"finished_lessons", settings.finished_lessons}};
    for (const std::filesystem::path& recent : settings.recent_files) {
        json["recent_files"].push_back(path_to_json(recent));
    }
    platform::write_file(file, json.dump(2, ' ', false, nlohmann::json::error_handler_t::replace) + '\n');
}

void add_recent(Settings& settings, const std::filesystem::path& file) {
    const std::filesystem::path path = lasting_path(file);
    std::erase(settings.recent_files, path);
    settings.recent_files.insert(settings.recent_files.begin(), path);
    settings.recent_files.resize(std::min(settings.recent_files.size(), max_recent_files));
}

} // namespace fovscope
