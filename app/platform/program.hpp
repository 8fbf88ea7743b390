#pragma once

#include <span>
#include <string>

namespace fovscope::platform {

using ProgramBody = int (*)(std::span<const std::string> arguments);

/// Takes what `main` was given, and returns the body's exit status. The body gets the arguments after the program's
/// name, in UTF-8, and standard streams that pass bytes unchanged.
int run_program(int count, char** words, ProgramBody body);

} // namespace fovscope::platform
