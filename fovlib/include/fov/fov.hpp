// fovlib: exact field of view on a grid. This header has all of it; <fov/untraced.hpp> compiles faster.
#pragma once

#include <fov/error.hpp>
#include <fov/events.hpp>
#include <fov/lighting.hpp>
#include <fov/sealing.hpp>
#include <fov/untraced.hpp>

#include <algorithm>
#include <functional>
#include <iterator>

namespace fov {

/// The result of the untraced `compute`, and every step on the way to it goes to `sink`.
///
/// A sink that returns Flow::stop gets no more events. `seen` then holds exactly the cells whose Reveal the sink was
/// given, and no lights. A sink may also throw, which leaves some part of the result. Either way `seen` can be reused.
FOV_API void compute(const Grid& grid, const Query& query, Visibility& seen, EventSink sink);

/// As fast as `compute` without a sink, but calls `poll` before each light, since many wide ones can take seconds.
/// To stop early, throw from it. `seen` then holds part of a result, and can be reused.
FOV_API void compute_polling(const Grid& grid, const Query& query, Visibility& seen, const std::function<void()>& poll);

/// `line_of_sight`, with each step of `strict`'s line sent to `sink`. Flow::stop ends the events, but not the test.
FOV_API bool line_of_sight(const Grid& grid, Cell from, Cell to, EventSink sink);

} // namespace fov
