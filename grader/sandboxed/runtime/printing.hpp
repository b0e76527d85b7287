#pragma once

#include "worker/prelude.hpp"

// Only the workers of exercises that print are linked with these. The others then need no streams,
// which halves the time to link them.

namespace bitlab {

/// Drops what global initialisers printed, and from now on keeps standard output.
[[gnu::weak]] void StartCapture();

/// Adds what was printed since the last time to `reply`, one character to a word.
[[gnu::weak]] void TakePrinted(Reply& reply);

}  // namespace bitlab
