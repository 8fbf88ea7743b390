#include "cli/cli.hpp"
#include "main/window_command.hpp"
#include "platform/program.hpp"

#include <iostream>

int main(int count, char** words) {
    using namespace fovscope;
    return platform::run_program(count, words, [](std::span<const std::string> arguments) {
        return static_cast<int>(cli::run(arguments, {std::cin, std::cout, std::cerr}, ui::window_command()));
    });
}
