// Names the rules of ours that come closest to another program's result.
#pragma once

#include "scene/document.hpp"
#include "support/progress.hpp"

#include <span>

namespace fovscope {

/// How much had to be supposed about the range. The less, the likelier.
enum class RangeGuess : std::uint8_t { none, whole_radius, fractional_radius };

struct Match {
    fov::Query query{};
    const fov::Preset* like = nullptr;
    std::size_t differences = 0;
    RangeGuess guess = RangeGuess::none;
    bool guessed_cone = false;
};

struct Matches {
    /// The best first. There is one for each preset, and for each algorithm with each choice of its settings, that can
    /// run on the scene. Sealing and copied faults are named only where they do better.
    std::vector<Match> ranked{};

    /// If none of those is exact, one that is, but by a cone that hides so little that it may fit by chance.
    std::optional<Match> by_slight_cone{};

    /// The leading matches that are equally good: this scene cannot tell them apart.
    [[nodiscard]] std::span<const Match> best() const;
};

/// Each match has the range, the cone and the lit walls that suit it best, and the scene's own where others do no
/// better.
Matches closest_matches(const Scene& scene, const CellSet& result, Progress& progress);

/// As command-line options, without the origin, the lights or any default: "--algorithm bucket --radius 8".
std::string describe(const Match& match);

/// Tied matches with the same range, cone and walls.
struct Tie {
    std::vector<Match> matches{}; ///< never empty

    /// Those after the first, in few words: "permissive, strict and libtcod-permissive-0/1/2". It may be empty.
    [[nodiscard]] std::string others() const;
};

/// Groups the matches, and keeps their order.
std::vector<Tie> folded(std::span<const Match> tied);

} // namespace fovscope
