#include "session/lessons/draft_store.hpp"

#include "formats/scene/scene_file.hpp"
#include "lessons/draft.hpp"
#include "storage/path_json.hpp"

#include <nlohmann/json.hpp>

#include <algorithm>
#include <random>

namespace fovscope {
namespace {

// A kept draft is a lesson file, perhaps unfinished, with more keys. Its view is a scene file beside it.
constexpr std::string_view draft_of_key = "draft_of";
constexpr std::string_view draft_of_content_key = "draft_of_content";
constexpr std::string_view draft_page_key = "draft_page";

std::filesystem::path view_of_draft(std::filesystem::path file) {
    return file.replace_extension(".view");
}

std::filesystem::path lock_of_draft(std::filesystem::path file) {
    return file.replace_extension(".lock");
}

std::vector<std::filesystem::path> drafts_newest_first(const std::filesystem::path& folder) {
    std::vector<std::pair<std::filesystem::file_time_type, std::filesystem::path>> dated;
    std::error_code failure;
    for (std::filesystem::directory_iterator entry(folder, failure), end; !failure && entry != end;
         entry.increment(failure)) {
        if (std::error_code ignored; entry->path().extension() == ".json") {
            dated.emplace_back(std::filesystem::last_write_time(entry->path(), ignored), entry->path());
        }
    }
    std::sort(dated.rbegin(), dated.rend());
    std::vector<std::filesystem::path> files;
    files.reserve(dated.size());
    for (auto& each : dated) {
        files.push_back(std::move(each.second));
    }
    return files;
}

DraftInHand read_kept_draft(const std::filesystem::path& file) {
    const std::string text = platform::read_file(file, max_file_bytes);
    DraftInHand held{lessons::draft_from(text)};
    const nlohmann::json json = nlohmann::json::parse(text);
    if (const auto original = JsonNode(json).find(draft_of_key)) {
        held.file = path_from_json(*original);
    }
    if (const auto content = JsonNode(json).find(draft_of_content_key);
        content && content->value().is_number_unsigned()) {
        held.file_content = content->value().get<Fingerprint>();
    }
    return held;
}

std::optional<KeptView> read_kept_view(const std::filesystem::path& file) {
    if (std::error_code ignored; !std::filesystem::exists(file, ignored)) {
        return std::nullopt;
    }
    const nlohmann::json json = nlohmann::json::parse(platform::read_file(file, max_file_bytes));
    return KeptView{json.value(draft_page_key, std::size_t{0}), document_from_json(json)};
}

} // namespace

DraftStore::Found DraftStore::take_over() {
    std::string trouble;
    for (const std::filesystem::path& file : drafts_newest_first(folder_)) {
        try {
            if (auto claim = platform::FileLock::try_claim(lock_of_draft(file))) {
                Found found{read_kept_draft(file), read_kept_view(view_of_draft(file)), trouble};
                claim_ = std::move(claim);
                file_ = file;
                return found;
            }
        } catch (const std::exception& error) {
            trouble = fmt::format("The unsaved lesson in {} cannot be read: {}.", file.string(), error.what());
        }
    }
    return {.trouble = trouble};
}

void DraftStore::keep(const DraftInHand& held, const std::optional<KeptView>& view) {
    platform::make_private_folder(folder_);
    if (!claim_) {
        std::random_device random;
        file_ = folder_ / fmt::format("{:08x}{:08x}.json", random(), random());
        claim_ = platform::FileLock::try_claim(lock_of_draft(file_));
    }
    std::string text = lessons::lesson_file_text(held.draft);
    if (held.file) {
        text.insert(1, fmt::format("\n  \"{}\": {},", draft_of_key, path_to_json(lasting_path(*held.file)).dump()));
    }
    if (held.file_content) {
        text.insert(1, fmt::format("\n  \"{}\": {},", draft_of_content_key, *held.file_content));
    }
    platform::write_file(file_, text);
    if (std::error_code ignored; !view) {
        std::filesystem::remove(view_of_draft(file_), ignored);
    } else {
        platform::write_file(
            view_of_draft(file_),
            scene_file_text(view->document).insert(1, fmt::format("\n  \"{}\": {},", draft_page_key, view->page)));
    }
}

void DraftStore::discard() {
    if (!file_.empty()) {
        std::error_code ignored;
        std::filesystem::remove(file_, ignored); // before the claim ends, or another window could take it over
        std::filesystem::remove(view_of_draft(file_), ignored);
        claim_.reset();
        std::filesystem::remove(lock_of_draft(std::exchange(file_, {})), ignored);
    }
}

} // namespace fovscope
