// Numbers, cells and lists as they stand in sentences, and the way back from text to numbers.
#pragma once

#include <fov/grid.hpp>

#include <fmt/format.h>

#include <cstddef>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

/// "(3, 4)"
template <> struct fmt::formatter<fov::Cell> : fmt::formatter<fmt::string_view> {
    template <class Context> auto format(fov::Cell cell, Context& context) const {
        return fmt::format_to(context.out(), "({}, {})", cell.x, cell.y);
    }
};

namespace fovscope {

/// "1,005"
std::string grouped(std::size_t number);

/// "1 wall", "2,048 walls"
std::string counted(std::size_t number, std::string_view noun);

/// "a, b and c"
std::string listed(std::span<const std::string> items, std::string_view conjunction = "and");
std::string listed(std::span<const fov::Cell> cells);

/// With its first letter in upper case.
std::string capitalised(std::string text);

/// With its ASCII letters in lower case.
std::string lowered(std::string_view text);

std::string_view trimmed(std::string_view text);
std::vector<std::string_view> split(std::string_view text, char separator);

struct Decoded {
    char32_t character = U'\ufffd';
    std::size_t length = 1; ///< in bytes
};

/// These read UTF-8. A byte that is not valid there becomes U+FFFD.
Decoded first_character(std::string_view text);
std::u32string code_points(std::string_view text);

/// The text as it can stand in an element or an attribute of XML or HTML, in ASCII. What XML cannot hold becomes a
/// space.
std::string escaped_markup(std::string_view text);

/// Nothing unless the whole text, spaces aside, is one finite number.
std::optional<long long> parse_integer(std::string_view text);
std::optional<double> parse_real(std::string_view text);

} // namespace fovscope
