#pragma once

#include "hunt/hunt.hpp"
#include "scene/document.hpp"
#include "session/job.hpp"

#include <variant>

namespace fovscope {

class Session;

/// What the user has chosen to hunt for.
struct HuntChoice {
    /// A property to break, or an algorithm to differ from.
    std::variant<const Property*, fov::Algorithm> goal = &properties().front();
    int seed = 1;
    int seconds = 10;
};

/// Hunts and shrinks in the background. A hunt is about the rules of sight that it began with, so it is stopped, and
/// its report is dropped, as soon as the scene has other rules.
class Hunter {
public:
    HuntChoice choice;

    void start_hunt(Session& session);
    /// Cuts the scene down to the smallest that still has the fault, at that cell if one is given.
    void start_shrinking(Session& session, const HuntGoal& goal, std::optional<Cell> at);
    void cancel();
    void update(Session& session);

    [[nodiscard]] bool busy() const { return job_.busy(); }
    [[nodiscard]] float progress() const { return job_.progress(); }
    /// Says that it is out of date if the map that was shrunk has been edited since.
    [[nodiscard]] std::string report(const Scene& scene) const;
    /// Whether a map was found, and `scene` is another.
    [[nodiscard]] bool offers_find(const Scene& scene) const { return found_ && found_->scene != scene; }
    void open_find(Session& session) const;

private:
    void submit(Session& session, HuntRequest request);
    [[nodiscard]] bool was_asked_about(const Scene& scene) const;
    [[nodiscard]] Document document_of(const Counterexample& find) const;
    void show_shrunk(Session& session);

    HuntRequest request_;
    const fov::Preset* like_ = nullptr; // the scene's preset when the hunt began
    bool waiting_ = false;              // for the job's outcome
    std::string report_;
    std::optional<Document> found_;
    Job<HuntResult> job_;
};

} // namespace fovscope
