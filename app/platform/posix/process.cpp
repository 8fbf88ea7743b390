#include "platform/process.hpp"
#include "platform/posix/descriptor.hpp"
#include "support/problem.hpp"

#include <fcntl.h>
#include <poll.h>
#include <spawn.h>
#include <sys/wait.h>

#include <array>
#include <atomic>
#include <csignal>
#include <cstring>
#include <mutex>
#include <thread>
#include <vector>

#ifdef __APPLE__
extern char** environ;
#endif

namespace fovscope::platform {
namespace {

std::atomic<int> pending_signal = 0;

/// A job has a process group of its own, which the terminal's signals miss. So they are put off until it is killed.
class DeferredSignals {
public:
    DeferredSignals() {
        struct sigaction defer{};
        defer.sa_handler = [](int signal) { pending_signal = signal; };
        for (std::size_t index = 0; index < signals.size(); ++index) {
            ::sigaction(signals[index], nullptr, &before_[index]);
            if (before_[index].sa_handler != SIG_IGN) {
                ::sigaction(signals[index], &defer, nullptr);
            }
        }
        // Were it ignored, as a parent may leave it, the system would throw the job's exit status away.
        std::signal(SIGCHLD, SIG_DFL);
    }
    DeferredSignals(const DeferredSignals&) = delete;
    DeferredSignals& operator=(const DeferredSignals&) = delete;
    ~DeferredSignals() {
        for (std::size_t index = 0; index < signals.size(); ++index) {
            ::sigaction(signals[index], &before_[index], nullptr);
        }
        if (const int signal = pending_signal.exchange(0); signal != 0) {
            std::raise(signal);
        }
    }

private:
    static constexpr std::array signals{SIGINT, SIGTERM, SIGHUP, SIGQUIT};
    std::array<struct sigaction, signals.size()> before_{};
};

struct Pipe {
    Pipe() {
        std::array<int, 2> ends{};
        if (::pipe(ends.data()) != 0) {
            refuse("cannot run a command: {}", system_reason());
        }
        // Both ends move above descriptor 2, since one of the standard three is free if it was closed at our start.
        const Descriptor first(ends[0]);
        const Descriptor second(ends[1]);
        reader = Descriptor(::fcntl(first.get(), F_DUPFD_CLOEXEC, 3));
        writer = Descriptor(::fcntl(second.get(), F_DUPFD_CLOEXEC, 3));
    }

    Descriptor reader;
    Descriptor writer;
};

std::vector<std::string> environment_for(const ShellJob& job) {
    std::vector<std::string> entries;
    for (char** entry = environ; *entry != nullptr; ++entry) {
        if (!job.variables.contains(std::string(*entry, std::strcspn(*entry, "=")))) {
            entries.emplace_back(*entry);
        }
    }
    for (const auto& [name, value] : job.variables) {
        if (value) {
            entries.push_back(name + '=' + *value);
        }
    }
    return entries;
}

std::vector<char*> null_terminated(std::vector<std::string>& texts) {
    std::vector<char*> pointers(texts.size() + 1);
    for (std::size_t index = 0; index < texts.size(); ++index) {
        pointers[index] = texts[index].data();
    }
    return pointers;
}

/// A shell and whatever it starts.
class ProcessGroup {
public:
    ProcessGroup(const ShellJob& job, const std::array<int, 3>& streams) {
        std::vector<std::string> words{"sh", "-c", job.command};
        std::vector<std::string> environment = environment_for(job);
        const std::vector<char*> word_list = null_terminated(words);
        const std::vector<char*> environment_list = null_terminated(environment);

        posix_spawn_file_actions_t actions;
        ::posix_spawn_file_actions_init(&actions);
        for (std::size_t stream = 0; stream < streams.size(); ++stream) {
            ::posix_spawn_file_actions_adddup2(&actions, streams[stream], static_cast<int>(stream));
        }
        posix_spawnattr_t attributes;
        ::posix_spawnattr_init(&attributes);
        ::posix_spawnattr_setflags(&attributes, POSIX_SPAWN_SETPGROUP);
        const int error =
            ::posix_spawn(&leader_, "/bin/sh", &actions, &attributes, word_list.data(), environment_list.data());
        ::posix_spawnattr_destroy(&attributes);
        ::posix_spawn_file_actions_destroy(&actions);
        if (error != 0) {
            refuse("cannot start /bin/sh: {}", std::generic_category().message(error));
        }
    }
    ProcessGroup(const ProcessGroup&) = delete;
    ProcessGroup& operator=(const ProcessGroup&) = delete;
    ~ProcessGroup() {
        ::kill(-leader_, SIGKILL);
        ::kill(leader_, SIGKILL); // it may have left the group
        while (::waitpid(leader_, nullptr, 0) < 0 && errno == EINTR) {
        }
    }

    /// Leaves the shell uncollected, so that no other process can take the group's id before it is killed.
    [[nodiscard]] std::optional<siginfo_t> ending() const {
        siginfo_t info{};
        ::waitid(P_PID, static_cast<id_t>(leader_), &info, WEXITED | WNOHANG | WNOWAIT);
        return info.si_pid != 0 ? std::optional(info) : std::nullopt;
    }

private:
    pid_t leader_ = 0;
};

/// Our ends of a job's three streams. None of them ever blocks.
class Exchange {
public:
    explicit Exchange(std::string_view input) : unsent_(input) {
        for (const Descriptor* ours : {&in_.writer, &out_.reader, &err_.reader}) {
            ::fcntl(ours->get(), F_SETFL, O_NONBLOCK);
        }
    }

    [[nodiscard]] std::array<int, 3> child_ends() const {
        return {in_.reader.get(), out_.writer.get(), err_.writer.get()};
    }

    /// The input's reader stays open, so that writing to a job that does not read raises no SIGPIPE.
    void close_child_ends() {
        out_.writer = Descriptor();
        err_.writer = Descriptor();
    }

    /// Sends what input the job will take, and collects what it has written. Returns whether any output came.
    bool pump(JobOutcome& outcome) {
        if (in_.writer) {
            const ssize_t sent = ::write(in_.writer.get(), unsent_.data(), unsent_.size());
            unsent_.remove_prefix(sent < 0 ? 0 : static_cast<std::size_t>(sent));
            if (unsent_.empty()) {
                in_.writer = Descriptor();
            }
        }
        receive(err_.reader, outcome.errors);
        outcome.errors.erase(0, outcome.errors.size() - std::min(outcome.errors.size(), kept_error_bytes));
        return receive(out_.reader, outcome.output);
    }

    void wait_a_little() const {
        if (!out_.reader && !err_.reader) {
            std::this_thread::sleep_for(std::chrono::microseconds(200)); // it is most likely about to exit
            return;
        }
        std::array<pollfd, 3> ends{pollfd{in_.writer.get(), POLLOUT, 0}, pollfd{out_.reader.get(), POLLIN, 0},
                                   pollfd{err_.reader.get(), POLLIN, 0}};
        ::poll(ends.data(), ends.size(), 10);
    }

private:
    static bool receive(Descriptor& from, std::string& text) {
        std::array<char, 1 << 16> block;
        const ssize_t count = from ? ::read(from.get(), block.data(), block.size()) : 0;
        if (count == 0) {
            from = Descriptor();
        } else if (count > 0) {
            text.append(block.data(), static_cast<std::size_t>(count));
        }
        return count > 0;
    }

    std::string_view unsent_;
    Pipe in_;
    Pipe out_;
    Pipe err_;
};

JobEnd end_of(const siginfo_t& ending) {
    if (ending.si_code != CLD_EXITED) {
        return JobEnd::signalled;
    }
    // The shell's two statuses for a program that it cannot run or cannot find.
    return ending.si_status == 126 || ending.si_status == 127 ? JobEnd::not_runnable : JobEnd::exited;
}

} // namespace

JobOutcome run_job(const ShellJob& job, const Progress& progress) {
    static std::mutex one_at_a_time;
    const std::scoped_lock lock(one_at_a_time);
    const DeferredSignals deferred;
    Exchange exchange(job.input);
    const ProcessGroup group(job, exchange.child_ends());
    exchange.close_child_ends();
    const auto deadline = std::chrono::steady_clock::now() + job.time_limit;
    for (JobOutcome outcome;;) {
        progress.check();
        if (pending_signal != 0) {
            throw Cancelled();
        }
        // This is asked before reading, so that empty pipes after an ending mean that all output has been read.
        const std::optional<siginfo_t> ending = group.ending();
        const bool more = exchange.pump(outcome);
        if (outcome.output.size() > job.max_output) {
            outcome.end = JobEnd::too_much_output;
            return outcome;
        }
        if (ending && !more) {
            outcome.end = end_of(*ending);
            outcome.code = ending->si_status;
            if (outcome.end == JobEnd::signalled) {
                outcome.crash = fmt::format("signal {} ({})", outcome.code, ::strsignal(outcome.code));
            }
            return outcome;
        }
        if (!ending && std::chrono::steady_clock::now() > deadline) {
            outcome.end = JobEnd::timed_out;
            return outcome;
        }
        if (!more) {
            exchange.wait_a_little();
        }
    }
}

bool standard_error_is_terminal() {
    return ::isatty(STDERR_FILENO) != 0;
}

} // namespace fovscope::platform
