#pragma once

#include <array>

#include "worker/channel.hpp"

namespace bitlab {

/// In a checked worker, the linker sends the calls of these functions to binary_formats.cpp.
inline constexpr std::array kPrintfFamily = {
    "printf",  "fprintf",  "dprintf",  "sprintf",  "snprintf",  "asprintf",
    "vprintf", "vfprintf", "vdprintf", "vsprintf", "vsnprintf", "vasprintf",
    "wprintf", "fwprintf", "swprintf", "vwprintf", "vfwprintf", "vswprintf"};

/// Global initialisers run before the worker has its channel, so their calls are noted here.
inline constinit BinaryFormatCalls early_binary_formats{};
inline constinit BinaryFormatCalls* binary_formats = &early_binary_formats;

}  // namespace bitlab
