#include "session/session.hpp"

#include "session/actions.hpp"
#include "session/files/links.hpp"
#include "session/files/opening.hpp"
#include "session/lessons/making.hpp"
#include "support/embedded.hpp"
#include "support/text.hpp"

#include <algorithm>
#include <cassert>

namespace fovscope {
namespace {

Work work_in(const Editor::Contents& contents) {
    return {contents.history.scene(), contents.view_state, *contents.history.info()};
}

Tab fitting_tab(const Editor& editor) {
    const Tab otherwise = editor.view_state().explained ? Tab::why : Tab::steps;
    return editor.prepared().comparing() ? Tab::compare : otherwise;
}

} // namespace

Opening welcome() {
    constexpr std::string_view name = "resources/scenes/welcome.fov.json";
    return {import_bytes(embedded(name), {std::string(name)}, {}).document, {"welcome"}};
}

void tell_notes(Front& front, const std::vector<std::string>& notes, std::string_view advice) {
    std::string told;
    for (const std::string& note : notes) {
        told += capitalised(note) + ". ";
    }
    if (!told.empty()) {
        front.tell(told.append(advice));
    }
}

Session::Session(Front& shown_by, Folders where)
    : front(shown_by), folders(std::move(where)), settings(load_settings(folders.config)), editor(Document{}),
      autosaver_(folders.data) {}

Work Session::own() const {
    return shows_own() ? editor.work() : work_in(aside_.front());
}

std::optional<Work> Session::draft_page() const {
    if (!draft_page_open_) {
        return std::nullopt;
    }
    return lesson_ ? work_in(aside_.back()) : editor.work();
}

void Session::show(std::optional<Rect> area) {
    playback.pause();
    generating.job.cancel();
    front.show_document(area);
    front.show_tab(fitting_tab(editor));
}

void Session::set_aside() {
    editor.commit();
    aside_.push_back(editor.exchange({History(), {}}));
    front.set_view_aside();
}

void Session::bring_back() {
    assert(!aside_.empty());
    front.end_gesture();
    playback.pause();
    generating.job.cancel();
    editor.exchange(std::move(aside_.back()));
    aside_.pop_back();
    front.bring_view_back();
}

void Session::open(Opening opening) {
    close_draft_page();
    front.end_gesture();
    const auto info = std::make_shared<DocumentInfo>(DocumentInfo{
        .file = std::move(opening.file), .imported = std::move(opening.imported), .link = std::move(opening.link)});
    std::erase_if(documents_, [](const auto& each) { return each.expired(); });
    documents_.push_back(info);
    opening.undoable ? editor.replace(std::move(opening.document), info)
                     : editor.open(std::move(opening.document), info);
    info->saves_algorithm = info->file.is_scene_file;
    if (opening.saved) {
        info->saved = editor.document();
        info->saved_in = info->file.path;
    }
    show(opening.area);
    tell_notes(front, opening.notes, info->imported ? "To choose the walls, use File > Walls and layer." : "");
    if (info->file.path) {
        add_recent_file(*info->file.path);
    }
}

void Session::move_in_history(void (Editor::*move)()) {
    const DocumentInfo* before = &editor.work().info;
    (editor.*move)();
    if (&editor.work().info != before) {
        show(std::nullopt);
    }
}

void Session::file_replaced(const std::filesystem::path& path) {
    for (const auto& each : documents_) {
        if (const auto info = each.lock(); info && same_file(info->saved_in, path)) {
            info->saved.reset();
        }
    }
    if (maker && same_file(maker->file, path)) {
        maker->touch();
    }
}

void Session::open_draft_page(Document page, std::optional<Rect> area) {
    assert(maker);
    close_lesson();
    front.end_gesture();
    if (!std::exchange(draft_page_open_, true)) {
        set_aside();
    }
    const auto info = std::make_shared<DocumentInfo>(DocumentInfo{.file = {"lesson page"}, .saves_algorithm = true});
    editor.open(std::move(page), info);
    info->saved = editor.document();
    show(area);
}

void Session::close_draft_page() {
    close_lesson();
    if (std::exchange(draft_page_open_, false)) {
        bring_back();
    }
}

void Session::open_lesson(const lessons::Bookmark& place) {
    front.end_gesture();
    if (!lesson_) {
        set_aside();
    }
    lesson_.emplace(editor);
    show_lesson_page(place);
}

void Session::turn_to_page(std::size_t page) {
    assert(lesson_);
    front.end_gesture();
    show_lesson_page({lesson_->place().lesson, page});
}

void Session::show_lesson_page(const lessons::Bookmark& place) {
    Study::Turned turned = lesson_->turn_to(place);
    editor.open(std::move(turned.document), std::make_shared<DocumentInfo>());
    editor.update();
    show(lesson_->page().area);
    if (!turned.trouble.empty()) {
        front.tell(turned.trouble);
    }
    tick_lesson_if_finished();
}

void Session::answer_question(const std::optional<lessons::Reply>& reply) {
    assert(lesson_);
    playback.pause();
    lesson_->answer(reply);
    front.show_tab(fitting_tab(editor));
    tick_lesson_if_finished();
}

void Session::tick_lesson_if_finished() {
    const std::string& name = lesson_->lesson().name;
    std::vector<std::string>& finished = settings.finished_lessons;
    if (lesson_->on_last_page() && lesson_->all_answered() && !name.empty() &&
        std::find(finished.begin(), finished.end(), name) == finished.end()) {
        finished.push_back(name);
        store_settings();
    }
}

void Session::close_lesson() {
    if (lesson_) {
        lesson_.reset();
        bring_back();
    }
}

bool Session::has_unsaved_work() const {
    return own().unsaved() || draft_is_unsaved(*this);
}

std::string Session::title() const {
    const std::string name = lesson_ ? "Lesson: " + lesson_->lesson().title : editor.work().info.file.name;
    return has_unsaved_work() ? name + " *" : name;
}

const Theme& Session::theme() const {
    const auto all = themes();
    const auto found =
        std::find_if(all.begin(), all.end(), [&](const Theme& each) { return each.name == settings.theme; });
    return found == all.end() ? all.front() : *found;
}

void Session::store_settings() {
    try {
        save_settings(folders.config, settings);
    } catch (const Problem& problem) {
        front.tell(fmt::format("Settings will not be kept: {}", problem.what()));
    }
}

void Session::add_recent_file(const std::filesystem::path& path) {
    add_recent(settings, path);
    store_settings();
}

void Session::update(Clock::time_point now) {
    finish_import(*this);
    hunter.update(*this);
    finish_generating(*this);
    editor.update();
    if (lesson_) {
        lesson_->keep_anchored();
    }
    keep_draft_when_due(*this, now);
    playback.advance(editor, now);
    if (const auto trouble = autosaver_.update(own(), playback.playing(), now)) {
        front.tell(*trouble);
    }
}

std::optional<Clock::time_point> Session::next_due() const {
    std::optional<Clock::time_point> due = autosaver_.next_due();
    if (maker) {
        due = earliest(due, maker->keep_at);
    }
    if (playback.playing()) {
        due = earliest(due, playback.next_due());
    }
    return due;
}

bool Session::autosave_now() {
    const bool draft_kept = !keep_draft(*this);
    return (!own().unsaved() || autosaver_.flush(own(), {})) && draft_kept;
}

bool Session::prepare_for_reload(std::string address) {
    WindowState state{.address = std::move(address)};
    if (const auto area = shows_own() ? front.area_in_view() : std::nullopt) {
        state.area = {area->min.x, area->min.y, area->max.x, area->max.y};
    }
    if (lesson_) {
        state.lesson = link_or_nothing(lesson_->place_as_shown());
    }
    const bool draft_kept = !keep_draft(*this);
    return (autosaver_.flush(own(), std::move(state)) || !own().unsaved()) && draft_kept;
}

} // namespace fovscope
