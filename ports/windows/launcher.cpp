// fovscope.com, which runs the fovscope.exe beside it. A prompt does not wait for a windowed program, and so mixes its
// output with the next prompt and loses its exit status. It does wait for this one, and takes .com before .exe.
#define WIN32_LEAN_AND_MEAN
#include <windows.h>

#include <array>
#include <cstdio>
#include <cwchar>

int main() {
    static std::array<wchar_t, 32'768> program{}; // the longest path
    const DWORD length = ::GetModuleFileNameW(nullptr, program.data(), DWORD{program.size()});
    if (length >= 3) {
        std::wmemcpy(&program[length - 3], L"exe", 3);
    }

    // To end this process is to end fovscope too. What fovscope opens, such as a browser, is left out of that.
    HANDLE job = ::CreateJobObjectW(nullptr, nullptr);
    JOBOBJECT_EXTENDED_LIMIT_INFORMATION limits{};
    limits.BasicLimitInformation.LimitFlags = JOB_OBJECT_LIMIT_KILL_ON_JOB_CLOSE | JOB_OBJECT_LIMIT_SILENT_BREAKAWAY_OK;
    ::SetInformationJobObject(job, JobObjectExtendedLimitInformation, &limits, sizeof limits);

    STARTUPINFOW startup{};
    startup.cb = sizeof startup;
    startup.dwFlags = STARTF_USESTDHANDLES;
    startup.hStdInput = ::GetStdHandle(STD_INPUT_HANDLE);
    startup.hStdOutput = ::GetStdHandle(STD_OUTPUT_HANDLE);
    startup.hStdError = ::GetStdHandle(STD_ERROR_HANDLE);
    PROCESS_INFORMATION started{};
    if (::CreateProcessW(program.data(), ::GetCommandLineW(), nullptr, nullptr, TRUE, 0, nullptr, nullptr, &startup,
                         &started) == 0) {
        std::fputs("fovscope: cannot start fovscope.exe, which must be in the same folder as fovscope.com\n", stderr);
        return 2;
    }
    ::AssignProcessToJobObject(job, started.hProcess);

    // fovscope.exe gets Ctrl-C as well, and may need a moment to tidy up.
    ::SetConsoleCtrlHandler([](DWORD) -> BOOL { return TRUE; }, TRUE);
    DWORD status = 2;
    ::WaitForSingleObject(started.hProcess, INFINITE);
    ::GetExitCodeProcess(started.hProcess, &status);
    return static_cast<int>(status);
}
