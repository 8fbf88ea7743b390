#include "bit_rows/windows.hpp"

#include <algorithm>
#include <bit>
#include <utility>

namespace fov {
namespace {

struct BeforeJoin {
    detail::BitWindow cells;
};

} // namespace

void detail::BitWindow::reset(Cell first, Cell last) {
    const Cell start{first.x & ~7, first.y};
    const Cell size = last - start + Cell{1, 1};
    const std::size_t words_a_row = (static_cast<std::size_t>(size.x) + 63) / 64;
    words.assign(words_a_row * static_cast<std::size_t>(size.y) + 1, 0);
    corner = start;
    width = size.x;
    height = size.y;
    row_words = words_a_row;
}

Visibility::Visibility() = default;

Visibility::~Visibility() {
    delete workspace_;
}

Visibility::Visibility(const Visibility& other)
    : cells_(other.cells_), lights_(other.lights_), light_count_(other.light_count_) {}

Visibility::Visibility(Visibility&& other) noexcept {
    *this = std::move(other);
}

Visibility& Visibility::operator=(const Visibility& other) {
    if (this != &other) {
        cells_ = other.cells_;
        lights_ = other.lights_;
        light_count_ = other.light_count_;
    }
    return *this;
}

// What is moved from stays usable, as an empty result.
Visibility& Visibility::operator=(Visibility&& other) noexcept {
    cells_ = std::exchange(other.cells_, {});
    lights_ = std::exchange(other.lights_, {});
    light_count_ = std::exchange(other.light_count_, 0);
    delete std::exchange(workspace_, std::exchange(other.workspace_, nullptr));
    return *this;
}

std::size_t Visibility::count() const {
    std::size_t total = 0;
    for (const std::uint64_t word : cells_.words) {
        total += static_cast<std::size_t>(std::popcount(word));
    }
    return total;
}

std::optional<Bounds> Visibility::bounds() const {
    std::optional<Bounds> found;
    detail::for_each_word(cells_, [&found](detail::Word word, Cell first) {
        const Bounds own{first + Cell{std::countr_zero(word), 0}, first + Cell{63 - std::countl_zero(word), 0}};
        found = detail::union_of(found.value_or(own), own);
    });
    return found;
}

void Visibility::join(const Visibility& other) {
    if (other.cells_.height == 0) {
        return;
    }
    if (cells_.height == 0) {
        cells_ = other.cells_;
        return;
    }
    const Bounds both = detail::union_of(detail::bounds_of(cells_), detail::bounds_of(other.cells_));
    if (both != detail::bounds_of(cells_)) {
        detail::BitWindow& before = detail::Access::workspace(*this).get<BeforeJoin>().cells;
        before = cells_;
        cells_.reset(both.first, both.last);
        detail::add_cells(cells_, before);
    }
    detail::add_cells(cells_, other.cells_);
}

void Visibility::clear() {
    cells_.words.clear();
    cells_.width = 0;
    cells_.height = 0;
    light_count_ = 0;
}

bool operator==(const Visibility& a, const Visibility& b) {
    return std::equal(a.begin(), a.end(), b.begin(), b.end());
}

} // namespace fov
