#include "ui/model/exporter.hpp"

#include "render/painter.hpp"
#include "support/text.hpp"

#include <cmath>

namespace fovscope::ui {
namespace {

/// Puts back the context that was current on this thread, or none.
class KeepContext {
public:
    KeepContext() = default;
    KeepContext(const KeepContext&) = delete;
    KeepContext& operator=(const KeepContext&) = delete;
    ~KeepContext() { SDL_GL_MakeCurrent(window_, context_); }

private:
    SDL_Window* window_ = SDL_GL_GetCurrentWindow();
    SDL_GLContext context_ = SDL_GL_GetCurrentContext();
};

/// The mean of each square of `factor`² pixels.
Image reduced(const Image& image, int factor) {
    Image shrunk{std::max(image.width / factor, 1), std::max(image.height / factor, 1)};
    for (int y = 0; y < shrunk.height; ++y) {
        for (int x = 0; x < shrunk.width; ++x) {
            glm::ivec4 sum{0};
            for (int at = 0; at < factor * factor; ++at) {
                const std::ptrdiff_t row = std::min(y * factor + at / factor, image.height - 1);
                const std::uint8_t* pixel =
                    image.rgba.data() + 4 * (row * image.width + std::min(x * factor + at % factor, image.width - 1));
                sum += glm::ivec4(pixel[0], pixel[1], pixel[2], pixel[3]);
            }
            for (int channel = 0; channel < 4; ++channel) {
                shrunk.rgba.push_back(static_cast<std::uint8_t>(sum[channel] / (factor * factor)));
            }
        }
    }
    return shrunk;
}

/// A copy that another thread can use. The memory of seen cells is the one part that the window changes in place.
PreparedView detached(PreparedView prepared) {
    if (prepared.memory) {
        prepared.memory = std::make_shared<fov::Memory>(*prepared.memory);
    }
    return prepared;
}

} // namespace

/// Made and destroyed on the main thread, as SDL requires, and used by one worker at a time.
class Exporter::Surface {
public:
    Surface() = default;
    Surface(const Surface&) = delete;
    Surface& operator=(const Surface&) = delete;
    ~Surface() {
        SDL_GL_MakeCurrent(window_.window(), window_.context());
    } // the painter is destroyed next, and needs it

    template <class Use> auto use(Use work) {
        const std::scoped_lock lock(mutex_);
        const KeepContext none;
        window_.make_current();
        return work(painter_ ? *painter_ : painter_.emplace());
    }

private:
    std::mutex mutex_;
    GlWindow window_ = hidden_window();
    std::optional<Painter> painter_;
};

Exporter::Exporter() = default;

Exporter::~Exporter() {
    writing_.reset();
    previewing_.reset();
    const KeepContext window;
    surface_.reset();
}

Exporter::Surface& Exporter::surface() {
    if (!surface_) {
        const KeepContext window;
        surface_ = std::make_unique<Surface>();
    }
    return *surface_;
}

void Exporter::start(const PreparedView& live, const ExportRequest& request) {
    previewing_->cancel();
    writing_->submit([&drawn_on = surface(), prepared = detached(live), request](Progress& progress) {
        drawn_on.use([&](Painter& painter) {
            export_files(prepared, request, [&]() -> Painter& { return painter; }, progress);
        });
        const auto files = exported_files(prepared, request);
        const std::string leftover = leftover_note(prepared, request).value_or("");
        return files.size() == 1 ? "Saved " + files.front().string()
                                 : fmt::format("Saved {}, from {} on. {}", counted(files.size(), "frame"),
                                               files.front().string(), leftover);
    });
}

void Exporter::start(std::shared_ptr<const Handout> handout, const HandoutRequest& request) {
    writing_->submit([&drawn_on = surface(), lesson = std::move(handout), request](Progress& progress) {
        drawn_on.use([&](Painter& painter) {
            export_handout(*lesson, request, [&]() -> Painter& { return painter; }, progress);
        });
        const auto files = handout_files(*lesson, request);
        const auto lacking = missing_glyphs_note(*lesson, request);
        return (files.size() == 1
                    ? "Saved " + files.front().string()
                    : fmt::format("Saved {}, from {} on", counted(files.size(), "figure"), files.front().string())) +
               (lacking ? fmt::format(". {}.", capitalised(*lacking)) : "");
    });
}

void Exporter::start_preview(const PreparedView& live, const ExportRequest& request, double position, Point room) {
    previewing_->submit([&drawn_on = surface(), prepared = detached(live), request, position,
                         room](Progress& progress) {
        const std::vector<Step> steps = exported_steps(prepared, request);
        const auto step_at = [&steps](double part) {
            return steps[static_cast<std::size_t>(part * static_cast<double>(steps.size() - 1))];
        };
        // A few frames are enough to guess the room that an animation's legend and caption need.
        const std::array sample{step_at(position), step_at(0.3), step_at(0.6), step_at(1)};
        const auto shown = std::span(sample).first(request.animated() ? sample.size() : 1);
        const Figure figure(prepared, request.figure, shown, progress);

        check_fits(figure, request);

        constexpr double most_pixels = 4e6;
        FigureOptions options = request.figure;
        options.cell_size = figure.cell_size();
        options.scale *= std::min(1.0, std::sqrt(most_pixels / figure.width() / figure.height()));
        const Picture picture = Figure(prepared, options, shown, progress).at(shown.front());
        const Image image = drawn_on.use([&](Painter& painter) { return painter.rasterise(picture, whole(picture)); });
        const double excess = std::max(image.width / room.x, image.height / room.y);
        return Preview{reduced(image, std::max(static_cast<int>(std::lround(excess)), 1)),
                       figure.width(),
                       figure.height(),
                       figure.cell_size(),
                       steps.size(),
                       steps.size() > 1 ? steps[1] - steps[0] : 1};
    });
}

} // namespace fovscope::ui
