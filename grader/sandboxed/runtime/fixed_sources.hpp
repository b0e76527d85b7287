#pragma once

#include <array>

namespace bitlab {

/// The library's functions whose calls the linker sends to fixed_sources.cpp.
inline constexpr std::array kFixedSources = {"arc4random",
                                             "arc4random_uniform",
                                             "clock",
                                             "clock_gettime",
                                             "getentropy",
                                             "getpid",
                                             "getrandom",
                                             "gettimeofday",
                                             "nanosleep",
                                             "sleep",
                                             "time",
                                             "timespec_get",
                                             "usleep",
                                             "_ZNSt13random_device9_M_getvalEv",
                                             "_ZNSt6chrono3_V212steady_clock3nowEv",
                                             "_ZNSt6chrono3_V212system_clock3nowEv"};

}  // namespace bitlab
