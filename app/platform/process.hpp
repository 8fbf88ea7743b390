// Running the user's own commands.
#pragma once

#include "support/progress.hpp"

#include <chrono>
#include <cstdint>
#include <map>
#include <optional>
#include <string>

namespace fovscope::platform {

/// How much of the end of a job's standard error is kept.
constexpr std::size_t kept_error_bytes = 4096;

struct ShellJob {
    std::string command{};
    std::string input{};
    std::map<std::string, std::optional<std::string>> variables{}; ///< these override ours, and nullopt unsets one
    std::chrono::duration<double> time_limit{1};
    std::size_t max_output = std::size_t{1} << 20;
};

enum class JobEnd : std::uint8_t { exited, not_runnable, signalled, timed_out, too_much_output };

struct JobOutcome {
    JobEnd end = JobEnd::exited;
    int code = 0;        ///< the exit status
    std::string crash{}; ///< what ended it, if `signalled`: "signal 11 (Segmentation fault)"
    std::string output{};
    std::string errors{};
};

/// Runs the command in the system's shell, one at a time. However it ends, even by Ctrl-C, the processes that it
/// started end with it. Throws Problem if there is no shell, and Cancelled.
JobOutcome run_job(const ShellJob& job, const Progress& progress);

bool standard_error_is_terminal();

} // namespace fovscope::platform
