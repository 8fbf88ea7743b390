#include "compare/difference.hpp"
#include "hunt/hunt.hpp"
#include "hunt/random_maps.hpp"
#include "scene/settings.hpp"
#include "support/text.hpp"

namespace fovscope {
namespace {

std::string table_entry(const Property& property, const fov::Query& query, std::uint64_t seed, Progress& progress) {
    if (!can_hunt(property, query)) {
        return "does not apply";
    }
    const HuntResult result =
        hunt({query, &property, seed, std::chrono::duration<double>::max(), table_maps, false}, progress);
    return result.found ? "no: " + counted(walls_of(result.found->scene.map).size(), "wall") : "yes";
}

} // namespace

std::string property_table(const fov::Query& query, std::uint64_t seed, Progress& progress) {
    std::vector<std::vector<std::string>> rows{{"algorithm"}};
    for (const Property& property : properties()) {
        rows.front().emplace_back(property.name);
    }
    fov::Query usual = query;
    usual.options = {};
    for (const fov::Query& variant : algorithm_variants(usual)) {
        rows.push_back({side_names(variant, usual).first});
        for (const Property& property : properties()) {
            rows.back().push_back(table_entry(property, variant, seed, progress));
        }
    }
    std::vector<std::size_t> widths(rows.front().size());
    for (const auto& row : rows) {
        std::transform(row.begin(), row.end(), widths.begin(), widths.begin(),
                       [](const std::string& entry, std::size_t width) { return std::max(entry.size(), width); });
    }
    const std::vector<std::string> rule_under_headings(widths.size());
    rows.insert(rows.begin() + 1, rule_under_headings);
    std::string text;
    for (const auto& row : rows) {
        for (std::size_t column = 0; column < row.size(); ++column) {
            const std::string& entry = row[column];
            text += "| " + entry + std::string(widths[column] - entry.size(), entry.empty() ? '-' : ' ') + ' ';
        }
        text += "|\n";
    }
    return text;
}

} // namespace fovscope
