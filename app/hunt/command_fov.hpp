// The user's own program as the field of view under test.
#pragma once

#include "hunt/hunt.hpp"

namespace fovscope {

/// Gives a shell command each map on its standard input, and reads what `compute` prints from its standard output.
/// The command must come from the command line, never from a file.
class CommandFov final : public FovUnderTest {
public:
    /// With `names_shape`, FOV_SHAPE is set even for the default shape.
    CommandFov(std::string command, std::chrono::duration<double> time_limit, bool names_shape,
               const Progress& progress)
        : command_(std::move(command)), time_limit_(time_limit), progress_(progress), names_shape_(names_shape) {}

    /// Throws FovFailure; or Problem if the command cannot be started at all.
    CellSet compute(const Scene& scene) override;

private:
    std::string command_;
    std::chrono::duration<double> time_limit_;
    const Progress& progress_;
    bool names_shape_;
    bool has_run_ = false;
};

} // namespace fovscope
