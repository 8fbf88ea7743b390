// What cmd.exe is given, and what its exit status means.
#pragma once

#include "platform/process.hpp"
#include "platform/windows/system.hpp"

namespace fovscope::platform {

/// The whole path of cmd.exe, so that none in the current folder can stand in for it.
std::wstring shell_path();

/// Our variables with the job's laid over them, in the form that CreateProcess takes.
std::wstring environment_block(const ShellJob& job);

/// Sets `end`, `code` and `crash`.
void record_ending(const ShellJob& job, DWORD status, JobOutcome& outcome);

} // namespace fovscope::platform
