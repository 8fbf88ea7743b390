// The cells that a view meets in one row. Columns count away from the origin: east if `Sign` is 1, west if it is −1.
#pragma once

#include "bits.hpp"

#include <array>
#include <cassert>
#include <cstddef>
#include <cstring>

namespace fov::detail {

/// One row of the map and the same row of the result.
struct Row {
    const Word* walls;
    Word* lit;
    Index origin_in_walls;
    Index skipped_bytes; // of `walls`, before the cell that `lit` starts with
    Index lit_stride;    // in words, to the next row
};

/// Walls side by side.
struct Run {
    Index first;
    Index last;
};

/// A strip of any number of cells, from `first` to `last`. It loops over words.
template <int Sign> class WideStrip {
public:
    WideStrip(Row row, Index first, Index last) : row_(row), last_(last), wall_(next(first, 0)) {}

    [[nodiscard]] bool clear() const { return wall_ > last_; }

    /// The nearest walls, of a strip that is not clear.
    [[nodiscard]] Run walls() const {
        assert(!clear());
        return {wall_, next(wall_, all_bits) - 1};
    }

    /// Each end must be in the strip or, so that the range is empty, next to it.
    void light(Index first, Index last) const {
        assert(first > last || (first >= 0 && last <= last_));
        const Index origin = row_.origin_in_walls - 8 * row_.skipped_bytes;
        Sign > 0 ? set_bits(row_.lit, origin + first, origin + last + 1)
                 : set_bits(row_.lit, origin - last, origin - first + 1);
    }

    /// Lights a column of the strip in the next row, which must then be within the limits.
    void light_onward_if(bool wanted, Index column) const {
        const Index bit = row_.origin_in_walls - 8 * row_.skipped_bytes + Sign * column;
        if (wanted) {
            set_bits(row_.lit + row_.lit_stride, bit, bit + 1);
        }
    }

private:
    [[nodiscard]] Index next(Index from, Word background) const {
        const Index origin = row_.origin_in_walls;
        return Sign > 0 ? lowest_bit(row_.walls, origin + from, origin + last_ + 1, background) - origin
                        : origin - highest_bit(row_.walls, origin - last_, origin - from + 1, background);
    }

    Row row_;
    Index last_;
    Index wall_;
};

inline Word load_word(const std::byte* bytes) {
    Word word = 0;
    std::memcpy(&word, bytes, sizeof word);
    return word;
}

inline void add_to(std::byte* bytes, Word bits) {
    const Word word = load_word(bytes) | bits;
    std::memcpy(bytes, &word, sizeof word);
}

/// 64 columns that are read and written as one word. A narrow view stays in the same lane for many rows, and then a
/// step to the next row is one addition to each pointer. A lane may start at any byte, which is why the map and the
/// result both end in a spare word. A *place* is a bit of the lane, counted from its end that is nearer the origin.
template <int Sign> struct Lane {
    /// Whether a lane that starts at `first` is sure to hold `last`.
    static constexpr bool fits(Index first, Index last) {
        return std::endian::native == std::endian::little && last - first < 56;
    }

    Lane(Row row, Index first) : lit_stride(8 * row.lit_stride) {
        const Index nearest = (row.origin_in_walls + Sign * first) >> 3;
        const Index byte = Sign > 0 ? nearest : std::max(nearest - 7, row.skipped_bytes);
        walls = reinterpret_cast<const std::byte*>(row.walls) + byte;
        lit = reinterpret_cast<std::byte*>(row.lit) + (byte - row.skipped_bytes);
        origin_place = Sign > 0 ? row.origin_in_walls - 8 * byte : 63 + 8 * byte - row.origin_in_walls;
    }

    [[nodiscard]] bool holds(Index column) const { return column < 64 - origin_place; }

    const std::byte* walls;
    std::byte* lit;
    Index origin_place; // that of column 0, which may be outside the lane
    Index lit_stride;   // in bytes
};

/// For each place of a lane, and the one after the last, the bits on either side of it.
struct PlaceMasks {
    std::array<Word, 65> before{};
    std::array<Word, 65> onwards{};
};

template <int Sign>
inline constexpr PlaceMasks place_masks = [] {
    PlaceMasks masks;
    for (std::size_t place = 0; place < 64; ++place) {
        masks.onwards[place] = Sign > 0 ? all_bits << place : all_bits >> place;
        masks.before[place] = ~masks.onwards[place];
    }
    masks.before.back() = all_bits;
    return masks;
}();

/// The places of the nearest run of set bits, of which there must be one.
template <int Sign> Run nearest_run(Word bits) {
    const auto nearest = [](Word some) {
        const Word never_empty = some | place_masks<Sign>.onwards[63]; // spares the compiler a test for zero
        return Sign > 0 ? std::countr_zero(never_empty) : std::countl_zero(never_empty);
    };
    return {nearest(bits), nearest(bits & ~(Sign > 0 ? bits >> 1U : bits << 1U))};
}

/// A strip that lies within one lane. It has the functions of a WideStrip, and none of them takes a branch.
template <int Sign> class NarrowStrip {
public:
    NarrowStrip(const Lane<Sign>& lane, Index first, Index last)
        : lit_(lane.lit), lit_stride_(lane.lit_stride), origin_place_(lane.origin_place),
          walls_(load_word(lane.walls) & mask(first, last)) {}

    [[nodiscard]] bool clear() const { return walls_ == 0; }

    [[nodiscard]] Run walls() const {
        assert(!clear());
        const Run places = nearest_run<Sign>(walls_);
        return {places.first - origin_place_, places.last - origin_place_};
    }

    void light(Index first, Index last) const { add_to(lit_, mask(first, last)); }

    void light_onward_if(bool wanted, Index column) const {
        const Index place = origin_place_ + column;
        add_to(lit_ + (lit_stride_ & -Index{wanted}), Word{wanted} << ((Sign > 0 ? place : 63 - place) & 63));
    }

private:
    [[nodiscard]] Word mask(Index first, Index last) const {
        assert(origin_place_ + first >= 0 && origin_place_ + first <= 64);
        assert(origin_place_ + last >= -1 && origin_place_ + last < 64);
        return place_masks<Sign>.onwards[static_cast<std::size_t>(origin_place_ + first)] &
               place_masks<Sign>.before[static_cast<std::size_t>(origin_place_ + last + 1)];
    }

    std::byte* lit_;
    Index lit_stride_;
    Index origin_place_;
    Word walls_;
};

} // namespace fov::detail
