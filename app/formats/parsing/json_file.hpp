#pragma once

#include "formats/parsing/json_node.hpp"
#include "support/problem.hpp"

#include <memory>

namespace fovscope {

/// Thrown for text whose brackets match but which is not JSON. It may still be rows from source code.
class NotJson : public Problem {
public:
    using Problem::Problem;
};

/// Untrusted JSON, parsed in bounded time and memory. The text must outlive it.
/// nlohmann-json would need many seconds and gigabytes for the cells of a large map, so long lists of numbers and long
/// "data" strings stay in the text, and a stub stands for each in the tree.
class JsonFile {
public:
    enum class Syntax : std::uint8_t {
        strict,
        first_value, ///< any text may follow the first object or list
        last_commas  ///< an object or a list may end in a comma
    };

    /// Throws Problem with the line and the cause.
    explicit JsonFile(std::string_view text, Syntax syntax = Syntax::strict);

    [[nodiscard]] JsonNode root() const { return JsonNode(*root_); }

    /// The text between the brackets of a list of numbers. It is a view of the file, or of `buffer` for a short list.
    [[nodiscard]] std::optional<std::string_view> numbers(const nlohmann::json& value, std::string& buffer) const;

    /// The value of a string, even of one that was left out of the tree. It may be a view of `buffer`.
    [[nodiscard]] std::string_view text(const JsonNode& node, std::string& buffer) const;

private:
    /// The text behind a stub, with its brackets or quotes. Empty for any other value.
    [[nodiscard]] std::string_view bulk(const nlohmann::json& value) const;

    std::vector<std::string_view> bulk_;
    std::shared_ptr<const nlohmann::json> root_;
};

/// Whether the text starts as a JSON object or list does, rather than as a drawing.
bool starts_like_json(std::string_view text);

} // namespace fovscope
