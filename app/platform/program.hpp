// How the program starts, and how it is interrupted.
#pragma once

#include "support/progress.hpp"

#include <span>
#include <string>

namespace fovscope::platform {

using ProgramBody = int (*)(std::span<const std::string> arguments);

/// Takes what `main` was given, and returns the body's exit status. The body gets the arguments after the program's
/// name, in UTF-8, and standard streams that pass bytes unchanged.
int run_program(int count, char** words, ProgramBody body);

/// While it lives, Ctrl-C cancels the work, which can then tidy up. When it goes, the interrupt takes its usual course.
/// Only one may live at a time.
class CancelOnInterrupt {
public:
    explicit CancelOnInterrupt(Progress& progress);
    CancelOnInterrupt(const CancelOnInterrupt&) = delete;
    CancelOnInterrupt& operator=(const CancelOnInterrupt&) = delete;
    ~CancelOnInterrupt();
};

} // namespace fovscope::platform
