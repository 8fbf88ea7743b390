#include "ui/lessons/draft_store.hpp"

#include "formats/import.hpp"
#include "lessons/draft.hpp"
#include "storage/path_json.hpp"

#include <nlohmann/json.hpp>

#include <algorithm>
#include <random>

namespace fovscope::ui {
namespace {

// A kept draft is a lesson file, perhaps unfinished, with one more key.
constexpr std::string_view draft_of_key = "draft_of";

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
    return held;
}

} // namespace

std::optional<DraftInHand> DraftStore::take_over(std::string& trouble) {
    for (const std::filesystem::path& file : drafts_newest_first(folder_)) {
        try {
            if (auto claim = platform::FileLock::try_claim(lock_of_draft(file))) {
                DraftInHand held = read_kept_draft(file);
                claim_ = std::move(claim);
                file_ = file;
                return held;
            }
        } catch (const std::exception& error) {
            trouble = fmt::format("The unsaved lesson in {} cannot be read: {}.", file.string(), error.what());
        }
    }
    return std::nullopt;
}

void DraftStore::keep(const DraftInHand& held) {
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
    platform::write_file(file_, text);
}

void DraftStore::discard() {
    if (!file_.empty()) {
        std::error_code ignored;
        std::filesystem::remove(file_, ignored); // before the claim ends, or another window could take it over
        claim_.reset();
        std::filesystem::remove(lock_of_draft(std::exchange(file_, {})), ignored);
    }
}

} // namespace fovscope::ui
