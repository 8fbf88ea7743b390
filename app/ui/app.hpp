#pragma once

#include "compare/closest_match.hpp"
#include "compare/monsters.hpp"
#include "formats/import.hpp"
#include "hunt/hunt.hpp"
#include "platform/desktop.hpp"
#include "storage/settings.hpp"
#include "ui/arrangement.hpp"
#include "ui/dialogs/dialog.hpp"
#include "ui/model/exporter.hpp"
#include "ui/model/playback.hpp"
#include "ui/model/save_tracker.hpp"
#include "ui/model/tools.hpp"

namespace fovscope::ui {

struct LessonMaker;
struct OpenLesson;

struct Folders {
    std::filesystem::path config;
    std::filesystem::path data;
    std::filesystem::path working; ///< where dialogs start and quick pictures go
};

/// The scene that the window opens on when it is given none.
Document welcome_document();

/// What the window opens with.
struct Launch {
    Document document;
    DocumentFile document_file;
    Folders folders;
    std::vector<std::string> notes{};
    std::function<Imported(const ImportOptions&)> read_again{};
    ImportOptions import_options{};
    Point size{0};           ///< chosen to suit the screen if zero
    double ui_scale = 0;     ///< overrides the setting if not zero
    bool offer_tour = false; ///< if it was never offered before
    std::function<void(App&)> on_start{};
};

/// Something that can be imported, again and again with other options.
struct ImportSource {
    std::function<Imported(const ImportOptions&)> read;
    DocumentFile document_file;
    ImportOptions options{};
};

/// What the window knew of a document that is now in the history of undo.
struct ReplacedDocument {
    SavedState saved;
    std::optional<ImportSource> imported;
};

/// What was last put on the clipboard. Its text alone does not say what each symbol blocks.
struct CopiedRegion {
    std::string text;
    Region region;
    bool whole_map = false;
};

struct Notice {
    std::string text;
    Clock::time_point until;
};

enum class Tab : std::uint8_t { steps, why, events, compare, checks };

struct EventFilter {
    std::string text;
    std::ptrdiff_t top_row = 0;
    std::optional<Step> followed; ///< the step that the list last scrolled to
    Cached<std::pair<std::shared_ptr<const Story>, std::string>, std::vector<std::uint32_t>> steps;
};

struct TableScroll {
    std::optional<std::size_t> followed_row; ///< the row that the side table last scrolled to
};

struct Hunting {
    std::size_t goal = 0; ///< a property, or past them an algorithm to differ from
    int seed = 1;
    int seconds = 10;
    HuntRequest request{};
    std::string report{};
    std::optional<Document> found{};
    Job<HuntResult> job{};
};

/// All that the window shows and remembers. Panels draw it and commands change it.
struct App {
    explicit App(Launch launch);

    Folders folders;
    Settings settings;
    Editor editor;
    SaveTracker save_tracker;
    Playback playback;
    MapView view;
    Tools tools{editor, view};
    Exporter exporter;
    ExportRequest export_request;
    Dialogs dialogs;
    std::unique_ptr<platform::Clipboard> clipboard; ///< null where SDL's will do
    std::optional<CopiedRegion> copied;
    std::optional<Notice> notice;
    double notice_room = 0; ///< pixels above the map

    Arrangement arrangement;
    bool side_panels = true;
    Tab tab = Tab::steps;
    EventFilter event_filter;
    Hunting hunting;
    Cached<std::shared_ptr<const Scene>, std::vector<PropertyResult>> checks;
    Cached<std::pair<std::shared_ptr<const Scene>, CellSet>, std::vector<Match>> matches;
    Cached<std::shared_ptr<const Scene>, std::vector<MonsterSight>> monsters;
    std::optional<TableScroll> table_scroll;  ///< absent until the side table is drawn, which is then from its top
    std::function<void(Drawing&)> pointed_at; ///< what a hovered row marks on the map, for this frame

    std::optional<ImportSource> importing;
    std::optional<ImportSource> imported;          ///< where the open map came from, if it has a legend
    std::map<unsigned, ReplacedDocument> replaced; ///< by the history's serial
    Job<Imported> import_job;
    Job<Map> generator;
    std::uint64_t generator_seed = 0;
    double limited_radius = 10; ///< what the radius goes back to from unlimited

    std::shared_ptr<OpenLesson> lesson; ///< while there is one, `save_tracker` is about the work that it set aside
    std::shared_ptr<LessonMaker> maker; ///< the lesson that is being made, if any
    bool offering_tour = false;

    std::optional<std::filesystem::path> window_picture; ///< asked for, and saved with the next frame
    bool quitting = false;

    [[nodiscard]] const Theme& theme() const;
    [[nodiscard]] std::string title() const;

    /// Shown over the map for a few seconds.
    void tell(std::string text);

    /// Runs an action of the user's, and shows a dialog if it throws.
    void attempt(std::string_view what, const std::function<void()>& action);

    void store_settings();

    /// Takes in what background work has finished, and plays on.
    void update();

    /// When there will be something to do without any input.
    [[nodiscard]] std::optional<Clock::time_point> next_due() const;
};

} // namespace fovscope::ui
