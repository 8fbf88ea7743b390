// The other process of a test: what cat, yes and sleep are elsewhere, and a fovscope that dies in several ways.
#include "platform/process.hpp"
#include "platform/program.hpp"
#include "platform/windows/system.hpp"
#include "storage/autosave.hpp"

#include <iostream>

namespace {

using namespace fovscope;
using Words = std::span<const std::string>;

/// Claims the file, makes FILE.ready to say so, and waits to be ended.
void hold(Words words) {
    const auto lock = platform::FileLock::try_claim(words[0]);
    platform::write_file(words[0] + ".ready", lock ? "held" : "taken");
    ::Sleep(60'000);
}

void autosave_for_ever(Words words) {
    Autosave autosave(words[0]);
    const Document work{{fov::Grid(300, 300)}};
    autosave.write(work, words[1]);
    platform::write_file(words[0] + "/ready", "");
    for (const ULONGLONG end = ::GetTickCount64() + 60'000; ::GetTickCount64() < end;) {
        autosave.write(work, words[1]);
    }
}

/// Presses Ctrl-C in its own console during work that can be cancelled.
void interrupt_work(Words /*words*/) {
    ::FreeConsole();
    ::AllocConsole();
    ::SetConsoleCtrlHandler(nullptr, FALSE);
    Progress progress;
    const platform::CancelOnInterrupt interrupt(progress);
    ::GenerateConsoleCtrlEvent(CTRL_C_EVENT, 0);
    try {
        for (int round = 0; round < 2000; ++round) {
            progress.check();
            ::Sleep(10);
        }
    } catch (const Cancelled&) {
        std::cout << "tidied" << std::flush;
    }
}

/// Runs the command in a new console, and prints that console's first line.
void show_console(Words words) {
    ::FreeConsole();
    ::AllocConsole();
    std::wstring line = platform::to_wide(words[0]);
    STARTUPINFOW startup{.cb = sizeof startup};
    const platform::Handle screen(::CreateFileW(L"CONOUT$", GENERIC_READ | GENERIC_WRITE, platform::share_all, nullptr,
                                                OPEN_EXISTING, 0, nullptr));
    for (const DWORD stream : {STD_OUTPUT_HANDLE, STD_ERROR_HANDLE}) {
        ::SetStdHandle(stream, screen.get());
    }
    PROCESS_INFORMATION started{};
    ::CreateProcessW(nullptr, line.data(), nullptr, nullptr, FALSE, 0, nullptr, nullptr, &startup, &started);
    ::WaitForSingleObject(started.hProcess, 60'000);
    std::wstring shown(60, L' ');
    DWORD count = 0;
    ::ReadConsoleOutputCharacterW(screen.get(), shown.data(), 60, {0, 0}, &count);
    std::cout << platform::to_narrow(shown);
}

const std::map<std::string, void (*)(Words)> parts{
    {"cat", [](Words) { std::cout << std::cin.rdbuf(); }},
    {"noisy-cat", [](Words) { std::cerr << std::string(500'000, 'y') << "last\n", std::cout << std::cin.rdbuf(); }},
    {"yes",
     [](Words) {
         while (std::cout << "y\n") {
         }
     }},
    {"sleep", [](Words) { ::Sleep(60'000); }},
    {"crash", [](Words) { ::ExitProcess(STATUS_ACCESS_VIOLATION); }},
    {"fail", [](Words words) { std::cerr << words[1] << '\n', ::ExitProcess(std::stoul(words[0])); }},
    {"variables",
     [](Words names) {
         for (const std::string& name : names) {
             const wchar_t* value = ::_wgetenv(platform::to_wide(name).c_str());
             std::cerr << (value != nullptr ? platform::to_narrow(value) : "none") << ' ';
         }
     }},
    {"hold", hold},
    {"await",
     [](Words words) {
         while (!std::filesystem::exists(words[0])) {
             ::Sleep(10);
         }
     }},
    {"job", [](Words words) { platform::run_job({words[0], "", {}, std::chrono::minutes(1)}, Progress{}); }},
    {"autosave", autosave_for_ever},
    {"console", show_console},
    {"interrupt", interrupt_work},
};

} // namespace

int main(int count, char** words) {
    return platform::run_program(count, words, [](Words arguments) {
        parts.at(arguments.front())(arguments.subspan(1));
        return 0;
    });
}
