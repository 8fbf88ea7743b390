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
    Index skipped_bytes; // how many bytes of `walls` lie before the first cell of `lit`
    Index lit_stride;    // in words, to the next row
};

/// An unbroken run of cells in a row, both ends included.
struct Run {
    Index first;
    Index last;
};

/// A strip of any number of cells, from `first` to `last`. It loops over words.
template <int Sign> class WideStrip {
public:
    WideStrip(Row row, Index first, Index last) : row_(row), last_(last), wall_(next(first, 0)) {}

    [[nodiscard]] bool clear() const { return wall_ > last_; }

    /// The run of walls that is nearest the origin. The strip must not be clear.
    [[nodiscard]] Run walls() const {
        assert(!clear());
        return {wall_, next(wall_, all_bits) - 1};
    }

    /// Lights the columns `first` to `last`, which must be in the strip. An empty range may lie just outside it.
    void light(Index first, Index last) const {
        assert(first > last || (first >= 0 && last <= last_));
        const Index origin = row_.origin_in_walls - 8 * row_.skipped_bytes;
        Sign > 0 ? set_bits(row_.lit, origin + first, origin + last + 1)
                 : set_bits(row_.lit, origin - last, origin - first + 1);
    }

    /// If `wanted`, lights that column in the next row. That cell must then be on the map and in range.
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

inline void or_into(std::byte* bytes, Word bits) {
    const Word word = load_word(bytes) | bits;
    std::memcpy(bytes, &word, sizeof word);
}

/// Points at the same 64 columns of the map and of the result, which are read and written as one word. A narrow view
/// stays within those columns for many rows, and a step to the next row is then one addition to each pointer. The word
/// may start at any byte, which is why the map and the result both end in a spare word. Bit indices count from the end
/// of the word that is nearer the origin.
template <int Sign> struct WordCursor {
    /// Whether a word that starts at the column `first` is sure to hold the column `last`.
    static constexpr bool fits(Index first, Index last) {
        return std::endian::native == std::endian::little && last - first < 56;
    }

    WordCursor(Row row, Index first) : lit_stride(8 * row.lit_stride) {
        const Index nearest = (row.origin_in_walls + Sign * first) >> 3;
        const Index byte = Sign > 0 ? nearest : std::max(nearest - 7, row.skipped_bytes);
        walls = reinterpret_cast<const std::byte*>(row.walls) + byte;
        lit = reinterpret_cast<std::byte*>(row.lit) + (byte - row.skipped_bytes);
        origin_bit = Sign > 0 ? row.origin_in_walls - 8 * byte : 63 + 8 * byte - row.origin_in_walls;
    }

    [[nodiscard]] bool holds(Index column) const { return column < 64 - origin_bit; }

    const std::byte* walls;
    std::byte* lit;
    Index origin_bit; // the bit index of column 0, which may be outside the word
    Index lit_stride; // in bytes
};

/// For each bit index from 0 to 64, a mask of the bits before it, and a mask of the bits from it onwards.
struct BitMasks {
    std::array<Word, 65> before{};
    std::array<Word, 65> onwards{};
};

template <int Sign>
inline constexpr BitMasks bit_masks = [] {
    BitMasks masks;
    for (std::size_t bit = 0; bit < 64; ++bit) {
        masks.onwards[bit] = Sign > 0 ? all_bits << bit : all_bits >> bit;
        masks.before[bit] = ~masks.onwards[bit];
    }
    masks.before.back() = all_bits;
    return masks;
}();

/// The bit indices of the nearest run of set bits. At least one bit must be set.
template <int Sign> Run nearest_run(Word bits) {
    const auto nearest = [](Word some) {
        const Word never_empty = some | bit_masks<Sign>.onwards[63]; // spares the compiler a test for zero
        return Sign > 0 ? std::countr_zero(never_empty) : std::countl_zero(never_empty);
    };
    return {nearest(bits), nearest(bits & ~(Sign > 0 ? bits >> 1U : bits << 1U))};
}

/// A strip that lies within one word. It has the same functions as WideStrip, and none of them takes a branch.
template <int Sign> class NarrowStrip {
public:
    NarrowStrip(const WordCursor<Sign>& cursor, Index first, Index last)
        : lit_(cursor.lit), lit_stride_(cursor.lit_stride), origin_bit_(cursor.origin_bit),
          walls_(load_word(cursor.walls) & mask(first, last)) {}

    [[nodiscard]] bool clear() const { return walls_ == 0; }

    [[nodiscard]] Run walls() const {
        assert(!clear());
        const Run run = nearest_run<Sign>(walls_);
        return {run.first - origin_bit_, run.last - origin_bit_};
    }

    void light(Index first, Index last) const { or_into(lit_, mask(first, last)); }

    void light_onward_if(bool wanted, Index column) const {
        const Index bit = origin_bit_ + column;
        or_into(lit_ + (lit_stride_ & -Index{wanted}), Word{wanted} << ((Sign > 0 ? bit : 63 - bit) & 63));
    }

private:
    [[nodiscard]] Word mask(Index first, Index last) const {
        assert(origin_bit_ + first >= 0 && origin_bit_ + first <= 64);
        assert(origin_bit_ + last >= -1 && origin_bit_ + last < 64);
        return bit_masks<Sign>.onwards[static_cast<std::size_t>(origin_bit_ + first)] &
               bit_masks<Sign>.before[static_cast<std::size_t>(origin_bit_ + last + 1)];
    }

    std::byte* lit_;
    Index lit_stride_;
    Index origin_bit_;
    Word walls_;
};

} // namespace fov::detail
