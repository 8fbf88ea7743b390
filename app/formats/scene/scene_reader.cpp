#include "formats/scene/scene_file.hpp"

#include "formats/legend.hpp"
#include "formats/readers.hpp"
#include "formats/scene/scene_parts.hpp"
#include "support/text.hpp"

#include <nlohmann/json.hpp>

#include <algorithm>

namespace fovscope {
namespace {

void check_format(const JsonNode& file, std::string_view format, int newest) {
    if (const auto named = file.find("format"); named && named->text() != format) {
        named->expected(fmt::format("\"{}\"", format));
    }
    if (const auto version = file.find("version"); version && version->integer(1, scene_json::most_int) > newest) {
        refuse("it comes from a newer version of fovscope: its format version is {}, and fovscope {} reads up to {}",
               version->integer(1, scene_json::most_int), FOVSCOPE_VERSION, newest);
    }
}

Document document_in(const JsonNode& file) {
    check_format(file, scene_format, scene_version);
    Scene scene = scene_json::level_in(file);
    scene_json::read_rules(file, scene);
    ViewState view_state = scene_json::view_state_in(file, scene.map);
    Document document{std::move(scene), std::move(view_state)};
    scene_json::read_annotations(file, document);
    return document;
}

} // namespace

bool scene_json::is_scene(const nlohmann::json& json) {
    if (json.contains("format")) {
        return json["format"] == scene_format;
    }
    return json.contains("map") && (json.contains("algorithm") || json.contains("radius") || json.contains("origin")) &&
           json["map"].is_array() && !json["map"].empty() && json["map"].front().is_string();
}

const scene_json::ObjectKeys* scene_json::keys_under(std::string_view name) {
    static constexpr std::array<ObjectKeys, 7> all{{
        {"", "format version algorithm origin radius shape arc light_walls options lights step breakpoints overlays "
             "explain explain_pane compare labels map autosave_of like sealed lighting legend symbols annotations"},
        {"compare", "with like algorithm options radius shape light_walls walls_only sealed seen steps outdated"},
        {"lights", "cell radius colour", "cell colour"},
        {"labels", "cell text", "cell text"},
        {"legend", "symbol blocks_sight blocks_walking toggles_to", "symbol"},
        {"breakpoints", "cell kind algorithm line", "cell kind line"},
        {"annotations", "text at arrow line cells label highlight", "text at arrow line cells"},
    }};
    for (const ObjectKeys& keys : all) {
        if (keys.under == name) {
            return &keys;
        }
    }
    return nullptr;
}

bool scene_json::is_known_key(std::string_view under, std::string_view key) {
    const ObjectKeys* keys = keys_under(under);
    return keys == nullptr || std::ranges::count(split(keys->known, ' '), key) > 0;
}

Document document_from_json(const nlohmann::json& scene) {
    return document_in(JsonNode(scene));
}

Document document_from_trace_header(const nlohmann::json& header) {
    const JsonNode file(header);
    check_format(file, trace_format, trace_version);
    return document_in(file.at("scene"));
}

std::vector<std::string> unknown_scene_keys(const nlohmann::json& scene) {
    std::vector<std::string> unknown;
    for (auto member = scene.begin(); member != scene.end(); ++member) {
        if (!scene_json::is_known_key("", member.key())) {
            unknown.push_back(member.key());
        }
    }
    return unknown;
}

Imported import_scene(const nlohmann::json& json, Format format, const ImportOptions& options) {
    Imported imported = imported_scene(document_from_json(json), format, options);
    if (const std::vector<std::string> unknown = unknown_scene_keys(json); !unknown.empty()) {
        imported.notes.insert(imported.notes.begin(),
                              fmt::format("ignored {}, which a scene does not have", quoted_list(unknown, 12)));
    }
    return imported;
}

ReadResult read_scene(Input& input) {
    if (input.json() == nullptr) {
        return {};
    }
    const nlohmann::json& json = input.json()->root().value();
    const auto is_format = [&](std::string_view format) { return json.contains("format") && json["format"] == format; };
    if (is_format(trace_format)) {
        return imported_scene(document_from_trace_header(json), Format::trace, input.options);
    }
    if (scene_json::is_scene(json)) {
        return import_scene(json, Format::scene, input.options);
    }
    return {};
}

} // namespace fovscope
