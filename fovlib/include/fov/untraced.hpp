// fovlib without its events, for the files of a game that should compile quickly. <fov/fov.hpp> has everything.
//
// This header and those it includes do without <algorithm>, <memory> and <string>, which would double that time.
// So `Error` is only in <fov/error.hpp>. Where the library is built without exceptions, a function that would throw it
// prints the message and aborts instead: `check` finds out beforehand.
#pragma once

#include <fov/grid.hpp>
#include <fov/memory.hpp>
#include <fov/presets.hpp>
#include <fov/query.hpp>
#include <fov/visibility.hpp>

namespace fov {

namespace detail {
struct BorrowedWorkspace;
}

/// Replaces `seen` with what the query's origin sees. A reused `seen` allocates only when a query needs more room.
/// Any number of threads may compute on one grid, each with its own `seen`.
/// Throws Error for a query that `validate` refuses, and then leaves `seen` as it was.
FOV_API void compute(const Grid& grid, const Query& query, Visibility& seen);

/// The algorithms' working memory, for many viewers to share, one at a time.
class Workspace {
    friend struct detail::BorrowedWorkspace;

    Visibility holder_;
};

/// The same result, worked out in `workspace`, so that `seen` keeps only its cells.
FOV_API void compute(const Grid& grid, const Query& query, Visibility& seen, Workspace& workspace);

// Kept from argument-dependent lookup, where it would clash with a game's own function of this name.
namespace by_name {

/// Whether `compute` would put the target in its result, for less work. False for a target off the map.
/// Each thread keeps its own working memory for this. Throws Error for a query that `validate` refuses.
[[nodiscard]] FOV_API bool sees(const Grid& grid, const Query& query, Cell target);

} // namespace by_name
using namespace by_name;

/// Whether no wall stands on the strict line between two cells. The ends themselves never block, so the answer is the
/// same both ways. Takes time linear in the distance. Throws Error for a cell off the map. It always uses `strict`'s
/// line, which misses many cells that other algorithms show. Use `sees` to agree with a query.
[[nodiscard]] FOV_API bool line_of_sight(const Grid& grid, Cell from, Cell to);

} // namespace fov
