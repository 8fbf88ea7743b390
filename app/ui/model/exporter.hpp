#pragma once

#include "formats/images/image.hpp"
#include "handout/export.hpp"
#include "render/context.hpp"
#include "session/job.hpp"

namespace fovscope::ui {

struct Preview {
    Image image;   ///< reduced to fit
    int width = 0; ///< of the figure itself
    int height = 0;
    double cell_size = 0;
    std::size_t frames = 1;
    std::size_t every = 1; ///< steps to a frame
};

/// Exports and previews in the background, with an OpenGL context of their own.
class Exporter {
public:
    Exporter();
    Exporter(const Exporter&) = delete;
    Exporter& operator=(const Exporter&) = delete;
    ~Exporter();

    ExportRequest last_request; ///< the next export, by the dialog or by a key, starts from these choices

    /// Their outcomes are the sentence that says what was written, and the preview.
    Job<std::string>& writing() { return *writing_; }
    Job<Preview>& previewing() { return *previewing_; }

    [[nodiscard]] bool busy() const { return writing_->busy(); }

    void start(const PreparedView& live, const ExportRequest& request);
    void start(std::shared_ptr<const Handout> handout, const HandoutRequest& request);

    /// `position` picks a frame, from 0 to 1.
    void start_preview(const PreparedView& live, const ExportRequest& request, double position, Point room);

private:
    class Surface;

    Surface& surface();

    std::unique_ptr<Surface> surface_;
    std::optional<Job<std::string>> writing_{std::in_place};
    std::optional<Job<Preview>> previewing_{std::in_place};
};

} // namespace fovscope::ui
