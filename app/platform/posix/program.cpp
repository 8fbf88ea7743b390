#include "platform/program.hpp"

#include <algorithm>
#include <iostream>
#include <vector>

namespace fovscope::platform {

int run_program(int count, char** words, ProgramBody body) {
    std::ios::sync_with_stdio(false);
    return body(std::vector<std::string>(words + std::min(count, 1), words + count));
}

} // namespace fovscope::platform
