#pragma once

#include "platform/platform.hpp"
#include "platform/process.hpp"
#include "platform/windows/system.hpp"
#include "support/scratch.hpp"

#include <gmock/gmock.h>

namespace fovscope::platform {

/// fovscope and stand_in are on the PATH.
inline JobOutcome outcome_of(const std::string& command, const std::string& input = "") {
    return run_job({command, input, {}, std::chrono::minutes(1)}, Progress{});
}

inline std::string in_quotes(const std::string& word) {
    return '"' + word + '"';
}

template <class Test> bool comes_true(Test test) {
    for (int attempt = 0; attempt < 3000 && !test(); ++attempt) {
        ::Sleep(10);
    }
    return test();
}

/// A process that is killed when this goes.
class Started {
public:
    explicit Started(const std::string& command, DWORD flags = 0) {
        std::wstring line = to_wide(command);
        STARTUPINFOW startup{.cb = sizeof startup};
        PROCESS_INFORMATION started{};
        EXPECT_TRUE(::CreateProcessW(nullptr, line.data(), nullptr, nullptr, FALSE, flags, nullptr, nullptr, &startup,
                                     &started));
        process_ = Handle(started.hProcess);
        ::CloseHandle(started.hThread);
    }
    Started(const Started&) = delete;
    Started& operator=(const Started&) = delete;
    ~Started() {
        ::TerminateProcess(process_.get(), 1);
        ::WaitForSingleObject(process_.get(), INFINITE);
    }

private:
    Handle process_;
};

} // namespace fovscope::platform
