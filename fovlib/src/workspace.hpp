// The algorithms' working memory. It lives in a Visibility, so that a reused one allocates nothing.
#pragma once

#include "compiler.hpp"

#include <fov/visibility.hpp>

#include <algorithm>
#include <cassert>
#include <memory>
#include <utility>
#include <vector>

namespace fov::detail {

struct Workspace {
    /// Returns the workspace's one value of this type, which is made on first use. Each algorithm uses a type of its
    /// own.
    template <class Part> Part& get() {
        static char key = 0; // its address stands for the type
        for (const auto& [owner, part] : parts) {
            if (owner == &key) {
                return *static_cast<Part*>(part.get());
            }
        }
        return *static_cast<Part*>(add<Part>(&key));
    }

    template <class Part> FOV_HINT(noinline) void* add(const char* key) {
        return parts.emplace_back(key, std::make_shared<Part>()).second.get();
    }

    std::vector<std::pair<const char*, std::shared_ptr<void>>> parts;
};

/// The library's way into the private parts of its public classes.
struct Access {
    /// A row of bits, indexed from column 0. The map of a sealed scan is filled in only up to two cells past the reach.
    static const std::uint64_t* row(const Grid& grid, int y) {
        assert(grid.stores({grid.first_.x, y}));
        return &grid.rows_[grid.word_of({0, y})];
    }
    static std::uint64_t* row_to_change(Grid& grid, int y) { return &grid.rows_[grid.word_of({0, y})]; }

    /// The step from one row to the next. In a sealed scan's map it can be less than a row's length.
    static std::size_t row_words(const Grid& grid) { return grid.row_words_; }

    /// Makes `part` a map of the size of `whole` that stores only the cells within `extent` of `centre`, and is opaque
    /// elsewhere. Returns the first and the last of those cells, which the caller must fill in.
    static std::pair<Cell, Cell> resize_to_part(Grid& part, const Grid& whole, Cell centre, int extent);

    static BitWindow& cells(Visibility& seen) { return seen.cells_; }
    static const BitWindow& cells(const Visibility& seen) { return seen.cells_; }

    static Workspace& workspace(Visibility& seen) {
        if (seen.workspace_ == nullptr) {
            seen.workspace_ = new Workspace;
        }
        return *seen.workspace_;
    }

    static void swap_workspaces(Visibility& a, Visibility& b) { std::swap(a.workspace_, b.workspace_); }

    static void set_light_count(Visibility& seen, std::size_t count) {
        if (seen.lights_.size() < count) {
            seen.lights_.resize(count);
        }
        seen.light_count_ = count;
    }

    static BitWindow& light(Visibility& seen, std::size_t index) { return seen.lights_[index]; }
};

} // namespace fov::detail
