// Threads need headers that a plain host does not send. So each task has a stack of its own, and yields to the
// page whenever it checks its progress after its slice of time is up. worker.js has the browser's side.
#include "platform/worker.hpp"

#include "platform/web/browser.hpp"

#include <array>
#include <cassert>
#include <utility>
#include <vector>

extern "C" {
void* stackSave();
void stackRestore(void* top);

void fovscope_start_fiber(void (*entry)());
void fovscope_suspend_fiber(bool resting);
}

namespace fovscope::platform {
namespace {

using SliceClock = std::chrono::steady_clock;

/// Long enough that a quick edit is in the very frame that asked for it.
constexpr std::chrono::milliseconds slice{12};

struct alignas(16) Stack {
    std::array<char, std::size_t{1} << 20> bytes;
};

struct Fiber {
    Worker::Task task;
    void (*wake)() = nullptr;
    Progress progress;
    bool cancelled = false;
    bool ended = false;
    std::unique_ptr<Stack> stack{new Stack}; // not cleared, so that only what is used costs time
};

std::vector<std::shared_ptr<Fiber>> fibers;
Fiber* running_fiber = nullptr;
SliceClock::time_point slice_end;

/// The browser switches its own stack. This is the one that the compiler keeps in linear memory.
void* page_stack = nullptr;

void enter(Fiber& fiber) {
    running_fiber = &fiber;
    slice_end = SliceClock::now() + slice;
}

[[gnu::noinline]] void suspend(bool resting) {
    Fiber& fiber = *std::exchange(running_fiber, nullptr);
    void* const own_stack = stackSave();
    stackRestore(page_stack);
    fovscope_suspend_fiber(resting);
    page_stack = stackSave();
    stackRestore(own_stack);
    enter(fiber);
    if (fiber.cancelled) {
        throw Cancelled(); // at once, since its worker may be gone
    }
}

void yield_to_page() {
    if (running_fiber != nullptr && SliceClock::now() >= slice_end && fovscope_can_suspend()) {
        suspend(false);
    }
}

[[gnu::noinline]] void run_task(Fiber& fiber) {
    enter(fiber);
    std::exchange(fiber.task, nullptr)(fiber.progress);
    running_fiber = nullptr;
    fiber.ended = true;
}

[[gnu::noinline]] void retire(Fiber& fiber) {
    fiber.stack.reset();
    fiber.wake();
    std::erase_if(fibers, [](const auto& each) { return each->ended; });
}

/// Keeps nothing on the stack that it switches, and so calls nothing that could be inlined into it.
void run_newest_fiber() {
    Fiber& fiber = *fibers.back();
    page_stack = stackSave();
    stackRestore(fiber.stack.get() + 1);
    run_task(fiber);
    stackRestore(page_stack);
    retire(fiber);
}

} // namespace

bool can_pause_task() {
    return running_fiber != nullptr && fovscope_can_suspend();
}

void pause_task() {
    assert(can_pause_task());
    suspend(true);
}

struct Worker::State {
    void (*wake)() = nullptr;
    std::shared_ptr<Fiber> newest;
};

Worker::Worker(void (*wake)()) : state_(std::make_unique<State>()) {
    state_->wake = wake;
    yield_hook = yield_to_page;
}

Worker::~Worker() {
    cancel();
}

void Worker::submit(Task task) {
    cancel();
    state_->newest = std::make_shared<Fiber>();
    state_->newest->task = std::move(task);
    state_->newest->wake = state_->wake;
    fibers.push_back(state_->newest);
    fovscope_start_fiber(run_newest_fiber);
}

void Worker::cancel() {
    if (const auto fiber = std::exchange(state_->newest, nullptr)) {
        fiber->cancelled = true;
        fiber->progress.cancel();
    }
}

bool Worker::busy() const {
    return state_->newest && !state_->newest->ended;
}

float Worker::progress() const {
    return busy() ? state_->newest->progress.fraction() : 0;
}

/// A task has had its first slice by the time that `submit` returns, and can have no more until this frame ends.
void Worker::wait_until(SliceClock::time_point /*deadline*/) const {}

bool Worker::any_busy() {
    return !fibers.empty();
}

} // namespace fovscope::platform
