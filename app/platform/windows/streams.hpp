// The standard streams. Files and pipes get the bytes as they are, and a console gets them as Unicode text.
#pragma once

#include "platform/windows/system.hpp"

#include <array>
#include <streambuf>

namespace fovscope::platform {

class StreamWriter final : public std::streambuf {
public:
    explicit StreamWriter(HANDLE stream);

private:
    int_type overflow(int_type byte) override;
    int sync() override;

    HANDLE stream_;
    bool console_;
    std::array<char, 1 << 14> block_{};
};

class StreamReader final : public std::streambuf {
public:
    explicit StreamReader(HANDLE stream) : stream_(stream), console_(is_console(stream)) {}

private:
    int_type underflow() override;

    HANDLE stream_;
    bool console_;
    std::string block_;
};

} // namespace fovscope::platform
