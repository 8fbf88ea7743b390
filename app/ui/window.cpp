#include "ui/window.hpp"

#include "formats/images/png_writer.hpp"
#include "platform/host.hpp"
#include "support/text.hpp"
#include "ui/layout.hpp"
#include "ui/toolkit/widgets.hpp"

#include <algorithm>
#include <clocale>
#include <cmath>
#include <thread>

namespace fovscope::ui {
namespace {

void wake_window() {
    SDL_Event event{};
    event.type = SDL_USEREVENT;
    SDL_PushEvent(&event);
}

bool on_x11() {
    return std::string_view(SDL_GetCurrentVideoDriver()) == "x11";
}

/// How much larger than at 96 dpi the desktop wants things, where it leaves the enlarging to us.
double desktop_scale() {
    if (!on_x11()) {
        return 1;
    }
    const char* set = SDL_getenv("GDK_SCALE");
    float dpi = 96;
    SDL_GetDisplayDPI(0, nullptr, &dpi, nullptr);
    const double measured = dpi >= 140 ? std::floor(dpi / 24 + 0.3) / 4 : 1;
    const std::optional<double> chosen_dpi = platform::desktop_dpi();
    const double wanted = chosen_dpi ? std::round(*chosen_dpi / 24) / 4 : measured;
    return std::clamp(parse_real(set != nullptr ? set : "").value_or(wanted), 1.0, 4.0);
}

/// Under X11, SDL drops a title that its locale cannot spell. But in a UTF-8 locale it labels the old WM_NAME in a way
/// that tools such as xdotool cannot read, so that locale is used only when it must be.
void set_title(SDL_Window* window, const std::string& title) {
    if (on_x11()) {
        const bool ascii = std::ranges::all_of(title, [](unsigned char byte) { return byte < 128; });
        std::setlocale(LC_CTYPE, ascii ? "C" : "C.UTF-8");
    }
    SDL_SetWindowTitle(window, title.c_str());
}

GlWindow open_window(Point asked, double scale) {
    SDL_Rect screen{0, 0, 1600, 900};
    SDL_GetDisplayUsableBounds(0, &screen);
    const Point room{screen.w, screen.h};
    const glm::ivec2 size =
        asked.x > 0 ? asked : glm::min(usual_size * scale, glm::max(room * 0.92, glm::min(least_size * scale, room)));
    GlWindow window("fovscope", size.x, size.y, SDL_WINDOW_RESIZABLE | SDL_WINDOW_ALLOW_HIGHDPI);
    if (platform::capabilities().owns_window) {
        SDL_SetWindowMinimumSize(window.window(), 480, 360);
        SDL_GL_SetSwapInterval(1);
    }
    return window;
}

} // namespace

Window::Window(Launch launch)
    : forced_scale_(launch.ui_scale), desktop_scale_(desktop_scale()),
      window_(open_window(launch.size, forced_scale_ > 0 ? forced_scale_ : desktop_scale_)), app_(std::move(launch)) {
    app_.clipboard.system = on_x11() || platform::capabilities().own_clipboard ? platform::Clipboard::open() : nullptr;
    on_job_ended = wake_window;
    draw(); // events need a layout to land on
}

Point Window::pixel_size() const {
    glm::ivec2 size{1};
    SDL_GL_GetDrawableSize(sdl_window(), &size.x, &size.y);
    return glm::max(size, 1);
}

double Window::density() const {
    int width = 1;
    SDL_GetWindowSize(sdl_window(), &width, nullptr);
    return pixel_size().x / std::max(width, 1);
}

float Window::ui_scale() const {
    // The window's size is in whole points, so the density wavers as it is resized.
    const double chosen = forced_scale_ > 0 ? forced_scale_ : app_.session.settings.ui_scale;
    const double wanted = chosen > 0 ? chosen : desktop_scale_ * std::round(density() * 100) / 100;
    return fitting_scale(app_, wanted, pixel_size());
}

void Window::draw() {
    app_.update();
    const Point size = pixel_size();
    apply_skin(app_.session.theme(), ui_scale(), size.y < 860 * ui_scale());
    app_.view.pointed_at = nullptr;
    backend_.begin_frame(size);
    const Rect map_area = draw_panels(app_, size);
    app_.session.editor.update(); // what a widget just changed shows on the map in this same frame
    if (Study* study = app_.session.lesson()) {
        study->keep_anchored();
    }
    // Large titles would leave a sheet's many maps no room.
    const bool crowded = app_.arrangement.presenting() && app_.session.editor.prepared().is_sheet();
    const float map_scale = crowded ? std::max(ui_scale() / 1.5F, 1.0F) : ui_scale();
    app_.view.lay_out(app_.session.editor.prepared(), map_area, map_scale);
    input_.after_frame();
    publish_landmarks();
    const Picture picture = app_.map_picture(size, map_scale);
    painter_.paint(picture, whole(picture));
    ImGuiBackend::draw_frame();
    if (std::string title = app_.session.title() + " - fovscope"; title != title_) {
        title_ = std::move(title);
        set_title(sdl_window(), title_);
    }
}

Image Window::capture() {
    app_.view.hold_still();
    draw();
    return read_pixels(static_cast<int>(pixel_size().x), static_cast<int>(pixel_size().y));
}

void Window::save_window_picture() {
    const std::filesystem::path path = *std::exchange(app_.window_picture, std::nullopt);
    app_.notices.passing.reset();
    draw(); // the menu that asked for it is gone after one frame
    const Image image = capture();
    app_.attempt("Saving the window", [&] {
        const Document document = app_.session.editor.document();
        PngWriter writer(image.width, image.height, false,
                         app_.exporter.last_request.carry_scene ? &document : nullptr);
        writer.add_rows(image.rgba);
        platform::write_file(path, writer.finish());
        app_.tell("Saved " + path.string());
    });
}

bool Window::frame() {
    const bool had_events = input_.take_events(density());
    if (app_.window_picture) {
        save_window_picture();
    }
    draw();
    SDL_GL_SwapWindow(sdl_window());
    return had_events;
}

std::optional<Clock::time_point> Window::advance() {
    frames_owed_ = frame() ? frames_to_settle : std::max(frames_owed_ - 1, 0);
    return settled() ? app_.next_due() : Clock::now();
}

void Window::run() {
    using namespace std::chrono;
    constexpr microseconds shortest_frame{16'000};
    while (!app_.quitting) {
        const Clock::time_point start = Clock::now();
        const std::optional<Clock::time_point> due = advance();
        if (SDL_HasEvents(SDL_KEYDOWN, SDL_TEXTINPUT) == SDL_FALSE &&
            SDL_HasEvents(SDL_MOUSEBUTTONDOWN, SDL_MOUSEBUTTONUP) == SDL_FALSE) {
            std::this_thread::sleep_until(start + shortest_frame);
        }
        if (!due && !app_.quitting) {
            SDL_WaitEvent(nullptr);
        } else if (const Clock::time_point now = Clock::now(); due > now && !app_.quitting) {
            SDL_WaitEventTimeout(nullptr, static_cast<int>(ceil<milliseconds>(due.value_or(now) - now).count()));
        }
    }
}

} // namespace fovscope::ui
