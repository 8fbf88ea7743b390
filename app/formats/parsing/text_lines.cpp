#include "formats/parsing/text_lines.hpp"

#include "scene/scene.hpp"
#include "support/problem.hpp"
#include "support/text.hpp"

#include <algorithm>

namespace fovscope {

TextLines lines_of(std::string_view text) {
    constexpr std::size_t most_lines = std::size_t{16} * max_map_side;
    TextLines lines;
    std::size_t next_feed = text.find('\n');
    for (std::size_t at = 0; at < text.size();) {
        if (lines.size() == most_lines) {
            refuse("it has more than {} lines, and the limit for a map is {} rows", grouped(most_lines), max_map_side);
        }
        next_feed = next_feed < at ? text.find('\n', at) : next_feed;
        const std::size_t end = std::min({text.substr(0, next_feed).find('\r', at), next_feed, text.size()});
        lines.push_back({text.substr(at, end - at), lines.size() + 1});
        // CR CR LF is what a CRLF becomes when it is written in text mode on Windows.
        const std::string_view rest = text.substr(end);
        at = rest.starts_with("\r\n") || rest.starts_with("\r\r\n") ? next_feed + 1 : end + 1;
    }
    return lines;
}

bool is_blank(std::string_view text) {
    return std::ranges::all_of(text, [](char byte) { return byte == ' ' || byte == '\t'; });
}

std::size_t length_until_any(std::string_view text, std::string_view stops) {
    // Searching for one byte is quick. The window grows, so that a near stop costs no search for the distant ones.
    for (std::size_t start = 0, size = 64; start < text.size();
         start += size, size = std::min<std::size_t>(2 * size, 1 << 15)) {
        const std::string_view window = text.substr(start, size);
        std::string_view before = window;
        for (const char stop : stops) {
            before = before.substr(0, before.find(stop));
        }
        if (before.size() < window.size()) {
            return start + before.size();
        }
    }
    return text.size();
}

std::vector<std::string_view> tokens_of(std::string_view line) {
    std::vector<std::string_view> tokens;
    while (!(line = trimmed(line)).empty()) {
        tokens.push_back(line.substr(0, line.find_first_of(" \t")));
        line.remove_prefix(tokens.back().size());
    }
    return tokens;
}

std::size_t columns_of(std::string_view text) {
    std::size_t column = 0;
    for (const char byte : text) {
        const std::size_t width = (byte & 0xc0) == 0x80 ? 0 : 1;
        column += byte == '\t' ? 8 - column % 8 : width;
    }
    return column;
}

std::size_t indentation_of(std::string_view line) {
    return columns_of(line.substr(0, line.find_first_not_of(" \t")));
}

std::string_view sample_of(std::string_view line) {
    return trimmed(line.substr(length_until(line, [](char byte) { return byte != ' '; }), sampled_bytes));
}

} // namespace fovscope
