#include "session/hunter.hpp"

#include "session/files/saving.hpp"
#include "support/text.hpp"

#include <cassert>

namespace fovscope {
namespace {

/// Where the origin and the lights stand belongs to the map, and is no rule.
bool same_rules(fov::Query a, const fov::Query& b) {
    a.origin = b.origin;
    a.lights = b.lights;
    return a == b;
}

} // namespace

void Hunter::submit(Session& session, HuntRequest request) {
    request_ = std::move(request);
    like_ = session.editor.scene().like;
    waiting_ = true;
    report_.clear();
    found_.reset();
    job_.submit([asked = request_](Progress& progress) { return hunt(asked, progress); });
    session.front.show_tab(Tab::checks);
}

void Hunter::start_hunt(Session& session) {
    HuntRequest request{session.editor.scene().query,
                        {},
                        static_cast<std::uint64_t>(choice.seed),
                        std::chrono::seconds(choice.seconds)};
    if (const auto* second = std::get_if<fov::Algorithm>(&choice.goal)) {
        const auto* other = std::get_if<OtherSettings>(&session.editor.view_state().comparison);
        request.goal = (other != nullptr && other->algorithm == *second ? *other : OtherSettings{*second})
                           .applied_to(request.query);
    } else {
        request.goal = std::get<const Property*>(choice.goal);
    }
    submit(session, std::move(request));
}

void Hunter::start_shrinking(Session& session, const HuntGoal& goal, std::optional<Cell> at) {
    const Scene& scene = session.editor.scene();
    submit(session, {.query = scene.query, .goal = goal, .from = scene.map, .at = at});
}

void Hunter::cancel() {
    job_.cancel();
    waiting_ = false;
    report_ = "Cancelled.";
}

bool Hunter::was_asked_about(const Scene& scene) const {
    return !request_.from || (scene.map == *request_.from && scene.query == request_.query);
}

std::string Hunter::report(const Scene& scene) const {
    const bool current = report_.empty() || was_asked_about(scene) || (found_ && found_->scene == scene);
    return current ? report_ : "Out of date, since the map has changed. " + report_;
}

Document Hunter::document_of(const Counterexample& find) const {
    Document document{find.scene, {.explained = witness_of(find)}};
    document.scene.like = like_;
    if (const auto* other = std::get_if<fov::Query>(&request_.goal)) {
        const auto own = [](auto theirs, auto ours) { return theirs == ours ? std::nullopt : std::optional(theirs); };
        const fov::Query& query = find.scene.query;
        document.view_state.comparison =
            OtherSettings{other->algorithm,
                          other->options,
                          own(other->radius, query.radius),
                          own(other->shape, query.shape),
                          own(other->light_walls, query.light_walls),
                          (other->lights.empty() && !query.lights.empty()) || other->sealed != query.sealed};
    } else if (std::get<const Property*>(request_.goal)->looks_back) {
        document.view_state.overlays[std::string(overlays::one_way.name)] = true;
    }
    return document;
}

void Hunter::show_shrunk(Session& session) {
    Editor& editor = session.editor;
    Document& shrunk = *found_;
    if (const auto monster = request_.at ? monster_at(editor.scene(), *request_.at) : std::nullopt) {
        shrunk.scene.monsters = {{*shrunk.view_state.explained, editor.scene().monsters[*monster].letter}};
    }
    editor.commit();
    editor.select(std::nullopt);
    editor.edit() = shrunk.scene;
    editor.view_state() = shrunk.view_state;
    editor.commit();
    session.front.show_document(std::nullopt);
    session.front.show_tab(Tab::why);
    session.front.tell(fmt::format("Shrunk to {}×{}. Undo brings your scene back.", shrunk.scene.map.width(),
                                   shrunk.scene.map.height()));
}

void Hunter::update(Session& session) {
    const Scene& scene = session.editor.scene();
    if (!same_rules(scene.query, request_.query) && !(found_ && same_rules(scene.query, found_->scene.query))) {
        if (std::exchange(waiting_, false)) {
            session.front.tell("The hunt was stopped, since the rules of sight have changed.");
        }
        job_.cancel();
        report_.clear();
        found_.reset();
    }
    const auto outcome = session.front.user_is_busy() ? std::nullopt : job_.take();
    if (!outcome || !outcome->current) {
        return;
    }
    waiting_ = false;
    report_ = outcome->value ? outcome->value->explanation : capitalised(outcome->message()) + ".";
    if (!outcome->value || !outcome->value->found) {
        request_.from ? session.front.tell(report_) : void();
        return;
    }
    found_ = document_of(*outcome->value->found);
    // In the other cases the Checks tab offers the find, so that neither an edit nor a lesson is broken off.
    if (request_.from && was_asked_about(scene)) {
        show_shrunk(session);
    } else if (!request_.from && session.shows_own()) {
        open_find(session);
    }
}

void Hunter::open_find(Session& session) const {
    assert(found_);
    guard_unsaved(session, "open the map that the hunt found", [&session, document = *found_] {
        session.open({.document = document, .file = {"found by the hunt"}, .undoable = true});
        session.front.show_tab(Tab::checks);
    });
}

} // namespace fovscope
