// Matches in words: as options, and folded where many are tied.
#include "compare/closest_match.hpp"
#include "scene/names.hpp"
#include "scene/settings.hpp"
#include "support/text.hpp"

#include <algorithm>
#include <tuple>

namespace fovscope {
namespace {

/// The options that follow the algorithm's.
std::string common_options(const fov::Query& query, bool names_shape) {
    std::string text;
    if (query.radius != fov::unlimited) {
        text += " --radius " + radius_text(query.radius);
        if (names_shape && query.shape != fov::Query{}.shape) {
            text += fmt::format(" --shape {}", name_of(query.shape));
        }
    }
    if (query.arc) {
        text += fmt::format(" --arc {},{}", query.arc->from, query.arc->to);
    }
    text += query.sealed ? " --sealed" : "";
    return query.light_walls ? text : text + " --no-light-walls";
}

std::string short_name(const Match& match) {
    if (match.like != nullptr) {
        return std::string(match.like->name);
    }
    std::string name(name_of(match.query.algorithm));
    for (const SettingValue& changed : changed_settings(match.query)) {
        name += fmt::format(" {}={}", changed.setting->name, changed.text());
    }
    return name;
}

} // namespace

std::string describe(const Match& match) {
    if (match.like != nullptr) {
        return fmt::format("--like {}{}", match.like->name, common_options(match.query, false));
    }
    std::string text = fmt::format("--algorithm {}", name_of(match.query.algorithm));
    for (const SettingValue& changed : changed_settings(match.query)) {
        text += fmt::format(" --set {}={}", changed.setting->name, changed.text());
    }
    return text + common_options(match.query, true);
}

std::string Tie::others() const {
    const auto is_usual = [](const Match& match) {
        return match.like == nullptr && changed_settings(match.query).empty();
    };
    std::vector<Match> rest(matches.begin() + 1, matches.end());
    std::ranges::sort(rest, {}, [](const Match& match) {
        return std::tuple(match.like != nullptr, match.query.algorithm, short_name(match));
    });
    std::vector<std::string> names;
    for (const Match& match : rest) {
        // An algorithm that ties with its usual settings stands for its other settings too.
        if (match.like == nullptr && !is_usual(match) && std::ranges::any_of(matches, [&](const Match& other) {
                return is_usual(other) && other.query.algorithm == match.query.algorithm;
            })) {
            continue;
        }
        const std::string name = short_name(match);
        const std::string stem = name.substr(0, name.find_last_not_of("0123456789") + 1);
        if (stem != name && !names.empty() && names.back().starts_with(stem)) {
            names.back() += '/' + name.substr(stem.size());
        } else {
            names.push_back(name);
        }
    }
    return listed(names);
}

std::vector<Tie> folded(std::span<const Match> tied) {
    std::vector<Tie> ties;
    for (const Match& match : tied) {
        const auto same = std::ranges::find(ties, common_options(match.query, true),
                                            [](const Tie& tie) { return common_options(tie.matches[0].query, true); });
        (same != ties.end() ? *same : ties.emplace_back()).matches.push_back(match);
    }
    return ties;
}

} // namespace fovscope
