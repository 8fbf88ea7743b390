// Numbers as the cells of a map, read fast enough for sixteen million of them.
#pragma once

#include "formats/symbol_grid.hpp"

#include <algorithm>

namespace fovscope {

inline bool is_white_space(char byte) {
    return byte == ' ' || byte == '\n' || byte == '\t' || byte == '\r';
}

/// Removes the text up to the next separator, and the separator. Gives that text without the spaces around it.
inline std::string_view take_field(std::string_view& text, char separator) {
    std::size_t end = 0;
    while (end < text.size() && text[end] != separator) {
        ++end;
    }
    std::string_view field = text.substr(0, end);
    text.remove_prefix(end < text.size() ? end + 1 : end);
    while (!field.empty() && is_white_space(field.front())) {
        field.remove_prefix(1);
    }
    while (!field.empty() && is_white_space(field.back())) {
        field.remove_suffix(1);
    }
    return field;
}

/// How many fields a list with commas has.
inline std::size_t field_count(std::string_view list) {
    return list.empty() ? 0 : static_cast<std::size_t>(std::count(list.begin(), list.end(), ',')) + 1;
}

/// The slow path of `cell_number`. It also reads a decimal comma, hexadecimal, quotes, and true and false as 1 and 0.
std::optional<double> uncommon_cell_number(std::string_view field);

inline std::optional<double> cell_number(std::string_view field) {
    constexpr std::size_t most_digits = 15;
    std::uint64_t whole = 0;
    for (const char digit : field) {
        if (digit < '0' || digit > '9' || field.size() > most_digits) {
            return uncommon_cell_number(field);
        }
        whole = 10 * whole + static_cast<std::uint64_t>(digit - '0');
    }
    return field.empty() ? std::nullopt : std::optional(static_cast<double>(static_cast<std::int64_t>(whole)));
}

/// A signed or unsigned 32-bit number, as its bits. Throws Problem, saying that the field is not a `what`.
std::uint32_t whole_32_bits(std::string_view field, std::string_view what);

/// Removes the first number of a list with commas, and gives it as `whole_32_bits` does.
inline std::uint32_t take_32_bits(std::string_view& list, std::string_view what) {
    const std::size_t start = list.starts_with(' ') ? 1 : 0;
    std::size_t end = start;
    std::uint32_t number = 0;
    for (; end < list.size() && end < start + 9 && list[end] >= '0' && list[end] <= '9'; ++end) {
        number = 10 * number + static_cast<std::uint32_t>(list[end] - '0');
    }
    if (end == start || end == list.size() || list[end] != ',') {
        return whole_32_bits(take_field(list, ','), what);
    }
    list.remove_prefix(end + 1);
    return number;
}

} // namespace fovscope
