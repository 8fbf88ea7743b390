#include "storage/autosave.hpp"

#include "formats/import.hpp"
#include "formats/scene/scene_file.hpp"
#include "storage/path_json.hpp"

#include <nlohmann/json.hpp>

#include <algorithm>
#include <random>

namespace fovscope {
namespace {

// A slot is a folder whose name is never used twice, so a stale Recovered can never point at live work.
constexpr const char* slots_name = "autosave";
constexpr const char* slot_scene_name = "scene.fov.json";
constexpr const char* slot_lock_name = "lock";
constexpr std::string_view original_key = "autosave_of";
constexpr std::string_view window_key = "autosave_window";

std::string window_text(const WindowState& state) {
    nlohmann::json json{
        {"name", state.name},           {"unsaved", state.unsaved}, {"is_scene_file", state.is_scene_file},
        {"file_text", state.file_text}, {"lesson", state.lesson},   {"address", state.address}};
    if (state.area) {
        json["area"] = *state.area;
    }
    return json.dump(-1, ' ', true, nlohmann::json::error_handler_t::replace);
}

/// Damage here must not cost the document, so it gives the defaults.
WindowState window_state_in(const nlohmann::json& autosave) {
    try {
        const nlohmann::json& json = autosave.at(window_key);
        return {json.at("name").get<std::string>(),
                json.at("unsaved").get<bool>(),
                json.at("is_scene_file").get<bool>(),
                json.at("file_text").get<std::string>(),
                json.contains("area") ? std::optional(json.at("area").get<std::array<double, 4>>()) : std::nullopt,
                json.at("lesson").get<std::string>(),
                json.at("address").get<std::string>()};
    } catch (const nlohmann::json::exception&) {
        return {};
    }
}

std::filesystem::path new_slot(const std::filesystem::path& data_folder) {
    std::random_device random;
    std::filesystem::path slot = data_folder / slots_name / fmt::format("{:08x}{:08x}", random(), random());
    platform::make_private_folder(slot);
    return slot;
}

/// Not remove_all, which in MinGW's library tries for ever while another program holds one of the files.
void remove_slot(const std::filesystem::path& slot) {
    std::error_code failure;
    std::error_code ignored;
    for (std::filesystem::directory_iterator file(slot, failure), end; !failure && file != end;
         file.increment(failure)) {
        std::filesystem::remove(file->path(), ignored);
    }
    std::filesystem::remove(slot, ignored);
}

std::optional<Recovered> recovered_from(const std::filesystem::path& file) {
    try {
        if (!platform::FileLock::try_claim(file.parent_path() / slot_lock_name)) {
            return std::nullopt;
        }
        const nlohmann::json json = nlohmann::json::parse(platform::read_file(file, max_file_bytes));
        const auto original = JsonNode(json).find(original_key);
        return Recovered{document_from_json(json), original ? std::optional(path_from_json(*original)) : std::nullopt,
                         file, window_state_in(json)};
    } catch (const std::exception&) {
        return std::nullopt;
    }
}

} // namespace

void Autosave::write(const Document& document, const std::optional<std::filesystem::path>& original,
                     const WindowState& state) {
    std::error_code ignored;
    if (!claim_ || !std::filesystem::exists(slot_ / slot_lock_name, ignored)) {
        slot_ = new_slot(data_folder_);
        claim_ = platform::FileLock::try_claim(slot_ / slot_lock_name);
    }
    std::string text = scene_file_text(document);
    if (original) {
        text.insert(1, fmt::format("\n  \"{}\": {},", original_key, path_to_json(lasting_path(*original)).dump()));
    }
    if (state != WindowState{}) {
        text.insert(1, fmt::format("\n  \"{}\": {},", window_key, window_text(state)));
    }
    platform::write_file(slot_ / slot_scene_name, text);
}

void Autosave::discard() {
    if (claim_) {
        std::error_code ignored;
        std::filesystem::remove(slot_ / slot_scene_name, ignored); // before the lock, or it could be offered back
        claim_.reset();                                            // Windows keeps a folder that holds an open file
        remove_slot(slot_);
    }
}

std::vector<Recovered> find_recovered(const std::filesystem::path& data_folder) {
    std::vector<std::pair<std::filesystem::file_time_type, std::filesystem::path>> files;
    std::error_code failure;
    for (std::filesystem::directory_iterator slot(data_folder / slots_name, failure), end; !failure && slot != end;
         slot.increment(failure)) {
        std::error_code missing;
        const std::filesystem::path file = slot->path() / slot_scene_name;
        if (const auto written = std::filesystem::last_write_time(file, missing); !missing) {
            files.emplace_back(written, file);
        }
    }
    std::sort(files.rbegin(), files.rend());
    std::vector<Recovered> found;
    for (const auto& [written, file] : files) {
        if (auto recovered = recovered_from(file)) {
            found.push_back(std::move(*recovered));
        }
    }
    return found;
}

void discard_recovered(const Recovered& recovered) {
    const std::filesystem::path slot = recovered.file.parent_path();
    if (slot.parent_path().filename() == slots_name) {
        remove_slot(slot);
    }
}

} // namespace fovscope
