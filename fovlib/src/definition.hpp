// How an algorithm describes itself to the table in algorithms.cpp.
#pragma once

#include "scan.hpp"

#include <array>

namespace fov::detail {

struct Definition {
    AlgorithmInfo info; ///< without `options`, which the table derives from `settings`
    /// The two ways to run it, which give the same cells. The origin is already in the result.
    void (*untraced)(Scan&);
    void (*traced)(Scan&, EventSink);
    /// For an algorithm with a table that its scans share: sends the steps that build the table for one reach.
    void (*trace_table)(int reach, EventSink) = nullptr;
};

/// Throws Error for a value that is no enumerator.
const Definition& definition_of(Algorithm algorithm);

inline constexpr int no_reach_limit = Grid::max_side;

/// Runs a procedure that is a class template over its sink.
template <template <class> class Procedure> void untraced_run(Scan& scan) {
    Procedure<NoSink>(scan, {}).run();
}

template <template <class> class Procedure> void traced_run(Scan& scan, EventSink sink) {
    Procedure<EventSink>(scan, sink).run();
}

inline constexpr std::array off_and_on{0, 1};

constexpr SettingInfo toggle(bool Options::* member, std::string_view name, std::string_view title,
                             std::string_view about) {
    return {name, title, about, SettingType::toggle, off_and_on, false, member, nullptr};
}

constexpr SettingInfo copied_fault(bool Options::* member, std::string_view name, std::string_view title,
                                   std::string_view about) {
    return {name, title, about, SettingType::toggle, off_and_on, true, member, nullptr};
}

} // namespace fov::detail
