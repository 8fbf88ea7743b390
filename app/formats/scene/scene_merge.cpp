// Writing a scene over the text that it was read from. Every value that a scene knows comes from the scene's own
// text, so the result opens as that scene. The old text gives the order, the spacing, the comments and the other keys.
#include "formats/scene/scene_file.hpp"

#include "formats/parsing/json_file.hpp"
#include "formats/parsing/text_encoding.hpp"
#include "formats/scene/scene_parts.hpp"
#include "support/text.hpp"

#include <fmt/ranges.h>
#include <nlohmann/json.hpp>

#include <algorithm>
#include <map>

namespace fovscope {
namespace {

constexpr std::string_view json_spaces = " \t\n";

/// The length of the comment, the string or else the one byte that the text starts with. A line's comment ends before
/// its line break.
std::size_t piece_length(std::string_view text) {
    if (text.starts_with("//")) {
        return std::min(text.find('\n'), text.size());
    }
    if (text.starts_with("/*")) {
        return std::min(text.find("*/", 2), text.size() - 2) + 2;
    }
    std::size_t end = 1;
    if (text.front() == '"') {
        while (end < text.size() && text[end] != '"') {
            end += text[end] == '\\' ? 2U : 1U;
        }
        ++end;
    }
    return std::min(end, text.size());
}

bool starts_with_comment(std::string_view text) {
    return text.starts_with("//") || text.starts_with("/*");
}

std::string_view take_bytes(std::string_view& text, std::size_t length) {
    const std::string_view taken = text.substr(0, length);
    text.remove_prefix(taken.size());
    return taken;
}

/// Takes comments and those spaces from the start of the text.
std::string_view take_filler(std::string_view& text, std::string_view spaces = json_spaces) {
    std::size_t end = 0;
    while (end < text.size() &&
           (spaces.find(text[end]) != std::string_view::npos || starts_with_comment(text.substr(end)))) {
        end += piece_length(text.substr(end));
    }
    return take_bytes(text, end);
}

std::string_view take_value(std::string_view& text) {
    if (!text.starts_with('{') && !text.starts_with('[') && !text.starts_with('"')) {
        return take_bytes(text, text.find_first_of(",]}/ \t\n", 1));
    }
    std::size_t end = 0;
    for (int depth = 0; end == 0 || (depth > 0 && end < text.size()); end += piece_length(text.substr(end))) {
        depth += static_cast<int>(text[end] == '{' || text[end] == '[') -
                 static_cast<int>(text[end] == '}' || text[end] == ']');
    }
    return take_bytes(text, end);
}

/// Each comment in the text, with `margin` before it.
std::string comments_in(std::string_view text, std::string_view margin) {
    std::string comments;
    while (!text.empty()) {
        if (const std::string_view piece = take_bytes(text, piece_length(text)); starts_with_comment(piece)) {
            comments.append(margin).append(piece);
        }
    }
    return comments;
}

nlohmann::json parsed_leniently(std::string_view text) {
    return nlohmann::json::parse(text, nullptr, false, true);
}

/// A member of an object or an item of a list, with the spaces and comments that belong to it.
struct TextEntry {
    std::string_view before{};
    std::string_view head{}; ///< a member's key and colon
    std::string_view value{};
    std::string_view after{};  ///< up to its comma
    std::string_view remark{}; ///< comments that end its line
    std::string key{};
};

/// An object or a list, cut into its entries.
struct EntryList {
    std::vector<TextEntry> entries;
    std::string_view closing; ///< what stands before the last bracket

    explicit EntryList(std::string_view text) {
        const bool is_object = text.front() == '{';
        text = text.substr(1, text.size() - 2);
        for (closing = take_filler(text); !text.empty(); closing = take_filler(text)) {
            TextEntry entry{closing};
            if (is_object) {
                std::string_view rest = text;
                entry.key = nlohmann::json::parse(take_value(rest));
                take_filler(rest);
                take_bytes(rest, 1);
                take_filler(rest);
                entry.head = take_bytes(text, text.size() - rest.size());
            }
            entry.value = take_value(text);
            std::string_view rest = text;
            if (const std::string_view after = take_filler(rest); rest.starts_with(',')) {
                entry.after = after;
                text = rest.substr(1);
            }
            rest = text;
            if (const std::string_view remark = take_filler(rest, " \t"); rest.empty() || rest.front() == '\n') {
                entry.remark = take_bytes(text, remark.size());
            }
            entries.push_back(std::move(entry));
        }
    }

    /// The line break and the indentation that its entries start with, or a space if they share a line.
    [[nodiscard]] std::string margin() const {
        const std::string_view before = entries.empty() ? closing : entries.back().before;
        const std::size_t start = before.rfind('\n');
        return start == std::string_view::npos
                   ? " "
                   : std::string(before.substr(start, before.find_first_not_of(json_spaces, start) - start));
    }
};

/// Joins pieces of text, and sees to it that none lands in the comment at the end of a line.
class CommentedText {
public:
    void add_value(std::string_view value) {
        if (!value.empty()) {
            text_.append(std::exchange(in_comment_, false) && value.front() != '\n' ? "\n" : "").append(value);
        }
    }

    void add_filler(std::string_view filler) {
        while (!filler.empty()) {
            const std::string_view piece = take_bytes(filler, piece_length(filler));
            add_value(piece);
            in_comment_ = piece.starts_with("//");
        }
    }

    std::string finish(char bracket) {
        add_value({&bracket, 1});
        return std::move(text_);
    }

private:
    std::string text_;
    bool in_comment_ = false;
};

/// For each new entry, the index of the old one that it continues.
using Sources = std::vector<std::optional<std::size_t>>;

class EntryMatcher {
public:
    EntryMatcher(const EntryList& old_block, const EntryList& new_block)
        : sources(new_block.entries.size()), taken(old_block.entries.size()), old_(old_block), new_(new_block) {}

    Sources sources;
    std::vector<bool> taken; ///< for each old entry

    /// Pairs, in order, the entries that are still free and have the same identity. An empty identity matches nothing.
    template <class Identity> void pair_by(Identity identity_of) {
        std::multimap<std::string, std::size_t> unpaired;
        for (std::size_t index = 0; index < taken.size(); ++index) {
            if (std::string identity = taken[index] ? "" : identity_of(old_.entries[index]); !identity.empty()) {
                unpaired.emplace(std::move(identity), index);
            }
        }
        for (std::size_t index = 0; index < sources.size() && !unpaired.empty(); ++index) {
            const std::string identity = sources[index] ? "" : identity_of(new_.entries[index]);
            if (const auto found = unpaired.lower_bound(identity);
                found != unpaired.end() && found->first == identity) {
                sources[index] = found->second;
                taken[found->second] = true;
                unpaired.erase(found);
            }
        }
    }

    /// The items of the list under that key. They have no names, so each is known by what it still has in common.
    void pair_items(std::string_view list) {
        const auto same_size = taken.size() == sources.size();
        const scene_json::ObjectKeys* keys = scene_json::keys_under(list);
        if (keys == nullptr) { // rows or numbers
            pair_by([&](const TextEntry& item) { return std::string(same_size ? "" : item.value); });
            pair_by([](const TextEntry&) { return std::string("any"); });
            return;
        }
        const auto values_of = [](std::string_view names) {
            return [names](const TextEntry& item) {
                const nlohmann::json object = parsed_leniently(item.value);
                std::string values;
                for (const std::string_view name : split(names, ' ')) {
                    values += object.contains(name) ? std::string(name) + object[std::string(name)].dump() : "";
                }
                return values;
            };
        };
        pair_by(values_of(keys->known));
        for (const std::string_view name : split(keys->telling, ' ')) {
            pair_by(values_of(name));
        }
        if (same_size) { // so what is left was moved or rewritten, and not removed
            pair_by([keys](const TextEntry& item) {
                const nlohmann::json object = parsed_leniently(item.value);
                const auto names = split(keys->telling, ' ');
                const auto first =
                    std::ranges::find_if(names, [&](std::string_view name) { return object.contains(name); });
                return std::string(first == names.end() ? "" : *first);
            });
        }
    }

private:
    const EntryList& old_;
    const EntryList& new_;
};

/// An entry of the result, with either or both of its sources.
struct MergedEntry {
    std::optional<std::size_t> old_index;
    const TextEntry* fresh = nullptr;
};

/// Old members stay in their order, and each new one follows the member that it follows in the new text.
std::vector<MergedEntry> merged_members(const EntryList& old_block, const EntryList& new_block, std::string_view name) {
    EntryMatcher matcher(old_block, new_block);
    matcher.pair_by([](const TextEntry& member) { return '"' + member.key; });
    std::vector<MergedEntry> merged;
    for (std::size_t index = 0; index < old_block.entries.size(); ++index) {
        if (matcher.taken[index] || !scene_json::is_known_key(name, old_block.entries[index].key)) {
            merged.push_back({index});
        }
    }
    auto next = merged.begin();
    for (std::size_t index = 0; index < new_block.entries.size(); ++index) {
        const auto source = matcher.sources[index];
        next = source ? std::ranges::find(merged, source, &MergedEntry::old_index) : merged.insert(next, MergedEntry{});
        (next++)->fresh = &new_block.entries[index];
    }
    return merged;
}

std::vector<MergedEntry> merged_items(const EntryList& old_block, const EntryList& new_block, std::string_view name) {
    EntryMatcher matcher(old_block, new_block);
    matcher.pair_items(name);
    std::vector<MergedEntry> merged(new_block.entries.size());
    for (std::size_t index = 0; index < merged.size(); ++index) {
        merged[index] = {matcher.sources[index], &new_block.entries[index]};
    }
    return merged;
}

/// The comments of the entries that are gone: before each old entry that stays, and last those after all of them.
std::vector<std::string> orphaned_comments(const EntryList& old_block, const std::vector<MergedEntry>& merged) {
    std::vector<bool> stays(old_block.entries.size());
    for (const MergedEntry& entry : merged) {
        if (entry.old_index) {
            stays[*entry.old_index] = true;
        }
    }
    const std::string margin = old_block.margin();
    std::vector<std::string> orphans(stays.size() + 1);
    for (std::size_t index = 0; index < stays.size(); ++index) {
        if (const TextEntry& entry = old_block.entries[index]; !stays[index]) {
            orphans[index + 1] = std::exchange(orphans[index], "");
            for (const std::string_view part : {entry.before, entry.head, entry.value, entry.after, entry.remark}) {
                orphans[index + 1] += comments_in(part, margin);
            }
        }
    }
    return orphans;
}

/// The new value with what can be kept of the old. `name` is the key that they, or their list, stand under.
std::string merged_value(std::string_view old_value, std::string_view new_value, std::string_view name) {
    if (old_value == new_value || parsed_leniently(old_value) == parsed_leniently(new_value)) {
        return std::string(old_value);
    }
    const char bracket = new_value.front();
    if ((bracket != '{' && bracket != '[') || old_value.front() != bracket) {
        return std::string(new_value);
    }
    const EntryList old_block(old_value);
    const EntryList new_block(new_value);
    const std::vector<MergedEntry> merged =
        (bracket == '{' ? merged_members : merged_items)(old_block, new_block, name);
    const std::vector<std::string> orphans = orphaned_comments(old_block, merged);
    const std::string margin = (old_block.entries.empty() ? new_block : old_block).margin();
    CommentedText text;
    text.add_value(new_value.substr(0, 1));
    for (const MergedEntry& each : merged) {
        const TextEntry& entry = each.old_index ? old_block.entries[*each.old_index] : *each.fresh;
        const bool first = &each == &merged.front();
        const bool spaced = each.old_index && !entry.before.empty() && entry.before != " ";
        text.add_filler(each.old_index ? orphans[*each.old_index] : "");
        text.add_filler(spaced ? entry.before : std::string_view(margin).substr(first && margin == " " ? 1 : 0));
        text.add_value(entry.head);
        text.add_value(each.fresh == nullptr ? entry.value
                                             : std::string_view(merged_value(entry.value, each.fresh->value,
                                                                             bracket == '{' ? entry.key : name)));
        text.add_filler(entry.after);
        text.add_value(&each == &merged.back() ? "" : ",");
        text.add_filler(entry.remark);
    }
    text.add_filler(orphans.back());
    text.add_filler(old_block.entries.empty() && trimmed(old_block.closing).empty() ? new_block.closing
                                                                                    : old_block.closing);
    return text.finish(new_value.back());
}

} // namespace

std::string scene_text_keeping(const Document& document, std::string_view old_text) {
    std::string fresh = scene_file_text(document);
    std::string converted;
    try {
        std::vector<std::string> notes;
        old_text = as_utf8(old_text, converted, notes);
        if (!starts_like_json(old_text) || !scene_json::is_scene(JsonFile(old_text).root().value())) {
            return fresh;
        }
    } catch (const Problem&) {
        return fresh;
    }
    const bool windows_lines = old_text.find("\r\n") != std::string_view::npos;
    std::string plain;
    for (std::size_t at = 0; at < old_text.size(); ++at) {
        if (!old_text.substr(at).starts_with("\r\n")) {
            plain += old_text[at] == '\r' ? '\n' : old_text[at];
        }
    }
    std::string_view rest = plain;
    std::string merged(take_filler(rest));
    merged += merged_value(take_value(rest), trimmed(fresh), "") + '\n';
    return windows_lines ? fmt::format("{}", fmt::join(split(merged, '\n'), "\r\n")) : merged;
}

} // namespace fovscope
