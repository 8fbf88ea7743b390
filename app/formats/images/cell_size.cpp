#include "formats/images/cell_size.hpp"

#include <algorithm>
#include <functional>
#include <numeric>
#include <set>
#include <utility>

namespace fovscope {
namespace {

constexpr std::size_t fewest_cells_across = 3;
constexpr std::size_t smallest_inexact = 6;

/// Each x at which some pixel differs from the one at its left, and each y likewise.
struct Edges {
    std::vector<std::size_t> columns;
    std::vector<std::size_t> rows;
};

template <class Differ> Edges edges_of(const GreyImage& image, Differ differ) {
    Edges edges;
    std::vector<std::uint8_t> in_column(image.width);
    for (std::size_t y = 0; y < image.height; ++y) {
        const std::uint8_t* row = &image.levels[y * image.width];
        for (std::size_t x = 1; x < image.width; ++x) {
            in_column[x] = differ(row[x - 1], row[x]) ? 1 : in_column[x];
        }
        if (y > 0 &&
            std::mismatch(row, row + image.width, row - image.width, std::not_fn(differ)).first != row + image.width) {
            edges.rows.push_back(y);
        }
    }
    for (std::size_t x = 0; x < image.width; ++x) {
        if (in_column[x] != 0) {
            edges.columns.push_back(x);
        }
    }
    return edges;
}

/// The edges between dark and light.
Edges strong_edges_of(const GreyImage& image, int threshold) {
    return edges_of(image, [threshold](int one, int other) { return (one < threshold) != (other < threshold); });
}

bool is_near_border(std::size_t edge, std::size_t size) {
    return (edge + 1) % size <= 2;
}

/// Whether all edges, and the far side, are within a pixel of a border of cells, at enough borders to rule out chance.
bool nearly_on_borders(const std::vector<std::size_t>& edges, std::size_t side, std::size_t size) {
    std::set<std::size_t> inner_borders;
    for (const std::size_t edge : edges) {
        if (!is_near_border(edge, size)) {
            return false;
        }
        if (edge > 1 && edge + 2 < side) {
            inner_borders.insert((edge + 1) / size);
        }
    }
    return side % size <= 1 && inner_borders.size() >= 3;
}

/// A picture of thin walls that happen to be evenly spaced has no walls at the centres of its "cells".
bool centres_differ(const GreyImage& image, std::size_t size, int threshold) {
    std::size_t dark = 0;
    std::size_t all = 0;
    for (std::size_t y = size / 2; y < image.height; y += size) {
        for (std::size_t x = size / 2; x < image.width; x += size, ++all) {
            dark += image.at(x, y) < threshold ? 1U : 0U;
        }
    }
    return 20 * std::min(dark, all - dark) >= all;
}

} // namespace

bool looks_enlarged(const GreyImage& image, int threshold) {
    std::size_t runs = 0;
    std::size_t thin = 0;
    const auto follow = [&](std::size_t start, std::size_t step, std::size_t length) {
        for (std::size_t at = 1, run_start = 0; at < length; ++at) {
            if ((image.levels[start + at * step] < threshold) != (image.levels[start + (at - 1) * step] < threshold)) {
                ++runs;
                thin += at - std::exchange(run_start, at) < 4 ? 1U : 0U;
            }
        }
    };
    for (std::size_t y = 0; y < image.height; ++y) {
        follow(y * image.width, 1, image.width);
    }
    for (std::size_t x = 0; x < image.width; x += image.width / 256 + 1) { // going down is slow, and a sample will do
        follow(x, image.width, image.height);
    }
    return runs >= 2 * (image.width + image.height) && 50 * thin < runs;
}

std::size_t largest_cell_size(const GreyImage& rows, int threshold) {
    const std::vector<std::size_t> edges = strong_edges_of(rows, threshold).columns;
    for (std::size_t size = rows.width; size >= smallest_inexact; --size) {
        if (std::ranges::all_of(edges, [size](std::size_t edge) { return is_near_border(edge, size); })) {
            return size;
        }
    }
    return std::accumulate(edges.begin(), edges.end(), rows.width, std::gcd<std::size_t, std::size_t>);
}

CellSize find_cell_size(const GreyImage& image, int threshold) {
    const std::size_t largest = std::min(image.width, image.height) / fewest_cells_across;
    const Edges any = edges_of(image, std::not_equal_to<>());
    std::size_t common = std::gcd(image.width, image.height);
    for (const auto* edges : {&any.columns, &any.rows}) {
        for (const std::size_t edge : *edges) {
            common = std::gcd(common, edge);
        }
    }
    if (common > 1) {
        return {common <= largest ? common : 1};
    }
    const Edges strong = strong_edges_of(image, threshold);
    for (std::size_t size = largest; size >= smallest_inexact; --size) {
        if (nearly_on_borders(strong.columns, image.width, size) &&
            nearly_on_borders(strong.rows, image.height, size) && centres_differ(image, size, threshold)) {
            return {size, false};
        }
    }
    return {};
}

} // namespace fovscope
