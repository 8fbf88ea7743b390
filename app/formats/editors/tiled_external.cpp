// The tilesets and templates that a Tiled map keeps in other files.
#include "formats/editors/tiled.hpp"
#include "formats/legend.hpp"
#include "formats/parsing/text_encoding.hpp"
#include "support/text.hpp"

namespace fovscope::tiled {
namespace {

/// Reads each file once, and only so much in all.
class ExternalFiles {
public:
    explicit ExternalFiles(std::filesystem::path folder) : folder_(std::move(folder)) {}

    const std::optional<Tileset>& tileset(const std::string& name) { return cached(tilesets_, name, parse_tileset); }

    const std::optional<Object>& object_template(const std::string& name) {
        const bool known = templates_.contains(name);
        std::optional<Object>& object = cached(templates_, name, parse_template);
        if (!known && object && object->own_tileset && !object->own_tileset->file.empty()) {
            const auto& loaded =
                tileset((std::filesystem::path(name).parent_path() / object->own_tileset->file).generic_string());
            object->own_tileset =
                std::make_shared<const Tileset>(loaded ? Tileset{.object_alignment = loaded->object_alignment,
                                                                 .tile_size = loaded->tile_size,
                                                                 .tile_offset = loaded->tile_offset}
                                                       : Tileset{});
        }
        return object;
    }

    [[nodiscard]] const std::vector<std::string>& failures() const { return failures_; }

private:
    template <class Part> using Cache = std::map<std::string, std::optional<Part>>;

    template <class Part>
    std::optional<Part>& cached(Cache<Part>& cache, const std::string& name, Part (*parse)(std::string_view)) {
        const auto [entry, added] = cache.try_emplace(name);
        check_count(cache.size(), 2000, "tileset or template files");
        if (added) {
            try {
                entry->second = parse(read_referenced_text(folder_, name, bytes_left_));
            } catch (const Problem& problem) {
                failures_.push_back(fmt::format("{} ({})", excerpt(name), problem.what()));
            }
        }
        return entry->second;
    }

    std::filesystem::path folder_;
    std::size_t bytes_left_ = std::size_t{16} << 20;
    Cache<Tileset> tilesets_;
    Cache<Object> templates_;
    std::vector<std::string> failures_;
};

void inherit(Object& object, const Object& original) {
    for (const auto member : {&Object::width, &Object::height, &Object::rotation}) {
        object.*member = object.*member ? object.*member : original.*member;
    }
    if (!object.tile && original.tile) {
        object.tile = 0;
        object.own_tileset = original.own_tileset;
    }
    if (!object.shape) {
        object.shape = original.shape;
        object.corners = original.corners;
    }
}

} // namespace

void load_external_files(MapFile& map, const std::filesystem::path& folder, std::vector<std::string>& notes) {
    constexpr std::size_t most_copied = 2'000'000;
    ExternalFiles files(folder);
    std::size_t copied = 0;
    for (Tileset& tileset : map.tilesets) {
        if (const std::uint32_t first_id = tileset.first_id; !tileset.file.empty() && files.tileset(tileset.file)) {
            tileset = *files.tileset(tileset.file);
            tileset.first_id = first_id;
            check_count(copied += tileset.walls.size(), most_copied, "wall tiles in its tilesets");
        }
    }
    for (Layer& layer : map.layers) {
        for (Object& object : layer.objects) {
            if (!object.template_file.empty() && files.object_template(object.template_file)) {
                inherit(object, *files.object_template(object.template_file));
                check_count(copied += object.corners.size(), most_copied, "corners in its templates");
            }
        }
    }
    if (!files.failures().empty()) {
        notes.push_back("did without " + listed_briefly(files.failures(), 4));
    }
}

} // namespace fovscope::tiled
