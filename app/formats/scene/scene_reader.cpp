#include "formats/scene/scene_file.hpp"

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
    return {std::move(scene), std::move(view_state)};
}

} // namespace

Document document_from_json(const nlohmann::json& scene) {
    return document_in(JsonNode(scene));
}

Document document_from_trace_header(const nlohmann::json& header) {
    const JsonNode file(header);
    check_format(file, trace_format, trace_version);
    return document_in(file.at("scene"));
}

std::vector<std::string> unknown_scene_keys(const nlohmann::json& scene) {
    const auto known =
        split("format version algorithm origin radius shape arc light_walls options lights step "
              "breakpoints overlays explain compare labels map autosave_of like sealed lighting legend symbols "
              "annotations",
              ' ');
    std::vector<std::string> unknown;
    for (auto member = scene.begin(); member != scene.end(); ++member) {
        if (std::ranges::find(known, member.key()) == known.end()) {
            unknown.push_back(member.key());
        }
    }
    return unknown;
}

} // namespace fovscope
