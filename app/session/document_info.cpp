#include "session/document_info.hpp"

#include "platform/platform.hpp"

namespace fovscope {

DocumentFile file_of(const std::filesystem::path& path, const Imported& imported) {
    // A pipe or a device cannot be read twice, nor saved to.
    std::error_code ignored;
    DocumentFile file{path.filename().string(), path,
                      is_scene_file(imported) && std::filesystem::is_regular_file(path, ignored)};
    if (file.is_scene_file) {
        file.text = std::make_shared<const std::string>(platform::read_file(path, max_file_bytes));
    }
    return file;
}

bool same_work(const ViewState& a, const ViewState& b) {
    const bool pasted = std::holds_alternative<CellSet>(a.comparison) || std::holds_alternative<CellSet>(b.comparison);
    return a.breakpoints == b.breakpoints && a.annotations == b.annotations && a.user_steps == b.user_steps &&
           (!pasted || a.comparison == b.comparison);
}

bool same_work(const Document& a, const Document& b) {
    return a.scene == b.scene && same_work(a.view_state, b.view_state);
}

bool Work::unsaved() const {
    if (!info.saved || !same_work(view_state, info.saved->view_state)) {
        return true;
    }
    const Scene& saved = info.saved->scene;
    if (info.saves_algorithm) {
        return scene != saved;
    }
    fov::Query query = scene.query;
    query.algorithm = saved.query.algorithm;
    return query != saved.query || scene.monsters != saved.monsters || scene.map != saved.map;
}

// FNV-1a.
Fingerprint fingerprint_of(std::string_view bytes) {
    Fingerprint hash = 0xcbf29ce484222325;
    for (const char byte : bytes) {
        hash = (hash ^ static_cast<unsigned char>(byte)) * 0x100000001b3;
    }
    return hash;
}

bool same_file(const std::optional<std::filesystem::path>& a, const std::filesystem::path& b) {
    std::error_code ignored;
    return a && (*a == b || std::filesystem::equivalent(*a, b, ignored));
}

} // namespace fovscope
