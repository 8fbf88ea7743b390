#include "lessons/claim_reader.hpp"

#include "lessons/change.hpp"
#include "lessons/json_parts.hpp"

#include <nlohmann/json.hpp>

namespace fovscope::lessons {
namespace {

constexpr std::size_t max_claims = 30;
constexpr long long greatest_count = 1'000'000'000;

std::optional<Tally> tally_in(const std::optional<JsonNode>& node, const Map& map) {
    if (!node) {
        return std::nullopt;
    }
    if (node->value().is_array()) {
        return cells_on(*node, map);
    }
    return static_cast<std::size_t>(node->integer(0, greatest_count));
}

std::vector<Cell> claimed_cells(const std::optional<JsonNode>& node, const Map& map) {
    if (node && node->value().empty()) {
        node->expected("at least one cell");
    }
    return node ? cells_on(*node, map) : std::vector<Cell>{};
}

std::optional<Pattern> claimed_event(const std::optional<JsonNode>& node, const Map& map) {
    if (node && node->find("nth")) {
        node->at("nth").reject(R"(it belongs in "stop", "then", "happens" and "click" alone)");
    }
    return node ? std::optional(pattern_in(*node, map)) : std::nullopt;
}

Claim claim_in(const JsonNode& node, const Document& page) {
    allow_only(node, "with visible hidden seen_from sees gains loses one_way here next happens never count times "
                     "line crosses");
    for (const auto& [key, value] : node.members()) {
        if (value.value().is_null()) {
            value.reject("null claims nothing");
        }
    }
    const auto with = node.find("with");
    if (node.value().size() == (with ? 1U : 0U)) {
        node.reject("it claims nothing");
    }
    if (!with && (node.find("gains") || node.find("loses"))) {
        node.reject(R"("gains" and "loses" need "with", the change that gains or loses)");
    }
    const Map map = (with ? document_after(page, *with) : page).scene.map;
    Claim claim{node.path()};
    claim.with = with ? std::make_shared<const nlohmann::json>(with->value()) : nullptr;
    claim.visible = claimed_cells(node.find("visible"), map);
    claim.hidden = claimed_cells(node.find("hidden"), map);
    claim.seen_from = claimed_cells(node.find("seen_from"), map);
    claim.sees = tally_in(node.find("sees"), map);
    claim.gains = tally_in(node.find("gains"), map);
    claim.loses = tally_in(node.find("loses"), page.scene.map);
    claim.one_way = tally_in(node.find("one_way"), map);
    claim.here = claimed_event(node.find("here"), map);
    claim.next = claimed_event(node.find("next"), map);
    claim.never = claimed_event(node.find("never"), map);
    if (const auto happens = node.find("happens")) {
        claim.happens = sequence_in(*happens, map);
    }
    if (node.find("count") || node.find("times")) {
        claim.count = claimed_event(node.at("count"), map);
        claim.times = static_cast<std::size_t>(node.at("times").integer(0, greatest_count));
    }
    if (node.find("line") || node.find("crosses")) {
        claim.line = stroke_on(node.at("line"), map);
        claim.crosses = tally_in(node.at("crosses"), map);
    }
    return claim;
}

} // namespace

std::vector<Claim> claims_in(const JsonNode& owner, std::string_view key, const Document& page) {
    std::vector<Claim> claims;
    for_each_item(owner, key, max_claims, [&](const JsonNode& item) { claims.push_back(claim_in(item, page)); });
    return claims;
}

} // namespace fovscope::lessons
