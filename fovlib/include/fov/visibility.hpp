#pragma once

#include <fov/grid.hpp>

#include <bit>
#include <cstddef>
#include <cstdint>
#include <optional>
#include <vector>

namespace fov {

namespace detail {

/// One bit a cell, over only the part of the map that a query can reach.
struct BitWindow {
    Cell corner; // its x is a multiple of 8, so that the window's bytes line up with the grid's
    int width = 0;
    int height = 0;
    std::size_t row_words = 0;
    std::vector<std::uint64_t> words; // and a spare, empty one, so that a word can be read from any byte

    /// Empties the window and lays it over the cells from `first` to `last`.
    void reset(Cell first, Cell last);

    /// The row must lie in the window.
    [[nodiscard]] std::uint64_t* row(int y) { return &words[static_cast<std::size_t>(y - corner.y) * row_words]; }
    [[nodiscard]] const std::uint64_t* row(int y) const {
        return &words[static_cast<std::size_t>(y - corner.y) * row_words];
    }

    [[nodiscard]] bool contains(Cell cell) const {
        const unsigned x = static_cast<unsigned>(cell.x) - static_cast<unsigned>(corner.x);
        const unsigned y = static_cast<unsigned>(cell.y) - static_cast<unsigned>(corner.y);
        return x < static_cast<unsigned>(width) && y < static_cast<unsigned>(height) &&
               (words[y * row_words + (x >> 6)] >> (x & 63) & 1U) != 0;
    }

    /// The cell must lie in the window.
    void insert(Cell cell) {
        const auto x = static_cast<unsigned>(cell.x - corner.x);
        const auto y = static_cast<unsigned>(cell.y - corner.y);
        words[y * row_words + (x >> 6)] |= std::uint64_t{1} << (x & 63);
    }

    /// The row must lie in the window. A run starts or ends at each bit that differs from the one before it.
    template <class Take> void for_each_run_in(int y, Take&& take) const {
        const std::uint64_t* word = row(y);
        int start = -1;
        for (int x = corner.x; x < corner.x + width; x += 64, ++word) {
            for (std::uint64_t edges = *word ^ (*word << 1U | (start < 0 ? 0U : 1U)); edges != 0; edges &= edges - 1) {
                const int edge = x + std::countr_zero(edges);
                if (start >= 0) {
                    take(Cell{start, y}, edge - start);
                }
                start = start < 0 ? edge : -1;
            }
        }
        if (start >= 0) {
            take(Cell{start, y}, corner.x + width - start);
        }
    }
};

struct Workspace;

} // namespace detail

/// The cells that one query saw. It also keeps the algorithms' working memory, so reuse it.
class FOV_API Visibility {
public:
    /// Visits each cell once, in reading order.
    class Iterator {
    public:
        using iterator_category = std::forward_iterator_tag;
        using value_type = Cell;
        using difference_type = std::ptrdiff_t;
        using pointer = void;
        using reference = Cell;

        Iterator() = default;
        Cell operator*() const { return {x_ + std::countr_zero(bits_), y_}; }

        Iterator& operator++() {
            bits_ &= bits_ - 1;
            skip_empty_words();
            return *this;
        }

        Iterator operator++(int) {
            const Iterator before = *this;
            ++*this;
            return before;
        }

        friend bool operator==(const Iterator& a, const Iterator& b) {
            return a.bits_ == b.bits_ && (a.bits_ == 0 || a.word_ == b.word_);
        }

    private:
        friend class Visibility;

        explicit Iterator(const detail::BitWindow& window)
            : word_(window.words.data()), spare_(word_ + window.words.size() - 1), bits_(*word_), x_(window.corner.x),
              y_(window.corner.y), left_(x_), right_(x_ + window.width) {
            skip_empty_words();
        }

        void skip_empty_words() {
            while (bits_ == 0 && word_ != spare_) {
                bits_ = *++word_;
                const bool row_ends = x_ + 64 >= right_;
                x_ = row_ends ? left_ : x_ + 64;
                y_ += row_ends ? 1 : 0;
            }
        }

        const std::uint64_t* word_ = nullptr;
        const std::uint64_t* spare_ = nullptr;
        std::uint64_t bits_ = 0; // the word's bits that are yet to be visited; 0 only at the end
        int x_ = 0;              // the cell of the word's lowest bit
        int y_ = 0;
        int left_ = 0; // the window's first column, and the one after its last
        int right_ = 0;
    };

    Visibility();
    /// A copy takes the result alone, and leaves the working memory.
    Visibility(const Visibility& other);
    Visibility(Visibility&& other) noexcept;
    Visibility& operator=(const Visibility& other);
    Visibility& operator=(Visibility&& other) noexcept;
    ~Visibility();

    /// False for any cell off the map.
    [[nodiscard]] bool contains(Cell cell) const { return cells_.contains(cell); }
    [[nodiscard]] std::size_t count() const;
    [[nodiscard]] Iterator begin() const { return cells_.words.empty() ? Iterator() : Iterator(cells_); }
    [[nodiscard]] Iterator end() const { return {}; }

    /// The smallest rectangle that holds every cell; nothing if there are none.
    [[nodiscard]] std::optional<Bounds> bounds() const;

    /// Calls `take(first, length)` for each unbroken run of cells in a row, in reading order.
    template <class Take> void for_each_run(Take take) const {
        for (int y = cells_.corner.y; y < cells_.corner.y + cells_.height; ++y) {
            cells_.for_each_run_in(y, take);
        }
    }

    /// Writes 1 or 0 for every cell of `area` to an array in which `first` is the element for the area's first cell.
    /// The area may reach off the map.
    template <class Element> void write(Element* first, Strides strides, Bounds area) const {
        for (int y = area.first.y; y <= area.last.y; ++y) {
            const auto set = [&](int from, int to, Element value) {
                if (from <= to && strides.x == std::ptrdiff_t{sizeof(Element)}) {
                    Element* run = &strides.at(first, Cell{from, y} - area.first);
                    for (const Element* past = run + (to - from + 1); run != past; ++run) {
                        *run = value;
                    }
                    return;
                }
                for (int x = from; x <= to; ++x) {
                    strides.at(first, Cell{x, y} - area.first) = value;
                }
            };
            set(area.first.x, area.last.x, Element{0});
            if (y >= cells_.corner.y && y < cells_.corner.y + cells_.height) {
                cells_.for_each_run_in(y, [&](Cell start, int length) {
                    const int last = start.x + length - 1;
                    set(start.x < area.first.x ? area.first.x : start.x, last > area.last.x ? area.last.x : last,
                        Element{1});
                });
            }
        }
    }

    /// Adds the other's cells, as for a party that shares its sight; `lit_by` does not change. Time and memory grow
    /// with the rectangle that holds the reach of both.
    void join(const Visibility& other);

    /// Leaves no cells and no lights, and keeps the memory.
    void clear();

    /// Whether the query's light with that index reaches the cell, seen or not. False where lights were not used.
    [[nodiscard]] bool lit_by(Cell cell, std::size_t light) const {
        return light < light_count_ && lights_[light].contains(cell);
    }

    /// Compares the visible cells alone.
    friend FOV_API bool operator==(const Visibility& a, const Visibility& b);

private:
    friend struct detail::Access;

    detail::BitWindow cells_;
    std::vector<detail::BitWindow> lights_; // never shrinks, so that its windows keep their memory
    std::size_t light_count_ = 0;
    detail::Workspace* workspace_ = nullptr; // owned; <memory> would double the time to compile <fov/untraced.hpp>
};

} // namespace fov
