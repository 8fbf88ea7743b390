// For work that runs in a Worker and must wait for the browser.
#pragma once

namespace fovscope::platform {

/// False outside a task, and in a browser that cannot suspend one.
bool can_pause_task();

/// For a few milliseconds, in which the page goes on. Throws Cancelled.
void pause_task();

} // namespace fovscope::platform
