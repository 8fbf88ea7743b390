#include "platform/windows/streams.hpp"

#include <algorithm>

namespace fovscope::platform {
namespace {

/// The length of the text without any UTF-8 character that is cut short at its end.
std::size_t whole_characters(std::string_view text) {
    for (std::size_t back = 1; back <= std::min<std::size_t>(3, text.size()); ++back) {
        if (const auto byte = static_cast<unsigned char>(text[text.size() - back]); (byte & 0xc0) != 0x80) {
            const std::size_t length = byte < 0x80 ? 1 : byte < 0xe0 ? 2 : byte < 0xf0 ? 3 : 4;
            return length > back ? text.size() - back : text.size();
        }
    }
    return text.size();
}

bool write_to_console(HANDLE console, std::wstring_view text) {
    for (DWORD written = 0; !text.empty(); text.remove_prefix(written)) {
        if (::WriteConsoleW(console, text.data(), static_cast<DWORD>(text.size()), &written, nullptr) == 0) {
            return false;
        }
    }
    return true;
}

/// A line, or nothing for one that starts with Ctrl-Z.
std::string read_from_console(HANDLE console) {
    std::wstring line;
    for (DWORD count = 1; count != 0 && !line.ends_with(L'\n');) {
        std::array<wchar_t, 4096> units;
        count = 0;
        ::ReadConsoleW(console, units.data(), DWORD{units.size()}, &count, nullptr);
        line.append(units.data(), count);
    }
    return line.starts_with(L'\x1a') ? "" : to_narrow(line);
}

std::string read_some(HANDLE stream) {
    std::string bytes(std::size_t{1} << 16, '\0');
    DWORD count = 0;
    // A pipe also hands on its writer's empty writes, and ends only by failing.
    while (::ReadFile(stream, bytes.data(), static_cast<DWORD>(bytes.size()), &count, nullptr) != 0 && count == 0 &&
           ::GetFileType(stream) == FILE_TYPE_PIPE) {
    }
    bytes.resize(count);
    return bytes;
}

} // namespace

StreamWriter::StreamWriter(HANDLE stream) : stream_(stream), console_(is_console(stream)) {
    setp(block_.data(), block_.data() + block_.size());
}

StreamWriter::int_type StreamWriter::overflow(int_type byte) {
    if (sync() != 0) {
        return traits_type::eof();
    }
    return byte == traits_type::eof() ? 0 : sputc(traits_type::to_char_type(byte));
}

int StreamWriter::sync() {
    const std::string_view held(pbase(), static_cast<std::size_t>(pptr() - pbase()));
    const std::string_view ready = held.substr(0, console_ ? whole_characters(held) : held.size());
    const bool written = console_ ? write_to_console(stream_, to_wide(ready)) : write_all(stream_, ready);
    traits_type::move(block_.data(), held.data() + ready.size(), held.size() - ready.size());
    setp(block_.data(), block_.data() + block_.size());
    pbump(static_cast<int>(held.size() - ready.size()));
    return written ? 0 : -1;
}

StreamReader::int_type StreamReader::underflow() {
    block_ = console_ ? read_from_console(stream_) : read_some(stream_);
    setg(block_.data(), block_.data(), block_.data() + block_.size());
    return block_.empty() ? traits_type::eof() : traits_type::to_int_type(block_.front());
}

} // namespace fovscope::platform
