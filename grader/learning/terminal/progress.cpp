#include "terminal/progress.hpp"

#include <algorithm>
#include <cstdio>
#include <utility>

#include "support/text.hpp"

namespace bitlab {
namespace {

constexpr const char* kEraseLine = "\r\033[K";
constexpr std::chrono::seconds kProgressLogInterval{10};

}  // namespace

Progress::Progress(std::string activity)
    : activity_(std::move(activity)), style_(TerminalStyle::For(kStandardError)) {
    Update(0, 0);
}

void Progress::Update(std::size_t done, std::size_t total) {
    const auto now = std::chrono::steady_clock::now();
    if (style_.interactive) {
        const std::string extent =
            total < 2 ? "..." : Format("{} {} of {}", ProgressBar(done, total, 12), done, total);
        std::fputs((kEraseLine + activity_ + " " + extent).c_str(), stderr);
        drawn_ = true;
    } else if (done < total && now - last_logged_ >= kProgressLogInterval) {
        std::fputs(Format("{}: {} of {}\n", activity_, done, total).c_str(), stderr);
        last_logged_ = now;
    }
}

void Progress::Erase() {
    if (std::exchange(drawn_, false)) std::fputs(kEraseLine, stderr);
}

std::string ProgressBar(std::size_t done, std::size_t total, std::size_t cells) {
    const std::size_t filled = total == 0 ? 0 : std::min(done, total) * cells / total;
    return "[" + std::string(filled, '#') + std::string(cells - filled, '-') + "]";
}

}  // namespace bitlab
