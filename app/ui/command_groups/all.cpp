#include "ui/command_groups/all.hpp"

#include "ui/lessons/lessons.hpp"

namespace fovscope::ui {

std::span<const CommandGroup> command_groups() {
    static const std::array groups{file_commands(),   edit_commands(),    view_commands(),   run_commands(),
                                   lesson_commands(), compare_commands(), export_commands(), help_commands(),
                                   sight_commands(),  map_commands()};
    return groups;
}

} // namespace fovscope::ui
