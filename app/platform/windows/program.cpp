// The program is marked as a windowed one, so that a double click opens no console. It borrows its parent's, if any.
#include "platform/program.hpp"
#include "platform/windows/streams.hpp"

#include <shellapi.h>

#include <iostream>
#include <memory>
#include <mutex>
#include <sstream>
#include <vector>

namespace fovscope::platform {
namespace {

struct StandardStream {
    DWORD id;
    const wchar_t* console_name;
    HANDLE given = ::GetStdHandle(id);
};

bool is_open(HANDLE stream) {
    return stream != nullptr && stream != INVALID_HANDLE_VALUE && ::GetFileType(stream) != FILE_TYPE_UNKNOWN;
}

/// Attaches to the parent's console. A stream that was redirected keeps its file or pipe.
void borrow_console() {
    const std::array<StandardStream, 3> streams{
        {{STD_INPUT_HANDLE, L"CONIN$"}, {STD_OUTPUT_HANDLE, L"CONOUT$"}, {STD_ERROR_HANDLE, L"CONOUT$"}}};
    if (::AttachConsole(ATTACH_PARENT_PROCESS) == 0) {
        return;
    }
    for (const StandardStream& stream : streams) {
        ::SetStdHandle(stream.id, is_open(stream.given)
                                      ? stream.given
                                      : ::CreateFileW(stream.console_name, GENERIC_READ | GENERIC_WRITE, share_all,
                                                      nullptr, OPEN_EXISTING, 0, nullptr));
    }
}

/// The arguments that `main` gets have lost whatever the system's code page cannot spell.
std::vector<std::string> unicode_arguments() {
    int count = 0;
    const std::unique_ptr<wchar_t*[], decltype(&::LocalFree)> words(::CommandLineToArgvW(::GetCommandLineW(), &count),
                                                                    ::LocalFree);
    std::vector<std::string> arguments;
    for (int index = 1; index < count; ++index) {
        arguments.push_back(to_narrow(words[static_cast<std::size_t>(index)]));
    }
    return arguments;
}

/// While it lives, the stream uses that buffer.
class Diversion {
public:
    Diversion(std::ios& stream, std::streambuf& buffer) : stream_(stream), before_(stream.rdbuf(&buffer)) {}
    Diversion(const Diversion&) = delete;
    Diversion& operator=(const Diversion&) = delete;
    ~Diversion() { stream_.rdbuf(before_)->pubsync(); }

private:
    std::ios& stream_;
    std::streambuf* before_;
};

/// With nowhere to print, a failure would be a window that never opens. So it is told in a box.
int run_without_streams(ProgramBody body) {
    std::stringbuf printed;
    const Diversion out(std::cout, printed);
    const Diversion err(std::cerr, printed);
    const int status = body(unicode_arguments());
    if (const std::string text = printed.str(); status != 0 && text.find("fovscope: ") != std::string::npos) {
        ::MessageBoxW(nullptr, to_wide(text.substr(text.find("fovscope: "))).c_str(), L"fovscope", MB_ICONERROR);
    }
    return status;
}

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
    // When the console is closed, the process ends as soon as this returns. Not returning gives the work
    // the few seconds that Windows allows.
    if (event != CTRL_C_EVENT && event != CTRL_BREAK_EVENT) {
        ::Sleep(INFINITE);
    }
    return TRUE;
}

} // namespace

int run_program(int /*count*/, char** /*words*/, ProgramBody body) {
    // An empty drive must fail a call, not raise a box.
    ::SetErrorMode(::GetErrorMode() | SEM_FAILCRITICALERRORS);
    borrow_console();
    if (!is_open(::GetStdHandle(STD_OUTPUT_HANDLE)) && !is_open(::GetStdHandle(STD_ERROR_HANDLE))) {
        return run_without_streams(body);
    }
    StreamReader input(::GetStdHandle(STD_INPUT_HANDLE));
    StreamWriter output(::GetStdHandle(STD_OUTPUT_HANDLE));
    StreamWriter errors(::GetStdHandle(STD_ERROR_HANDLE));
    const Diversion in(std::cin, input);
    const Diversion out(std::cout, output);
    const Diversion err(std::cerr, errors);
    return body(unicode_arguments());
}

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
