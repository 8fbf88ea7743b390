#include "formats/parsing/number_text.hpp"

#include "formats/parsing/text_encoding.hpp"
#include "support/problem.hpp"
#include "support/text.hpp"

#include <algorithm>
#include <charconv>
#include <cmath>
#include <limits>

namespace fovscope {

std::optional<double> uncommon_cell_number(std::string_view field) {
    constexpr std::size_t longest = 64;
    if (field.size() > longest) {
        return std::nullopt;
    }
    if (field.size() > 2 && (field.front() == '"' || field.front() == '\'') && field.back() == field.front()) {
        return cell_number(trimmed(field.substr(1, field.size() - 2)));
    }
    if (field.starts_with('+')) {
        field.remove_prefix(1);
    }
    if (const auto number = parse_real(field)) {
        return number;
    }
    if (std::uint32_t bits = 0;
        field.size() > 2 && field.starts_with("0x") &&
        std::from_chars(&field[2], field.data() + field.size(), bits, 16).ptr == field.data() + field.size()) {
        return bits;
    }
    std::string word = lowered(field);
    if (word == "true" || word == "false") {
        return word == "true" ? 1 : 0;
    }
    std::ranges::replace(word, ',', '.');
    return parse_real(word);
}

std::uint32_t whole_32_bits(std::string_view field, std::string_view what) {
    const bool negative = field.starts_with('-');
    const double size = cell_number(field.substr(negative ? 1 : 0)).value_or(0.5);
    if (size < 0 || size > (negative ? 0x1p31 : std::numeric_limits<std::uint32_t>::max()) ||
        size != static_cast<std::uint32_t>(size)) {
        refuse("\"{}\" is not a {}", excerpt(field), what);
    }
    return negative ? 0U - static_cast<std::uint32_t>(size) : static_cast<std::uint32_t>(size);
}

} // namespace fovscope
