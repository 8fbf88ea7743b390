#include "platform/process.hpp"
#include "platform/windows/command.hpp"
#include "support/problem.hpp"

#include <algorithm>
#include <array>
#include <future>
#include <memory>
#include <mutex>
#include <vector>

namespace fovscope::platform {
namespace {

void require(BOOL done) {
    if (done == 0) {
        refuse("cannot run a command: {}", system_reason());
    }
}

struct Pipe {
    Pipe() {
        constexpr DWORD room = 1 << 18;
        std::array<HANDLE, 2> ends{};
        require(::CreatePipe(&ends[0], &ends[1], nullptr, room));
        reader = Handle(ends[0]);
        writer = Handle(ends[1]);
    }

    Handle reader;
    Handle writer;
};

/// Tells CreateProcess to hand on these streams and no other handle. One more could hold our own output open.
class Inheritance {
public:
    explicit Inheritance(const std::array<HANDLE, 3>& streams) : streams_(streams) {
        for (HANDLE stream : streams_) {
            require(::SetHandleInformation(stream, HANDLE_FLAG_INHERIT, HANDLE_FLAG_INHERIT));
        }
        SIZE_T size = 0;
        ::InitializeProcThreadAttributeList(nullptr, 1, 0, &size);
        memory_.resize(size);
        require(::InitializeProcThreadAttributeList(list(), 1, 0, &size));
        require(::UpdateProcThreadAttribute(list(), 0, PROC_THREAD_ATTRIBUTE_HANDLE_LIST, streams_.data(),
                                            sizeof streams_, nullptr, nullptr));
    }
    Inheritance(const Inheritance&) = delete;
    Inheritance& operator=(const Inheritance&) = delete;
    ~Inheritance() { ::DeleteProcThreadAttributeList(list()); }

    STARTUPINFOEXW startup() {
        STARTUPINFOEXW info{};
        info.StartupInfo.cb = sizeof info;
        info.StartupInfo.dwFlags = STARTF_USESTDHANDLES;
        info.StartupInfo.hStdInput = streams_[0];
        info.StartupInfo.hStdOutput = streams_[1];
        info.StartupInfo.hStdError = streams_[2];
        info.lpAttributeList = list();
        return info;
    }

private:
    LPPROC_THREAD_ATTRIBUTE_LIST list() { return reinterpret_cast<LPPROC_THREAD_ATTRIBUTE_LIST>(memory_.data()); }

    std::array<HANDLE, 3> streams_;
    std::vector<char> memory_;
};

/// A shell and whatever it starts, in a job object. Windows ends them when its handle closes, even if we are killed.
class ProcessGroup {
public:
    ProcessGroup(const ShellJob& job, const std::array<HANDLE, 3>& streams)
        : group_(::CreateJobObjectW(nullptr, nullptr)) {
        JOBOBJECT_EXTENDED_LIMIT_INFORMATION limits{};
        // Without the second flag, a program that crashes waits for someone to close a box, and so seems to hang.
        limits.BasicLimitInformation.LimitFlags =
            JOB_OBJECT_LIMIT_KILL_ON_JOB_CLOSE | JOB_OBJECT_LIMIT_DIE_ON_UNHANDLED_EXCEPTION;
        require(::SetInformationJobObject(group_.get(), JobObjectExtendedLimitInformation, &limits, sizeof limits));

        const std::wstring shell = shell_path();
        std::wstring line = L"cmd.exe /d /s /c \"" + to_wide(job.command) + L'"';
        std::wstring environment = environment_block(job);
        Inheritance inheritance(streams);
        STARTUPINFOEXW startup = inheritance.startup();
        // To share our console is quickest, and a group of its own then keeps Ctrl-C from looking like a crash.
        const DWORD console = ::GetConsoleCP() != 0 ? CREATE_NEW_PROCESS_GROUP : CREATE_NO_WINDOW;
        PROCESS_INFORMATION started{};
        require(::CreateProcessW(shell.c_str(), line.data(), nullptr, nullptr, TRUE,
                                 console | CREATE_SUSPENDED | CREATE_UNICODE_ENVIRONMENT | EXTENDED_STARTUPINFO_PRESENT,
                                 environment.data(), nullptr, &startup.StartupInfo, &started));
        shell_ = Handle(started.hProcess);
        const Handle thread(started.hThread);
        if (::AssignProcessToJobObject(group_.get(), shell_.get()) == 0) {
            const std::string reason = system_reason();
            ::TerminateProcess(shell_.get(), 1);
            refuse("cannot run a command: {}", reason);
        }
        ::ResumeThread(thread.get());
    }
    ProcessGroup(const ProcessGroup&) = delete;
    ProcessGroup& operator=(const ProcessGroup&) = delete;
    ~ProcessGroup() { ::TerminateJobObject(group_.get(), 1); }

    /// The shell's exit status, if it ends within that time.
    [[nodiscard]] std::optional<DWORD> ending(DWORD milliseconds) const {
        DWORD status = 0;
        const bool ended = ::WaitForSingleObject(shell_.get(), milliseconds) == WAIT_OBJECT_0 &&
                           ::GetExitCodeProcess(shell_.get(), &status) != 0;
        return ended ? std::optional(status) : std::nullopt;
    }

private:
    Handle group_;
    Handle shell_;
};

/// Adds what is in the pipe to the text, without waiting. Returns whether there was any.
bool receive(const Pipe& from, std::string& text) {
    DWORD count = 0;
    if (::PeekNamedPipe(from.reader.get(), nullptr, 0, nullptr, &count, nullptr) == 0 || count == 0) {
        return false;
    }
    const std::size_t before = text.size();
    text.resize(before + count);
    ::ReadFile(from.reader.get(), &text[before], count, &count, nullptr);
    text.resize(before + count);
    return count > 0;
}

} // namespace

JobOutcome run_job(const ShellJob& job, const Progress& progress) {
    static std::mutex one_at_a_time;
    const std::scoped_lock lock(one_at_a_time);
    Pipe in;
    const Pipe out;
    const Pipe err;
    // Writing to a pipe blocks, so it has a thread. That is joined after the group has ended, which breaks the pipe.
    std::future<void> sending;
    const ProcessGroup group(job, {in.reader.get(), out.writer.get(), err.writer.get()});
    in.reader = Handle();
    sending = std::async(std::launch::async, [&] {
        const Handle writer = std::move(in.writer);
        write_all(writer.get(), job.input);
    });
    const auto deadline = std::chrono::steady_clock::now() + job.time_limit;
    JobOutcome outcome;
    for (bool more = true;;) {
        progress.check();
        // This is asked before reading, so that empty pipes after an ending mean that all output has been read.
        const std::optional<DWORD> ending = group.ending(more ? 0 : 2);
        receive(err, outcome.errors);
        outcome.errors.erase(0, outcome.errors.size() - std::min(outcome.errors.size(), kept_error_bytes));
        more = receive(out, outcome.output);
        if (outcome.output.size() > job.max_output) {
            outcome.end = JobEnd::too_much_output;
            return outcome;
        }
        if (ending && !more) {
            record_ending(job, *ending, outcome);
            return outcome;
        }
        if (!ending && std::chrono::steady_clock::now() > deadline) {
            outcome.end = JobEnd::timed_out;
            return outcome;
        }
    }
}

bool standard_error_is_terminal() {
    return is_console(::GetStdHandle(STD_ERROR_HANDLE));
}

} // namespace fovscope::platform
