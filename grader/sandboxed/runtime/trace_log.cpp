// Writes the log of a traced worker. Each line is written at once, since the next step may crash.

#include <unistd.h>

#include <array>
#include <cstdio>
#include <iostream>
#include <string>

#include "worker/trace.hpp"

namespace bitlab_trace {
namespace {

int events_left = 0;
bool ends_with_the_log = false;

void WriteEvent(Event event, int site, const std::string& fields) {
    const std::string line = --events_left == 0 ? std::string{kFull, ' ', '0', '\n'}
                                                : static_cast<char>(event) +
                                                      (" " + std::to_string(site)) + fields + "\n";
    if (write(kLogFd, line.data(), line.size()) < 0) events_left = 0;
    if (events_left == 0 && ends_with_the_log) _exit(0);
}

}  // namespace

bool StartLog(bool ends_when_full) {
    events_left = 20'000;
    return ends_with_the_log = ends_when_full;
}

void Log(Event event, int site, int width, bool is_signed, unsigned long long bits) {
    if (events_left == 0) return;
    WriteEvent(event, site,
               width == 0 ? ""
                          : " " + std::to_string(width) + (is_signed ? " 1 " : " 0 ") +
                                std::to_string(bits));
}

// A printer's standard output is a file, so what is new in it can be read back.
void LogPrinted(int site) {
    if (events_left == 0) return;
    static off_t logged = 0;
    std::cout.flush();
    std::fflush(stdout);
    const off_t end = lseek(STDOUT_FILENO, 0, SEEK_CUR);
    std::array<unsigned char, 64> bytes{};
    const auto size = static_cast<std::size_t>(std::max<off_t>(end - logged, 0));
    const ssize_t count = pread(STDOUT_FILENO, bytes.data(), std::min(size, bytes.size()), logged);
    logged = end;
    std::string fields;
    for (ssize_t i = 0; i < count; ++i)
        fields += " " + std::to_string(bytes[static_cast<std::size_t>(i)]);
    WriteEvent(kPrinted, site, fields);
}

}  // namespace bitlab_trace
