#include "hunt/command_fov.hpp"

#include "compare/pasted_result.hpp"
#include "compare/paths.hpp"
#include "formats/map_text.hpp"
#include "platform/process.hpp"
#include "scene/names.hpp"
#include "support/problem.hpp"
#include "support/text.hpp"

#include <algorithm>
#include <utility>

namespace fovscope {
namespace {

/// The end of what a program printed, without the control characters that a terminal would obey.
std::string last_lines(std::string_view text, std::size_t most, std::string_view before_each) {
    constexpr std::size_t widest = 200;
    const std::vector<std::string_view> lines = split(trimmed(text), '\n');
    std::string shown;
    for (const std::string_view line : std::span(lines).last(std::min(most, lines.size()))) {
        shown += before_each;
        for (const char letter : line.substr(0, widest)) {
            if (letter != '\r') {
                shown += static_cast<unsigned char>(letter) < ' ' || letter == '\x7f' ? ' ' : letter;
            }
        }
    }
    return shown;
}

[[noreturn]] void fail_with(FovFailure::Kind kind, const std::string& what, const platform::JobOutcome& outcome) {
    if (trimmed(outcome.errors).empty()) {
        throw FovFailure(kind, what + ".");
    }
    throw FovFailure(kind, what + ". Its standard error ends with:" + last_lines(outcome.errors, 8, "\n    "));
}

void check_ending(const platform::JobOutcome& outcome, const platform::ShellJob& job) {
    using Kind = FovFailure::Kind;
    if (outcome.end == platform::JobEnd::timed_out) {
        fail_with(Kind::hang, fmt::format("hung: it timed out after {:g} s (see --timeout)", job.time_limit.count()),
                  outcome);
    }
    if (outcome.end == platform::JobEnd::too_much_output) {
        fail_with(Kind::malformed, fmt::format("gave malformed output: more than {}", counted(job.max_output, "byte")),
                  outcome);
    }
    if (outcome.end == platform::JobEnd::signalled) {
        fail_with(Kind::crash, "crashed with " + outcome.crash, outcome);
    }
    if (outcome.code != 0) {
        fail_with(Kind::crash, fmt::format("crashed with exit status {}", outcome.code), outcome);
    }
}

} // namespace

CellSet CommandFov::compute(const Scene& scene) {
    const fov::Query& query = scene.query;
    platform::ShellJob job{command_,
                           map_text(scene.map, query.origin),
                           {{"FOV_RADIUS", {}}, {"FOV_SHAPE", {}}, {"FOV_ARC", {}}},
                           time_limit_};
    if (query.radius != fov::unlimited) {
        job.variables["FOV_RADIUS"] = radius_text(query.radius);
    }
    if (names_shape_ || query.shape != fov::Query{}.shape) {
        job.variables["FOV_SHAPE"] = name_of(query.shape);
    }
    if (query.arc) {
        job.variables["FOV_ARC"] = fmt::format("{:.10g},{:.10g}", query.arc->from, query.arc->to);
    }
    const platform::JobOutcome outcome = platform::run_job(job, progress_);
    if (!std::exchange(has_run_, true) && outcome.end == platform::JobEnd::not_runnable) {
        refuse("cannot start the command \"{}\" (exit status {}){}", command_, outcome.code,
               trimmed(outcome.errors).empty() ? "" : last_lines(outcome.errors, 1, ": "));
    }
    check_ending(outcome, job);
    try {
        const CellSet seen = read_result(outcome.output, scene, "standard output", Numbers::by_convention).seen;
        return cells_where(scene.map, [&](Cell cell) {
            return seen.contains(cell) && (query.light_walls || !scene.map.opaque(cell));
        });
    } catch (const Problem& problem) {
        fail_with(FovFailure::Kind::malformed, fmt::format("gave malformed output: {}", problem.what()), outcome);
    }
}

} // namespace fovscope
