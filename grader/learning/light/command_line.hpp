#pragma once

namespace bitlab {

/// The main() of the light route. It has the full grader's `check`, `watch`, `hint` and `show`.
int RunLightCommand(int argc, char** argv);

}  // namespace bitlab
