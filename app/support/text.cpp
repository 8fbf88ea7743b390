#include "support/text.hpp"

#include "support/accents.hpp"

#include <array>
#include <bit>
#include <cerrno>
#include <charconv>
#include <cmath>
#include <cstdlib>
#include <version>

namespace fovscope {
namespace {

template <class Number> std::optional<Number> parse_whole(std::string_view text) {
    text = trimmed(text);
    Number value{};
    const auto [end, error] = std::from_chars(text.data(), text.data() + text.size(), value);
    if (error != std::errc{} || end != text.data() + text.size()) {
        return std::nullopt;
    }
    return value;
}

Decoded first_code_point(std::string_view text) {
    const auto lead = static_cast<std::uint8_t>(text.front());
    const auto length = static_cast<std::size_t>(std::countl_one(lead));
    if (length == 0) {
        return {lead, 1};
    }
    if (length == 1 || length > 4 || length > text.size()) {
        return {};
    }
    char32_t character = lead & (0x7fU >> length);
    for (const char byte : text.substr(1, length - 1)) {
        if ((byte & 0xc0) != 0x80) {
            return {};
        }
        character = character << 6 | (static_cast<std::uint8_t>(byte) & 0x3fU);
    }
    constexpr std::array<char32_t, 5> least{0, 0, 0x80, 0x800, 0x10000};
    const bool valid = character >= least.at(length) && character <= 0x10ffff && (character >> 11) != 0x1b;
    return valid ? Decoded{character, length} : Decoded{};
}

} // namespace

Decoded first_character(std::string_view text) {
    Decoded first = first_code_point(text);
    // Every accent starts with one of these two bytes.
    while (first.length < text.size() && (text[first.length] == '\xcc' || text[first.length] == '\xcd')) {
        const Decoded next = first_code_point(text.substr(first.length));
        const auto joined = with_accent(first.character, next.character);
        if (!joined) {
            break;
        }
        first = {*joined, first.length + next.length};
    }
    return first;
}

std::u32string code_points(std::string_view text) {
    std::u32string characters;
    while (!text.empty()) {
        const Decoded next = first_character(text);
        characters += next.character;
        text.remove_prefix(next.length);
    }
    return characters;
}

std::string escaped_markup(std::string_view text) {
    std::string safe;
    for (const char32_t character : code_points(text)) {
        if (character < U' ' || character == 0xfffe || character == 0xffff) {
            safe += ' ';
        } else if (character > U'~' || std::u32string_view(U"<>&\"'").find(character) != std::u32string_view::npos) {
            safe += fmt::format("&#{};", static_cast<std::uint32_t>(character));
        } else {
            safe += static_cast<char>(character);
        }
    }
    return safe;
}

std::string grouped(std::size_t number) {
    std::string digits = std::to_string(number);
    for (std::size_t at = digits.size(); at > 3; at -= 3) {
        digits.insert(at - 3, 1, ',');
    }
    return digits;
}

std::string counted(std::size_t number, std::string_view noun) {
    return fmt::format("{} {}{}", grouped(number), noun, number == 1 ? "" : "s");
}

std::string listed(std::span<const std::string> items, std::string_view conjunction) {
    std::string text;
    for (std::size_t index = 0; index < items.size(); ++index) {
        if (index > 0) {
            text += index + 1 == items.size() ? fmt::format(" {} ", conjunction) : ", ";
        }
        text += items[index];
    }
    return text;
}

std::string listed(std::span<const fov::Cell> cells) {
    std::vector<std::string> items;
    for (const fov::Cell cell : cells) {
        items.push_back(fmt::format("{}", cell));
    }
    return listed(items);
}

std::string capitalised(std::string text) {
    if (!text.empty() && text[0] >= 'a' && text[0] <= 'z') {
        text[0] = static_cast<char>(text[0] - 'a' + 'A');
    }
    return text;
}

std::string lowered(std::string_view text) {
    std::string result(text);
    for (char& letter : result) {
        if (letter >= 'A' && letter <= 'Z') {
            letter = static_cast<char>(letter - 'A' + 'a');
        }
    }
    return result;
}

std::string_view trimmed(std::string_view text) {
    constexpr std::string_view spaces = " \t\r\n";
    const std::size_t first = text.find_first_not_of(spaces);
    if (first == std::string_view::npos) {
        return {};
    }
    return text.substr(first, text.find_last_not_of(spaces) - first + 1);
}

std::vector<std::string_view> split(std::string_view text, char separator) {
    std::vector<std::string_view> parts;
    for (std::size_t at = text.find(separator); at != std::string_view::npos; at = text.find(separator)) {
        parts.push_back(text.substr(0, at));
        text.remove_prefix(at + 1);
    }
    parts.push_back(text);
    return parts;
}

std::optional<long long> parse_integer(std::string_view text) {
    return parse_whole<long long>(text);
}

std::optional<double> parse_real(std::string_view text) {
#ifdef __cpp_lib_to_chars
    const auto value = parse_whole<double>(text);
#else // libc++ has no from_chars for reals. strtod would also take a plus, hexadecimal, and what rounds to nothing.
    const std::string digits(trimmed(text));
    char* end = nullptr;
    errno = 0;
    const double read = std::strtod(digits.c_str(), &end);
    const bool plain =
        !digits.empty() && digits.front() != '+' && digits.find_first_not_of("0123456789.eE+-") == std::string::npos;
    const bool whole = plain && *end == '\0' && (errno != ERANGE || read != 0);
    const auto value = whole ? std::optional(read) : std::nullopt;
#endif
    return value && std::isfinite(*value) ? value : std::nullopt;
}

} // namespace fovscope
