#pragma once

#include <fov/export.h>

#include <cstddef>
#include <cstdint>
#include <type_traits>
#include <vector>

namespace fov {

namespace detail {
struct Access;
}

/// (0, 0) is the top left cell, and y grows downwards.
struct Cell {
    int x = 0;
    int y = 0;

    friend constexpr bool operator==(Cell, Cell) = default;
    friend constexpr Cell operator+(Cell a, Cell b) { return {a.x + b.x, a.y + b.y}; }
    friend constexpr Cell operator-(Cell a, Cell b) { return {a.x - b.x, a.y - b.y}; }
};

/// The cells of a rectangle, from its top left to its bottom right, both included.
struct Bounds {
    Cell first;
    Cell last;

    friend constexpr bool operator==(Bounds, Bounds) = default;
};

/// The layout of the caller's array: the distance in bytes from a cell to the next one east, and to the next one south.
/// Either may be negative.
struct Strides {
    std::ptrdiff_t x = 0;
    std::ptrdiff_t y = 0;

    /// The element that lies `offset` cells away from the element `first`.
    template <class Element> [[nodiscard]] Element& at(Element* first, Cell offset) const {
        using Byte = std::conditional_t<std::is_const_v<Element>, const std::byte, std::byte>;
        return *reinterpret_cast<Element*>(reinterpret_cast<Byte*>(first) + (offset.x * x + offset.y * y));
    }
};

/// Which cells block sight. It needs no border: everything off the map is opaque.
class FOV_API Grid {
public:
    static constexpr int max_side = 32767;

    /// All open. Throws Error unless each side is 1 to `max_side`.
    Grid(int width, int height);

    [[nodiscard]] int width() const { return width_; }
    [[nodiscard]] int height() const { return height_; }
    [[nodiscard]] Bounds bounds() const { return {{0, 0}, {width_ - 1, height_ - 1}}; }

    [[nodiscard]] bool contains(Cell cell) const {
        return cell.x >= 0 && cell.x < width_ && cell.y >= 0 && cell.y < height_;
    }

    [[nodiscard]] bool opaque(Cell cell) const {
        return !stores(cell) || (rows_[word_of(cell)] >> (cell.x & 63) & 1U) != 0;
    }

    /// Throws Error for a cell off the map.
    void set_opaque(Cell cell, bool opaque);

    /// Sets every cell from an array of the map's size, in which `first` is the element for (0, 0).
    template <class Element, class Test> void fill(const Element* first, Strides strides, Test is_opaque) {
        std::uint64_t* word = rows_.data();
        for (int y = 0; y < height_; ++y) {
            for (int left = 0; left < width_; left += 64) {
                std::uint64_t bits = 0;
                for (int x = width_ - left > 64 ? left + 63 : width_ - 1; x >= left; --x) {
                    bits = bits << 1U | (is_opaque(strides.at(first, {x, y})) ? 1U : 0U);
                }
                *word++ = bits;
            }
        }
    }

    /// The same, where any element but 0 or false is opaque.
    template <class Element> void fill(const Element* first, Strides strides) {
        fill(first, strides, [](const Element& element) { return element != Element{}; });
    }

    friend bool operator==(const Grid&, const Grid&) = default;

private:
    friend struct detail::Access;

    [[nodiscard]] bool stores(Cell cell) const {
        return static_cast<unsigned>(cell.x) - static_cast<unsigned>(first_.x) <
                   static_cast<unsigned>(stored_size_.x) &&
               static_cast<unsigned>(cell.y) - static_cast<unsigned>(first_.y) < static_cast<unsigned>(stored_size_.y);
    }

    [[nodiscard]] std::size_t word_of(Cell cell) const {
        return static_cast<std::size_t>(cell.y - first_.y) * row_words_ + static_cast<std::size_t>(cell.x >> 6);
    }

    int width_;
    int height_;
    // The corner and the size of the part that is stored: the whole map, except in the library's working copies.
    Cell first_;
    Cell stored_size_;
    std::size_t row_words_;
    std::vector<std::uint64_t> rows_; // and a spare word, so that a word can be read from any byte
};

} // namespace fov
