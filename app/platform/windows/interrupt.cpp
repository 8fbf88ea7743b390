#include "platform/interrupt.hpp"
#include "platform/windows/system.hpp"

#include <mutex>

namespace fovscope::platform {
namespace {

std::mutex interrupt_mutex; // Windows calls the handler on a new thread
Progress* interruptible = nullptr;
bool interrupted = false;

BOOL WINAPI cancel_for_event(DWORD event) {
    {
        const std::scoped_lock lock(interrupt_mutex);
        if (interruptible == nullptr) {
            return FALSE;
        }
        interrupted = true;
        interruptible->cancel();
    }
    // When the console is closed, the process ends as soon as this returns. Else Windows waits a few seconds.
    if (event != CTRL_C_EVENT && event != CTRL_BREAK_EVENT) {
        ::Sleep(INFINITE);
    }
    return TRUE;
}

} // namespace

CancelOnInterrupt::CancelOnInterrupt(Progress& progress) {
    ::SetConsoleCtrlHandler(cancel_for_event, TRUE);
    const std::scoped_lock lock(interrupt_mutex);
    interruptible = &progress;
}

CancelOnInterrupt::~CancelOnInterrupt() {
    {
        const std::scoped_lock lock(interrupt_mutex);
        interruptible = nullptr;
    }
    if (interrupted) {
        ::ExitProcess(STATUS_CONTROL_C_EXIT);
    }
    ::SetConsoleCtrlHandler(cancel_for_event, FALSE);
}

} // namespace fovscope::platform
