#include "platform/program.hpp"

#include <algorithm>
#include <cassert>
#include <csignal>
#include <iostream>
#include <vector>

namespace fovscope::platform {
namespace {

std::atomic<Progress*> interruptible = nullptr;
std::atomic<int> interrupted_by = 0;
void (*usual_on_interrupt)(int) = nullptr;
void (*usual_on_terminate)(int) = nullptr;

void cancel_for_signal(int signal) {
    interrupted_by = signal;
    if (Progress* progress = interruptible) {
        progress->cancel();
    }
}

} // namespace

int run_program(int count, char** words, ProgramBody body) {
    std::ios::sync_with_stdio(false);
    return body(std::vector<std::string>(words + std::min(count, 1), words + count));
}

CancelOnInterrupt::CancelOnInterrupt(Progress& progress) {
    assert(interruptible == nullptr);
    interruptible = &progress;
    usual_on_interrupt = std::signal(SIGINT, cancel_for_signal);
    usual_on_terminate = std::signal(SIGTERM, cancel_for_signal);
}

CancelOnInterrupt::~CancelOnInterrupt() {
    std::signal(SIGINT, usual_on_interrupt);
    std::signal(SIGTERM, usual_on_terminate);
    interruptible = nullptr;
    if (const int signal = interrupted_by.exchange(0); signal != 0) {
        std::raise(signal);
    }
}

} // namespace fovscope::platform
