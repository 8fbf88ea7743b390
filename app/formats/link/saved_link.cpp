#include "formats/link/saved_link.hpp"

#include "formats/link/link.hpp"
#include "formats/parsing/text_encoding.hpp"
#include "formats/parsing/text_lines.hpp"
#include "platform/platform.hpp"
#include "support/problem.hpp"
#include "support/text.hpp"

#include <array>

namespace fovscope {
namespace {

/// This leaves room for a link that is too long, in UTF-16, to be refused as a link.
constexpr std::size_t largest_link_file = 4 * max_link_bytes;

/// A file that has `mark` near its start has its link between `before` and one of the characters of `after`.
struct LinkWrapper {
    std::string_view mark;
    std::string_view before;
    std::string_view after;
};

constexpr auto link_wrappers = std::to_array<LinkWrapper>({
    {"[InternetShortcut]", "\nURL=", "\r\n"},
    {"[Desktop Entry]", "\nURL=", "\r\n"},
    {"<key>URL</key>", "<string>", "<"},
    {"<iframe ", "src=\"", "\""},
});

std::string unwrapped_link(std::string_view text) {
    for (const auto& [mark, before, after] : link_wrappers) {
        if (const std::size_t start = text.find(before);
            holds(text.substr(0, 400), mark) && start != std::string_view::npos) {
            text.remove_prefix(start + before.size());
            std::string link;
            for (std::string_view part : split(text.substr(0, text.find_first_of(after)), '&')) {
                link.append(link.empty() ? "" : "&").append(part.substr(part.starts_with("amp;") ? 4 : 0));
            }
            return link;
        }
    }
    return std::string(trimmed(text));
}

} // namespace

std::optional<std::string> saved_link(std::string_view bytes) {
    if (bytes.size() > largest_link_file) {
        return is_link(bytes.substr(0, largest_link_file)) ? std::optional(std::string(bytes)) : std::nullopt;
    }
    try {
        std::string converted;
        std::vector<std::string> notes;
        std::string link = unwrapped_link(as_utf8(bytes, converted, notes));
        return is_link(link) ? std::optional(std::move(link)) : std::nullopt;
    } catch (const Problem&) { // It is not text, which the readers of maps will deal with.
        return std::nullopt;
    }
}

std::optional<std::string> link_in_file(const std::filesystem::path& path) {
    std::error_code failure;
    if (const std::uintmax_t size = std::filesystem::file_size(path, failure); failure || size > largest_link_file) {
        return std::nullopt;
    }
    try {
        return saved_link(platform::read_file(path, largest_link_file));
    } catch (const Problem&) { // The attempt to read it as a map will report the cause.
        return std::nullopt;
    }
}

} // namespace fovscope
