#include "running.hpp"

#include <future>

namespace fovscope::platform {
namespace {

/// A lock that one of a job's processes holds, so that it comes free only when that process has gone.
class Lifeline {
public:
    [[nodiscard]] std::string holder() const { return "stand_in hold " + path_; }

    /// Starts the holder in the background, and goes on with `rest` once it holds.
    [[nodiscard]] std::string command(const std::string& rest) const {
        return "start /b " + holder() + " & stand_in await " + path_ + ".ready & " + rest;
    }

    [[nodiscard]] bool was_held() const {
        return comes_true([this] { return scratch_.read("lifeline.ready") == "held"; });
    }
    [[nodiscard]] bool is_free() const { return FileLock::try_claim(path_).has_value(); }
    [[nodiscard]] bool is_dropped() const {
        return was_held() && comes_true([this] { return is_free(); });
    }

private:
    fixtures::Scratch scratch_;
    std::string path_ = scratch_.file("lifeline");
};

TEST(Job, PassesMoreThanAPipeHoldsInEveryDirection) {
    std::string input;
    for (int index = 0; index < 700'000; ++index) {
        input += static_cast<char>(index % 251);
    }
    const JobOutcome outcome = outcome_of("stand_in noisy-cat", input);
    EXPECT_TRUE(outcome.output == input);
    EXPECT_TRUE(outcome.errors.ends_with("last\n"));
    EXPECT_EQ(outcome.errors.size(), kept_error_bytes);
    EXPECT_EQ(outcome_of("echo deaf", input).output, "deaf\r\n");
}

TEST(Job, TellsHowItEnded) {
    EXPECT_EQ(outcome_of("exit 3").code, 3);
    EXPECT_EQ(outcome_of("stand_in fail 1 oops").end, JobEnd::exited);
    EXPECT_EQ(outcome_of("stand_in crash").crash, "exception 0xC0000005 (access violation)");
    EXPECT_EQ(outcome_of("no-such-program").end, JobEnd::not_runnable);
    EXPECT_EQ(outcome_of("\"no such\\program.exe\" word").end, JobEnd::not_runnable);
    EXPECT_EQ(outcome_of("stand_in yes").end, JobEnd::too_much_output);
}

TEST(Job, SetsAndRemovesVariablesWhateverTheirCase) {
    ::SetEnvironmentVariableW(L"fovscope_gone", L"1");
    ::SetEnvironmentVariableW(L"FOVSCOPE_KEPT", L"2");
    const ShellJob job{"stand_in variables FOVSCOPE_GONE FOVSCOPE_KEPT FOVSCOPE_NEW",
                       "",
                       {{"FOVSCOPE_GONE", {}}, {"FOVSCOPE_NEW", "é地"}},
                       std::chrono::minutes(1)};
    EXPECT_EQ(run_job(job, Progress{}).errors, "none 2 é地 ");
}

TEST(Job, LeavesNoProcessBehindOnExit) {
    const Lifeline lifeline;
    EXPECT_EQ(outcome_of(lifeline.command("echo done")).output, "done\r\n");
    EXPECT_TRUE(lifeline.is_dropped());
}

TEST(Job, ThatReadsNothingStillTimesOut) {
    const ShellJob job{"stand_in sleep", std::string(1'000'000, 'x'), {}, std::chrono::milliseconds(300)};
    EXPECT_EQ(run_job(job, Progress{}).end, JobEnd::timed_out);
}

TEST(Job, LeavesNoProcessBehindWhenCancelled) {
    const Lifeline lifeline;
    Progress progress;
    auto running = std::async(std::launch::async, [&] {
        run_job({lifeline.command("stand_in sleep"), "", {}, std::chrono::minutes(1)}, progress);
    });
    EXPECT_TRUE(lifeline.was_held());
    EXPECT_FALSE(lifeline.is_free());
    progress.cancel();
    EXPECT_THROW(running.get(), Cancelled);
    EXPECT_TRUE(lifeline.is_dropped());
}

TEST(Job, LeavesNoProcessBehindWhenWeAreKilled) {
    const Lifeline lifeline;
    {
        const Started hunter("stand_in job " + in_quotes(lifeline.holder()));
        EXPECT_TRUE(lifeline.was_held());
        EXPECT_FALSE(lifeline.is_free());
    }
    EXPECT_TRUE(lifeline.is_dropped());
}

TEST(CtrlC, CancelsTheWorkAndThenEndsTheProgram) {
    const JobOutcome outcome = outcome_of("stand_in interrupt");
    EXPECT_EQ(outcome.output, "tidied");
    EXPECT_EQ(static_cast<DWORD>(outcome.code), STATUS_CONTROL_C_EXIT);
}

} // namespace
} // namespace fovscope::platform
