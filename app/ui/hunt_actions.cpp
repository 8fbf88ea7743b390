#include "ui/hunt_actions.hpp"

#include "support/text.hpp"
#include "ui/file_actions.hpp"

namespace fovscope::ui {
namespace {

void submit_hunt(App& app) {
    Hunting& hunting = app.hunting;
    hunting.report.clear();
    hunting.found.reset();
    hunting.job.submit([request = hunting.request](Progress& progress) { return hunt(request, progress); });
    app.tab = Tab::checks;
}

/// As an edit of the scene that it came from. If that has changed meanwhile, the Checks tab offers it instead.
void show_shrunk(App& app) {
    const HuntRequest& request = app.hunting.request;
    Document& shrunk = *app.hunting.found;
    if (app.editor.scene().map != *request.from || app.editor.scene().query != request.query) {
        return;
    }
    if (const auto label = request.at ? label_at(app.editor.scene(), *request.at) : std::nullopt) {
        shrunk.scene.labels = {{*shrunk.view_state.explained, app.editor.scene().labels[*label].text}};
    }
    app.editor.commit();
    app.editor.edit() = shrunk.scene;
    app.editor.view_state() = shrunk.view_state;
    app.editor.commit();
    app.view.fit();
    app.tab = Tab::why;
    app.tell(fmt::format("Shrunk to {}×{}. Undo brings your scene back.", shrunk.scene.map.width(),
                         shrunk.scene.map.height()));
}

} // namespace

void start_hunt(App& app) {
    Hunting& hunting = app.hunting;
    HuntRequest& request = hunting.request;
    request = {
        app.editor.scene().query, {}, static_cast<std::uint64_t>(hunting.seed), std::chrono::seconds(hunting.seconds)};
    const auto* other = std::get_if<OtherSettings>(&app.editor.view_state().comparison);
    if (hunting.goal < properties().size()) {
        request.goal = &properties()[hunting.goal];
    } else {
        const fov::Algorithm second = fov::algorithms()[hunting.goal - properties().size()].algorithm;
        request.goal =
            (other != nullptr && other->algorithm == second ? *other : OtherSettings{second}).applied_to(request.query);
    }
    submit_hunt(app);
}

void start_shrinking(App& app, const HuntGoal& goal, std::optional<Cell> at) {
    const Scene& scene = app.editor.scene();
    app.hunting.request = {.query = scene.query, .goal = goal, .from = scene.map, .at = at};
    submit_hunt(app);
}

void finish_hunt(App& app) {
    Hunting& hunting = app.hunting;
    // A find waits its turn behind a stroke or a dialog.
    const auto outcome = app.tools.dragging() || !app.dialogs.empty() ? std::nullopt : hunting.job.take();
    if (!outcome || !outcome->current) {
        return;
    }
    hunting.report = outcome->value ? outcome->value->explanation : capitalised(outcome->message()) + ".";
    if (!outcome->value || !outcome->value->found) {
        hunting.request.from ? app.tell(hunting.report) : void();
        return;
    }
    const Counterexample& find = *outcome->value->found;
    Document document{find.scene, {.explained = witness_of(find)}};
    if (const auto* other = std::get_if<fov::Query>(&hunting.request.goal)) {
        const auto own = [](auto theirs, auto ours) { return theirs == ours ? std::nullopt : std::optional(theirs); };
        const fov::Query& query = find.scene.query;
        document.view_state.comparison =
            OtherSettings{other->algorithm,
                          other->options,
                          own(other->radius, query.radius),
                          own(other->shape, query.shape),
                          own(other->light_walls, query.light_walls),
                          (other->lights.empty() && !query.lights.empty()) || other->sealed != query.sealed};
    } else if (std::get<const Property*>(hunting.request.goal)->looks_back) {
        document.view_state.overlays[std::string(overlays::one_way.name)] = true;
    }
    document.scene.like = app.editor.scene().like;
    hunting.found = std::move(document);
    if (hunting.request.from) {
        show_shrunk(app);
    } else if (!app.lesson) { // a lesson is not to be broken off unasked
        open_find(app);
    }
}

void open_find(App& app) {
    guard_unsaved(app, "open the map that the hunt found", [&app, document = *app.hunting.found] {
        open_document(app, document, {"found by the hunt"});
        app.tab = Tab::checks;
    });
}

} // namespace fovscope::ui
