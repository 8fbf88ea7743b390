#include "storage/copied_region.hpp"

#include "formats/import.hpp"
#include "formats/scene/scene_file.hpp"
#include "platform/platform.hpp"

#include <nlohmann/json.hpp>

namespace fovscope {
namespace {

constexpr const char* copied_region_name = "copied.fov.json";
constexpr std::string_view copied_origin_key = "copied_origin";
constexpr std::size_t most_kept_cells = std::size_t{512} * 512;

std::string with_plain_line_ends(std::string text) {
    std::erase(text, '\r');
    text.erase(text.find_last_not_of('\n') + 1);
    return text;
}

} // namespace

void keep_copied_region(const std::filesystem::path& data_folder, const Region& region) {
    if (CellBox::of(region.contents.map).area() > most_kept_cells) {
        return;
    }
    std::string text = scene_file_text({region.contents, {.annotations = region.annotations}});
    text.insert(1, fmt::format("\n  \"{}\": {},", copied_origin_key, region.has_origin));
    try {
        platform::make_private_folder(data_folder);
        platform::write_file(data_folder / copied_region_name, text);
    } catch (const Problem&) {
        return; // this window still has the region in memory
    }
}

std::optional<Region> kept_region_for(const std::filesystem::path& data_folder, std::string_view text) {
    try {
        const auto json = nlohmann::json::parse(platform::read_file(data_folder / copied_region_name, max_file_bytes));
        Document document = document_from_json(json);
        Region region{std::move(document.scene), json.value(copied_origin_key, false),
                      std::move(document.view_state.annotations)};
        return is_text_of(region, text) ? std::optional(std::move(region)) : std::nullopt;
    } catch (const std::exception&) {
        return std::nullopt;
    }
}

bool is_text_of(const Region& region, std::string_view text) {
    return with_plain_line_ends(level_text(region.contents, region.has_origin)) ==
           with_plain_line_ends(std::string(text));
}

} // namespace fovscope
