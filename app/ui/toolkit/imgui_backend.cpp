#include "ui/toolkit/imgui_backend.hpp"

#include "drawing/fonts.hpp"
#include "platform/desktop.hpp"
#include "platform/host.hpp"
#include "support/problem.hpp"
#include "support/text.hpp"

// Some packages put the backends beside imgui.h, and the SDL backend had no 2 in its name before 1.89.3.
#if __has_include(<imgui_impl_sdl2.h>)
#include <imgui_impl_opengl3.h>
#include <imgui_impl_sdl2.h>
#elif __has_include(<backends/imgui_impl_sdl2.h>)
#include <backends/imgui_impl_opengl3.h>
#include <backends/imgui_impl_sdl2.h>
#else
#include <backends/imgui_impl_opengl3.h>
#include <backends/imgui_impl_sdl.h>
#endif

#include <imgui_internal.h>

#include <array>
#include <cmath>
#include <utility>

namespace fovscope::ui {
namespace {

struct FaceRow {
    Font font;
    float line_height;
};

constexpr std::array<FaceRow, 6> face_rows{
    {{Font::sans, 17}, {Font::sans, 15}, {Font::bold, 14}, {Font::bold, 19}, {Font::mono, 17}, {Font::sans, 24}}};

std::vector<std::shared_ptr<GlObject>> textures_in_frame;

bool add_font(Font font, ImFontConfig config) {
    const std::string_view bytes = font_bytes(font);
    config.FontDataOwnedByAtlas = false;
    return ImGui::GetIO().Fonts->AddFontFromMemoryTTF(const_cast<char*>(bytes.data()), static_cast<int>(bytes.size()),
                                                      config.SizePixels, &config, panel_ranges().data()) != nullptr;
}

/// Sends text fields' copying and pasting to the platform, for hosts on which SDL's clipboard is not the system's.
void use_platform_clipboard() {
    ImGui::GetIO().SetClipboardTextFn = [](void*, const char* text) { platform::Clipboard::open()->set(text); };
    ImGui::GetIO().GetClipboardTextFn = [](void*) {
        static std::string text;
        try {
            text = platform::Clipboard::open()->get(std::size_t{1} << 20, [] {});
        } catch (const Problem&) {
            text.clear();
        }
        return text.c_str();
    };
}

void start_renderer() {
    ImGui_ImplOpenGL3_Init(std::string(split(shader_preamble(), '\n').front()).c_str());
}

} // namespace

ImGuiBackend::ImGuiBackend(const GlWindow& window) {
    IMGUI_CHECKVERSION();
    ImGui::CreateContext();
    ImGui::GetIO().IniFilename = nullptr;
    ImGui::GetIO().LogFilename = nullptr;
    ImGui::GetIO().ConfigMacOSXBehaviors = platform::capabilities().apple_keyboard;
    ImGui_ImplSDL2_InitForOpenGL(window.window(), window.context());
    start_renderer();
    if (platform::capabilities().own_clipboard) {
        use_platform_clipboard();
    }
}

ImGuiBackend::~ImGuiBackend() {
    ImGui_ImplOpenGL3_Shutdown();
    ImGui_ImplSDL2_Shutdown();
    ImGui::DestroyContext();
}

void ImGuiBackend::load_fonts(float scale) {
    ImFontAtlas& atlas = *ImGui::GetIO().Fonts;
    atlas.Clear();
    for (const FaceRow& row : face_rows) {
        ImFontConfig config;
        config.OversampleH = 2;
        config.SizePixels = std::round(row.line_height * scale);
        if (!add_font(row.font, config)) {
            atlas.AddFontDefault();
        }
        config.MergeMode = true;
        add_font(Font::fallback, config);
    }
#if IMGUI_VERSION_NUM < 19200
    // ImGui reads fewer kinds of font file than the map's FreeType does.
    if (!atlas.Build()) {
        atlas.Clear();
        for (std::size_t face = 0; face < face_rows.size(); ++face) {
            atlas.AddFontDefault();
        }
    }
    // Only the texture is made again: the backend remembers the sizes of its buffers even when they are destroyed.
    ImGui_ImplOpenGL3_NewFrame();
    ImGui_ImplOpenGL3_DestroyFontsTexture();
    ImGui_ImplOpenGL3_CreateFontsTexture();
#endif
}

void ImGuiBackend::take(const SDL_Event& event) {
    if (event.type == SDL_MOUSEBUTTONDOWN || event.type == SDL_MOUSEBUTTONUP) {
        constexpr std::array<Uint8, 3> order{SDL_BUTTON_LEFT, SDL_BUTTON_RIGHT, SDL_BUTTON_MIDDLE};
        for (std::size_t button = 0; button < order.size(); ++button) {
            buttons_.at(button) =
                event.button.button == order.at(button) ? event.type == SDL_MOUSEBUTTONDOWN : buttons_.at(button);
        }
    } else if (event.type != SDL_MOUSEMOTION) {
        // The backend asks which modifiers are held now, and a quick Ctrl may be up again.
        const SDL_Keymod held = SDL_GetModState();
        if (event.type == SDL_KEYDOWN || event.type == SDL_KEYUP) {
            SDL_SetModState(static_cast<SDL_Keymod>(event.key.keysym.mod));
        }
        ImGui_ImplSDL2_ProcessEvent(&event);
        SDL_SetModState(held);
    }
}

// The backend polls the mouse, and so misses touches and pushed events. The state from the events replaces its own.
void ImGuiBackend::begin_frame(Point size) {
    if (const unsigned context = platform::host().renew_context(); std::exchange(context_, context) != context) {
        ImGui_ImplOpenGL3_Shutdown();
        start_renderer();
    }
    ImGui_ImplOpenGL3_NewFrame();
    ImGui_ImplSDL2_NewFrame();
    ImGuiIO& io = ImGui::GetIO();
    io.DisplaySize = {static_cast<float>(size.x), static_cast<float>(size.y)};
    io.DisplayFramebufferScale = {1, 1};
    const ImVec2 pointer{static_cast<float>(pointer_.x), static_cast<float>(pointer_.y)};
#if IMGUI_VERSION_NUM < 18700
    io.MousePos = pointer;
    std::copy(buttons_.begin(), buttons_.end(), std::begin(io.MouseDown));
#else
    io.ConfigInputTrickleEventQueue = false; // the window already gives each press a frame
    io.AddMousePosEvent(pointer.x, pointer.y);
    for (std::size_t button = 0; button < buttons_.size(); ++button) {
        io.AddMouseButtonEvent(static_cast<int>(button), buttons_.at(button));
    }
#endif
    ImGui::NewFrame();
    ImGui::GetCurrentContext()->DimBgRatio = 1; // a backdrop that faded in would keep the window drawing
}

void ImGuiBackend::draw_frame() {
    ImGui::Render();
    ImGui_ImplOpenGL3_RenderDrawData(ImGui::GetDrawData());
    textures_in_frame.clear();
}

void push_face(Face face) {
    ImFont* font = ImGui::GetIO().Fonts->Fonts[static_cast<int>(face)];
#if IMGUI_VERSION_NUM < 19200
    ImGui::PushFont(font);
#else
    ImGui::PushFont(font, font->LegacySize);
#endif
}

void begin_region(const char* id, ImVec2 size, ImGuiWindowFlags flags) {
    ImGui::BeginChild(id, size, {}, flags); // the third argument was a bool, and is now flags
}

bool escape_pressed() {
#if IMGUI_VERSION_NUM < 18700
    return ImGui::IsKeyPressed(ImGui::GetKeyIndex(ImGuiKey_Escape));
#else
    return ImGui::IsKeyPressed(ImGuiKey_Escape);
#endif
}

bool editing_text() {
    const ImGuiID active = ImGui::GetActiveID();
    return active != 0 && ImGui::GetInputTextState(active) != nullptr;
}

void focus_next_item() {
    ImGui::SetKeyboardFocusHere();
#if IMGUI_VERSION_NUM >= 19010 && IMGUI_VERSION_NUM < 19020
    // Version 1.90.1, which Debian 13 has, ignores the request unless the item is in the scope that has the focus.
    ImGui::GetCurrentContext()->NavFocusScopeId = ImGui::GetCurrentContext()->CurrentFocusScopeId;
#endif
}

void close_popups() {
    if (!ImGui::GetCurrentContext()->OpenPopupStack.empty()) {
        ImGui::ClosePopupToLevel(0, true);
    }
}

ImTextureID texture_id(const std::shared_ptr<GlObject>& texture) {
    textures_in_frame.push_back(texture);
    const GLuint gl_name = texture->name();
#if IMGUI_VERSION_NUM < 19131
    return reinterpret_cast<ImTextureID>(std::uintptr_t{gl_name}); // NOLINT(performance-no-int-to-ptr): ImGui's way
#else
    return ImTextureID{gl_name};
#endif
}

} // namespace fovscope::ui
