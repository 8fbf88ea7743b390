#pragma once

#include "support/progress.hpp"

namespace fovscope::platform {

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
