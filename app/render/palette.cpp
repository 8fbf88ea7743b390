#include "render/palette.hpp"

#include <algorithm>
#include <cmath>

namespace fovscope {
namespace {

/// Calls `visit(colour, length)` for each run of one colour in a row. Flat pictures are mostly long runs.
template <class Visit> void for_each_run(const Image& image, const Progress& progress, Visit visit) {
    const auto colour_at = [&rgba = image.rgba](std::size_t at) {
        return std::uint32_t{rgba[at]} << 16 | std::uint32_t{rgba[at + 1]} << 8 | rgba[at + 2];
    };
    const std::size_t row_bytes = 4 * static_cast<std::size_t>(image.width);
    for (std::size_t row = 0; row < image.rgba.size(); row += row_bytes) {
        progress.check();
        for (std::size_t start = row, end = row; start < row + row_bytes; start = end) {
            while (end < row + row_bytes && colour_at(end) == colour_at(start)) {
                end += 4;
            }
            visit(colour_at(start), (end - start) / 4);
        }
    }
}

int squared_difference(std::uint32_t a, std::uint32_t b) {
    const auto channel = [=](int shift) {
        const int difference = static_cast<int>(a >> shift & 255) - static_cast<int>(b >> shift & 255);
        return difference * difference;
    };
    return 3 * channel(16) + 4 * channel(8) + 2 * channel(0);
}

} // namespace

void count_colours(const Image& image, ColourCounts& counts, const Progress& progress) {
    for_each_run(image, progress, [&counts](std::uint32_t colour, std::size_t length) { counts[colour] += length; });
}

// Takes, again and again, the colour whose absence costs most: its count times its distance from those taken.
Palette::Palette(const ColourCounts& counts, std::size_t size, const Progress& progress) {
    struct Candidate {
        std::uint32_t colour;
        double count;
        double distance;
    };
    std::vector<Candidate> candidates;
    for (const auto& [colour, count] : counts) {
        candidates.push_back({colour, static_cast<double>(count), 1e6});
    }
    std::sort(candidates.begin(), candidates.end(), [](const auto& a, const auto& b) { return a.colour < b.colour; });
    while (colours_.size() < std::min(size, candidates.size())) {
        progress.check();
        const auto dearest = std::max_element(candidates.begin(), candidates.end(), [](const auto& a, const auto& b) {
            return a.count * a.distance < b.count * b.distance;
        });
        colours_.push_back(dearest->colour);
        for (Candidate& candidate : candidates) {
            candidate.distance =
                std::min<double>(candidate.distance, squared_difference(candidate.colour, colours_.back()));
        }
    }
}

std::vector<std::uint8_t> Palette::indices_of(const Image& image, const Progress& progress) {
    std::vector<std::uint8_t> indices;
    indices.reserve(image.rgba.size() / 4);
    for_each_run(image, progress, [&](std::uint32_t colour, std::size_t length) {
        const auto [entry, is_new] = nearest_.try_emplace(colour);
        if (is_new) {
            const auto nearest =
                std::min_element(colours_.begin(), colours_.end(), [colour](std::uint32_t a, std::uint32_t b) {
                    return squared_difference(a, colour) < squared_difference(b, colour);
                });
            entry->second = static_cast<std::uint8_t>(nearest - colours_.begin());
        }
        indices.insert(indices.end(), length, entry->second);
    });
    return indices;
}

} // namespace fovscope
