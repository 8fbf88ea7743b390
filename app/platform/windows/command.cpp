#include "platform/windows/command.hpp"

#include "support/text.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <memory>

namespace fovscope::platform {
namespace {

/// The order that Windows keeps variables in.
struct IgnoringCase {
    bool operator()(const std::wstring& a, const std::wstring& b) const {
        return ::CompareStringOrdinal(a.c_str(), -1, b.c_str(), -1, TRUE) == CSTR_LESS_THAN;
    }
};

std::string first_word(std::string_view command) {
    command = trimmed(command);
    return std::string(command.starts_with('"') ? command.substr(1, command.find('"', 1) - 1)
                                                : command.substr(0, command.find_first_of(" \t&|<>")));
}

bool is_found(const std::wstring& name) {
    return ::SearchPathW(nullptr, name.c_str(), nullptr, 0, nullptr, nullptr) != 0;
}

/// cmd.exe ends with 1 when it finds no program, as many a program does when it fails.
bool names_no_program(std::string_view command) {
    constexpr std::array<std::string_view, 16> built_in{"call",  "cd",   "chdir", "copy", "del", "dir",
                                                        "echo",  "exit", "for",   "path", "if",  "type",
                                                        "pushd", "set",  "start", "rem"};
    constexpr std::array endings{L".exe", L".com", L".bat", L".cmd", L".py", L".js"};
    const std::string word = first_word(command);
    if (word.find_first_of("%(@") != std::string::npos ||
        std::find(built_in.begin(), built_in.end(), lowered(word)) != built_in.end()) {
        return false;
    }
    const std::wstring name = to_wide(word);
    return !is_found(name) &&
           std::none_of(endings.begin(), endings.end(), [&](const wchar_t* end) { return is_found(name + end); });
}

const char* exception_name(DWORD status) {
    switch (status) {
    case 0xc0000005: return "access violation";
    case 0xc000001d: return "illegal instruction";
    case 0xc0000094: return "division by zero";
    case 0xc00000fd: return "stack overflow";
    case 0xc0000135: return "a DLL was not found";
    case 0xc0000374: return "heap corruption";
    case 0xc0000409: return "abort or buffer overrun";
    case 0x80000003: return "breakpoint";
    case 0xe0434352: return "uncaught .NET exception";
    case 0xe06d7363: return "uncaught C++ exception";
    default: return nullptr;
    }
}

} // namespace

std::wstring shell_path() {
    std::array<wchar_t, MAX_PATH> folder{};
    return std::wstring(folder.data(), ::GetSystemDirectoryW(folder.data(), MAX_PATH)) + L"\\cmd.exe";
}

std::wstring environment_block(const ShellJob& job) {
    std::map<std::wstring, std::wstring, IgnoringCase> variables;
    const std::unique_ptr<wchar_t, decltype(&::FreeEnvironmentStringsW)> ours(::GetEnvironmentStringsW(),
                                                                              ::FreeEnvironmentStringsW);
    for (std::wstring_view entry = ours.get(); !entry.empty(); entry = entry.data() + entry.size() + 1) {
        // The name of a drive's current folder itself starts with "=".
        if (const std::size_t equals = entry.find(L'=', 1); equals != std::wstring_view::npos) {
            variables.emplace(entry.substr(0, equals), entry.substr(equals + 1));
        }
    }
    for (const auto& [name, value] : job.variables) {
        variables.erase(to_wide(name));
        if (value) {
            variables.emplace(to_wide(name), to_wide(*value));
        }
    }
    std::wstring block;
    for (const auto& [name, value] : variables) {
        block += name + L'=' + value + L'\0';
    }
    return block + L'\0';
}

void record_ending(const ShellJob& job, DWORD status, JobOutcome& outcome) {
    constexpr DWORD no_such_program = 9009;
    outcome.code = static_cast<int>(status);
    if (const char* name = exception_name(status); name != nullptr || status >> 28 == 0xc) {
        outcome.end = JobEnd::signalled;
        outcome.crash = fmt::format("exception 0x{:08X}", status) + (name != nullptr ? fmt::format(" ({})", name) : "");
    } else if (status == no_such_program || (status == 1 && outcome.output.empty() && names_no_program(job.command))) {
        outcome.end = JobEnd::not_runnable;
    }
}

} // namespace fovscope::platform
