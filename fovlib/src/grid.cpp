#include "refusal.hpp"
#include "scan.hpp"

#include <string>

namespace fov {
namespace {

std::string size_text(int width, int height) {
    return std::to_string(width) + "x" + std::to_string(height);
}

std::size_t checked_row_words(int width, int height) {
    detail::require(detail::check_size(width, height));
    return (static_cast<std::size_t>(width) + 63) / 64;
}

} // namespace

Grid::Grid(int width, int height)
    : width_(width), height_(height), stored_size_{width, height}, row_words_(checked_row_words(width, height)),
      rows_(row_words_ * static_cast<std::size_t>(height) + 1) {}

void Grid::set_opaque(Cell cell, bool opaque) {
    detail::require_on_map(*this, cell, "cell");
    const std::uint64_t bit = std::uint64_t{1} << (cell.x & 63);
    std::uint64_t& word = rows_[word_of(cell)];
    word = opaque ? word | bit : word & ~bit;
}

// Rows are still indexed from column 0, but are packed closer than a whole row apart. So they overlap in memory, in the
// columns that are not stored.
std::pair<Cell, Cell> detail::Access::resize_to_part(Grid& part, const Grid& whole, Cell centre, int extent) {
    const Cell first{std::max(centre.x - extent, 0), std::max(centre.y - extent, 0)};
    const Cell last{std::min(centre.x + extent, whole.width_ - 1), std::min(centre.y + extent, whole.height_ - 1)};
    // Room for the same extent round any centre, so that a viewer who moves causes no allocation.
    const std::size_t stride = std::min(static_cast<std::size_t>(extent) / 32 + 2, whole.row_words_);
    const auto row_count = static_cast<std::size_t>(std::min(2 * extent + 1, whole.height_));
    part.rows_.resize(std::max(part.rows_.size(), (row_count - 1) * stride + whole.row_words_ + 1));
    part.width_ = whole.width_;
    part.height_ = whole.height_;
    part.first_ = first;
    part.stored_size_ = last - first + Cell{1, 1};
    part.row_words_ = stride;
    return {first, last};
}

Refusal detail::check_size(int width, int height) {
    if (width < 1 || height < 1 || width > Grid::max_side || height > Grid::max_side) {
        return Refusal("a map cannot be " + size_text(width, height) + ": each side must be 1 to " +
                       std::to_string(Grid::max_side));
    }
    return {};
}

Refusal detail::check_on_map(const Grid& grid, Cell cell, const char* what) {
    if (!grid.contains(cell)) {
        return Refusal(std::string(what) + " " + std::to_string(cell.x) + "," + std::to_string(cell.y) +
                       " is off the " + size_text(grid.width(), grid.height()) + " map: x must be 0 to " +
                       std::to_string(grid.width() - 1) + " and y 0 to " + std::to_string(grid.height() - 1));
    }
    return {};
}

void detail::require_on_map(const Grid& grid, Cell cell, const char* what) {
    if (!grid.contains(cell)) {
        refuse(check_on_map(grid, cell, what).what());
    }
}

} // namespace fov
