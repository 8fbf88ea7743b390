#include "bit_rows/windows.hpp"
#include "refusal.hpp"

#include <fov/memory.hpp>

#include <algorithm>
#include <string>

namespace fov {
namespace {

/// Appends the cells of one window that the other lacks.
void list_difference(const detail::BitWindow& cells, const detail::BitWindow& without, std::vector<Cell>& list) {
    detail::for_each_word(cells, [&](detail::Word word, Cell first) {
        for (word &= ~detail::cells_from(without, first); word != 0; word &= word - 1) {
            list.push_back(first + Cell{std::countr_zero(word), 0});
        }
    });
}

} // namespace

Memory::Memory(const Grid& grid) {
    discovered_.reset({0, 0}, grid.bounds().last);
}

void Memory::update(const Visibility& seen) {
    require_on_map(seen);
    std::swap(now_, before_);
    now_ = detail::Access::cells(seen);
    changed_.clear();
    list_difference(now_, before_, changed_);
    list_difference(before_, now_, changed_);
    detail::add_cells(discovered_, now_);
}

void Memory::require_on_map(const Visibility& seen) const {
    const auto on_map = [this](Cell cell) { return cell.x < discovered_.width && cell.y < discovered_.height; };
    if (on_map(detail::bounds_of(detail::Access::cells(seen)).last)) {
        return;
    }
    if (const auto stray = std::find_if_not(seen.begin(), seen.end(), on_map); stray != seen.end()) {
        detail::refuse("the result holds " + std::to_string((*stray).x) + "," + std::to_string((*stray).y) +
                       ", which is off the " + std::to_string(discovered_.width) + "x" +
                       std::to_string(discovered_.height) + " map that this memory was made for");
    }
}

Sight Memory::sight(Cell cell) const {
    if (now_.contains(cell)) {
        return before_.contains(cell) ? Sight::still_seen : Sight::newly_seen;
    }
    return before_.contains(cell) ? Sight::no_longer_seen : Sight::unseen;
}

bool Memory::discovered(Cell cell) const {
    return discovered_.contains(cell);
}

} // namespace fov
