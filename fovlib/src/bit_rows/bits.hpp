// Ranges of bits in a row of words. `begin` is the first bit and `end` the one after the last.
#pragma once

#include "fixed.hpp"

#include <algorithm>
#include <bit>
#include <cassert>
#include <cstdint>

namespace fov::detail {

using Word = std::uint64_t;

inline constexpr Word all_bits = ~Word{0};

/// `a && b` without a branch, for tests that cannot be predicted.
constexpr bool both(bool a, bool b) {
    return (unsigned{a} & unsigned{b}) != 0;
}

/// Reverses the bits of each byte.
constexpr Word mirror_bytes(Word word) {
    word = (word & 0x0f0f0f0f0f0f0f0fU) << 4U | (word >> 4U & 0x0f0f0f0f0f0f0f0fU);
    word = (word & 0x3333333333333333U) << 2U | (word >> 2U & 0x3333333333333333U);
    return (word & 0x5555555555555555U) << 1U | (word >> 1U & 0x5555555555555555U);
}

/// Calls `change(word, mask)` for each word that holds some of the range.
template <class Change> void change_bits(Word* row, Index begin, Index end, Change change) {
    if (begin >= end) {
        return;
    }
    assert(begin >= 0);
    const Index last = (end - 1) >> 6;
    Word mask = all_bits << (begin & 63);
    for (Index word = begin >> 6; word < last; ++word, mask = all_bits) {
        change(row[word], mask);
    }
    change(row[last], mask & all_bits >> (-end & 63));
}

inline void set_bits(Word* row, Index begin, Index end) {
    change_bits(row, begin, end, [](Word& word, Word mask) { word |= mask; });
}

inline void clear_bits(Word* row, Index begin, Index end) {
    change_bits(row, begin, end, [](Word& word, Word mask) { word &= ~mask; });
}

/// The lowest bit of the range that differs from `background`, or `end`.
inline Index lowest_bit(const Word* row, Index begin, Index end, Word background) {
    Word mask = all_bits << (begin & 63);
    for (Index word = begin >> 6; word * 64 < end; ++word, mask = all_bits) {
        if (const Word bits = (row[word] ^ background) & mask; bits != 0) {
            return std::min(word * 64 + std::countr_zero(bits), end);
        }
    }
    return end;
}

/// Calls `take(begin, end)` for each unbroken run of set bits in the range.
template <class Take> void for_each_run(const Word* row, Index begin, Index end, Take take) {
    while (begin < end && (begin = lowest_bit(row, begin, end, 0)) < end) {
        const Index after = lowest_bit(row, begin, end, all_bits);
        take(begin, after);
        begin = after;
    }
}

/// The highest bit of the range that differs from `background`, or the one before `begin`.
inline Index highest_bit(const Word* row, Index begin, Index end, Word background) {
    Word mask = all_bits >> (-end & 63);
    for (Index word = (end - 1) >> 6; word >= begin >> 6; --word, mask = all_bits) {
        if (const Word bits = (row[word] ^ background) & mask; bits != 0) {
            return std::max(word * 64 + 63 - std::countl_zero(bits), begin - 1);
        }
    }
    return begin - 1;
}

} // namespace fov::detail
