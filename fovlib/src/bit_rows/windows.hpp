// Operations on BitWindows, 64 cells at a time. Two windows need not start at the same column as each other, or as the
// map.
#pragma once

#include "bits.hpp"
#include "workspace.hpp"

namespace fov::detail {

/// The 64 bits of a row from `first` on. It reads the word after the one that holds `first`.
inline Word bits_from(const Word* row, int first) {
    assert(first >= 0);
    const int shift = first & 63;
    return row[first >> 6] >> shift | row[(first >> 6) + 1] << 1U << (63 - shift);
}

/// The walls among the 64 cells from `first` on. Bits past the end of the row may be anything.
inline Word walls_from(const Grid& grid, Cell first) {
    return bits_from(Access::row(grid, first.y), first.x);
}

/// The window's bits for the 64 cells from `first` on. A cell outside the window gives 0.
inline Word cells_from(const BitWindow& window, Cell first) {
    const int x = first.x - window.corner.x;
    if (x <= -64 || x >= window.width || first.y < window.corner.y || first.y >= window.corner.y + window.height) {
        return 0;
    }
    const Word* row = window.row(first.y);
    if (x < 0) {
        return row[0] << -x;
    }
    return bits_from(row, x) & (window.width - x < 64 ? ~(all_bits << (window.width - x)) : all_bits);
}

/// Calls `visit(word, first)` for each word of the window that is not empty, with the cell of its lowest bit.
template <class Window, class Visit> void for_each_word(Window& window, Visit visit) {
    for (int y = window.corner.y; y < window.corner.y + window.height; ++y) {
        auto* word = window.row(y);
        for (int x = 0; x < window.width; x += 64, ++word) {
            if (*word != 0) {
                visit(*word, Cell{window.corner.x + x, y});
            }
        }
    }
}

/// Calls `merge(word, bits, first)` for each word of `target` that overlaps `source`, with the bits of `source` for the
/// word's 64 cells and the cell of the lowest bit.
template <class Merge> void merge_words(BitWindow& target, const BitWindow& source, Merge merge) {
    const int left = std::max(source.corner.x - target.corner.x, 0) & ~63;
    const int right = std::min(source.corner.x + source.width - target.corner.x, target.width);
    const int bottom = std::min(source.corner.y + source.height, target.corner.y + target.height);
    for (int y = std::max(source.corner.y, target.corner.y); y < bottom; ++y) {
        for (int x = left; x < right; x += 64) {
            const Cell first{target.corner.x + x, y};
            merge(target.row(y)[x >> 6], cells_from(source, first), first);
        }
    }
}

/// Adds the cells of `source` to `target`. `target` must cover `source`, or it could gain stray bits past its right
/// edge.
inline void add_cells(BitWindow& target, const BitWindow& source) {
    merge_words(target, source, [](Word& word, Word bits, Cell /*first*/) { word |= bits; });
}

inline Bounds bounds_of(const BitWindow& window) {
    return {window.corner, window.corner + Cell{window.width - 1, window.height - 1}};
}

inline Bounds union_of(Bounds a, Bounds b) {
    return {{std::min(a.first.x, b.first.x), std::min(a.first.y, b.first.y)},
            {std::max(a.last.x, b.last.x), std::max(a.last.y, b.last.y)}};
}

/// Empties `window` and lays it over the same cells as `other`.
inline void reset_like(BitWindow& window, const BitWindow& other) {
    window.words.reserve(other.words.capacity());
    window.reset(other.corner, bounds_of(other).last);
}

} // namespace fov::detail
