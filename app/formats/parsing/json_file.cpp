#include "formats/parsing/json_file.hpp"

#include "formats/parsing/text_encoding.hpp"
#include "formats/parsing/text_lines.hpp"
#include "support/text.hpp"

#include <nlohmann/json.hpp>

#include <algorithm>
#include <utility>

namespace fovscope {
namespace {

constexpr std::string_view stub_key = "\x01";
constexpr std::size_t stub_bytes = 19;

/// The length of the comment that the text starts with, if any. JSON has none, but people add them.
std::size_t comment_length(std::string_view text) {
    const std::string_view ending = text.starts_with("//") ? "\n" : "*/";
    const std::size_t end = text.starts_with("//") || text.starts_with("/*") ? text.substr(0, 4096).find(ending, 2)
                                                                             : std::string_view::npos;
    return end == std::string_view::npos ? 0 : end + ending.size();
}

std::string_view after_comments(std::string_view text) {
    for (text = trimmed(text); comment_length(text) > 0;) {
        text = trimmed(text.substr(comment_length(text)));
    }
    return text;
}

/// One quick pass over the brackets and strings, which enforces the limits and cuts out the cells.
class JsonScanner {
public:
    JsonScanner(std::string_view text, bool last_commas) : text_(text), last_commas_(last_commas) {}

    std::string skeleton; ///< the text with a stub for each part that was cut out
    std::vector<std::string_view> bulk;

    /// Where the first object or list ends.
    std::size_t scan() {
        for (; at_ < text_.size(); ++at_) {
            check_limits();
            const char byte = text_[at_];
            if (byte == '"') {
                pass_string();
            } else if (byte == ',') {
                ++values_;
                token_start_ = at_ > 0 && text_[at_ - 1] >= '0' && text_[at_ - 1] <= '9' ? at_ : token_start_;
            } else if (byte == '{' || byte == '[') {
                ++values_;
                ++depth_;
                depth_ -= byte == '[' && (cut_out_auto_tiles() || cut_out_numbers()) ? 1 : 0;
            } else if (byte == '}' || byte == ']') {
                --depth_;
                drop_last_comma();
            } else if (byte == '/') {
                ++values_;
                at_ += std::max<std::size_t>(comment_length(text_.substr(at_)), 1) - 1;
                continue;
            }
            if (depth_ <= 0 && at_ < text_.size() && (byte == '}' || byte == ']' || byte == '[')) {
                skeleton += text_.substr(copied_, at_ + 1 - copied_);
                return at_ + 1;
            }
        }
        refuse_cut_off();
    }

private:
    static constexpr int most_depth = 100;
    static constexpr std::size_t most_values = 1'000'000;
    static constexpr std::size_t most_skeleton_bytes = std::size_t{40} << 20;
    static constexpr std::size_t longest_token = std::size_t{2} << 20; ///< the parser's error message quotes it whole
    static constexpr std::size_t shortest_bulk = 256;

    [[noreturn]] void refuse_cut_off() const { refuse("{}: the JSON is cut off", place_in(text_, text_.size())); }

    void check_limits() const {
        if (depth_ > most_depth) {
            refuse("{}: the JSON is nested deeper than the limit of {}", place_in(text_, at_), most_depth);
        }
        if (values_ > most_values || skeleton.size() + at_ - copied_ > most_skeleton_bytes ||
            at_ - token_start_ > longest_token) {
            refuse("{}: the JSON holds more than any map needs: beside its cells, the limit is {} values and {} MB",
                   place_in(text_, at_), grouped(most_values), most_skeleton_bytes >> 20);
        }
    }

    /// A stub is as wide as any other, so that a place in the skeleton can be found again in the text.
    void cut_out(std::size_t end) {
        skeleton.append(text_.substr(copied_, at_ - copied_)).append(fmt::format(R"({{"\u0001":{:8}}})", bulk.size()));
        bulk.push_back(text_.substr(at_, end + 1 - at_));
        token_start_ = at_ = end;
        copied_ = end + 1;
    }

    /// A space takes the place of a comma before the closing bracket, so that no place in the text moves.
    void drop_last_comma() {
        const std::size_t comma = last_commas_ ? text_.find_last_not_of(" \t\r\n", at_ - 1) : 0;
        if (text_[comma] == ',' && comma >= copied_) {
            skeleton.append(text_.substr(copied_, comma - copied_)).append(" ");
            copied_ = comma + 1;
        }
    }

    void pass_string() {
        std::size_t end = at_ + 1;
        while (end < text_.size() && text_[end] != '"') {
            end += text_[end] == '\\' ? 2 : length_until_any(text_.substr(end), "\"\\");
        }
        if (end >= text_.size()) {
            refuse_cut_off();
        }
        const std::string_view string = text_.substr(at_ + 1, end - at_ - 1);
        if (string.size() > (last_string_ == "data" ? shortest_bulk : longest_token)) {
            cut_out(end);
        }
        last_string_ = string;
        token_start_ = at_ = end;
    }

    /// Most of an LDtk project is the tiles that its rules placed, which no reader needs.
    bool cut_out_auto_tiles() {
        if (std::exchange(last_string_, {}) != "autoLayerTiles") {
            return false;
        }
        int open = 0;
        cut_out(at_ + length_until(text_.substr(at_), [&open](char byte) {
                    return (open += static_cast<int>(byte == '[') - static_cast<int>(byte == ']')) == 0;
                }));
        return true;
    }

    bool cut_out_numbers() {
        const std::string_view rest = text_.substr(at_ + 1);
        const std::string_view list = rest.substr(0, length_until_any(rest, "][{}\"/'"));
        if (!rest.substr(list.size()).starts_with(']') || list.size() < shortest_bulk ||
            !holds(list.substr(list.find(',') + 1), ",")) {
            return false;
        }
        cut_out(at_ + 1 + list.size());
        return true;
    }

    std::string_view text_;
    bool last_commas_;
    std::size_t copied_ = 0;
    std::size_t at_ = 0;
    std::size_t token_start_ = 0;
    std::size_t values_ = 0;
    int depth_ = 0;
    std::string_view last_string_;
};

/// The parser's reason, without its own prefix, its place in the skeleton and its quotation.
std::string json_reason(std::string_view message) {
    const std::size_t dash = message.find(" - ");
    message.remove_prefix(dash != std::string_view::npos ? dash + 3 : message.find("] ") + 2);
    return excerpt(message.substr(0, message.find("; last read")));
}

} // namespace

JsonFile::JsonFile(std::string_view text, Syntax syntax) {
    JsonScanner scanner(text, syntax == Syntax::last_commas);
    const std::size_t end = scanner.scan();
    bulk_ = std::move(scanner.bulk);
    try {
        root_ = std::make_shared<const nlohmann::json>(nlohmann::json::parse(scanner.skeleton, nullptr, true, true));
    } catch (const nlohmann::json::parse_error& error) {
        std::size_t offset = error.byte - 1;
        for (const std::string_view part : bulk_) {
            offset += std::cmp_greater(offset, part.data() - text.data()) ? part.size() - stub_bytes : 0;
        }
        throw NotJson(fmt::format("{}: it is not valid JSON: {}", place_in(text, offset), json_reason(error.what())));
    } catch (const nlohmann::json::exception& error) {
        refuse("it is not valid JSON: {}", json_reason(error.what()));
    }
    if (const std::string_view more = trimmed(text.substr(end)); !more.empty() && syntax != Syntax::first_value) {
        throw NotJson(place_in(text, static_cast<std::size_t>(more.data() - text.data())) +
                      ": more text follows the end of the JSON");
    }
}

std::string_view JsonFile::bulk(const nlohmann::json& value) const {
    const auto index = value.find(stub_key);
    return index != value.end() && index->is_number_unsigned() && *index < bulk_.size()
               ? bulk_[index->get<std::size_t>()]
               : "";
}

std::optional<std::string_view> JsonFile::numbers(const nlohmann::json& value, std::string& buffer) const {
    std::string_view list = bulk(value);
    if (value.is_array() &&
        std::ranges::all_of(value, [](const nlohmann::json& item) { return item.is_number() || item.is_boolean(); })) {
        buffer = value.dump();
        list = buffer;
    }
    return list.starts_with('[') ? std::optional(list.substr(1, list.size() - 2)) : std::nullopt;
}

std::string_view JsonFile::text(const JsonNode& node, std::string& buffer) const {
    const std::string_view quoted = bulk(node.value());
    if (!quoted.starts_with('"')) {
        return node.text();
    }
    if (!holds(quoted, "\\")) {
        return quoted.substr(1, quoted.size() - 2);
    }
    return buffer = JsonNode(nlohmann::json::parse(quoted, nullptr, false), node.path()).text();
}

bool starts_like_json(std::string_view text) {
    const std::string_view start = after_comments(text.substr(0, 4096));
    const std::string_view inside =
        after_comments(start.substr(std::min(start.find_first_not_of("[ \t\r\n", 1), start.size())));
    const auto opens = [&](char bracket, std::string_view firsts) {
        return start.starts_with(bracket) && holds(firsts, inside.substr(0, 1));
    };
    return (opens('{', "\"") && !holds(inside.substr(0, inside.find(':')), "\",")) ||
           (opens('{', "}") && inside == "}") || opens('[', "0123456789\"{") ||
           (opens('[', "-tf]") && inside.substr(0, 4).find_first_of("#.|") == std::string_view::npos &&
            !inside.starts_with("--"));
}

} // namespace fovscope
