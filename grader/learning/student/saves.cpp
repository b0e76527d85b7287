#include "student/saves.hpp"

#include <algorithm>
#include <utility>

#include "support/error.hpp"

namespace bitlab {
namespace {

using std::chrono::milliseconds;

constexpr milliseconds kIdlePause{100};
constexpr milliseconds kSettlingPause{25};
constexpr milliseconds kLongestPause{1000};

/// An editor that empties a file or moves it away first is given this many polls to finish.
constexpr int kPollsToFinishSaving = 20;

bool HasText(const Tree& tree, const std::string& path) {
    const auto file = tree.sources().find(path);
    return file != tree.sources().end() && !file->second.empty();
}

std::vector<std::string> DifferingFiles(const Tree& before, const Tree& after) {
    std::vector<std::string> paths;
    for (const auto& [path, bytes] : after.sources()) {
        const auto old = before.sources().find(path);
        if (old == before.sources().end() || old->second != bytes) paths.push_back(path);
    }
    for (const auto& [path, bytes] : before.sources()) {
        if (!after.sources().contains(path)) paths.push_back(path);
    }
    return paths;
}

}  // namespace

SaveDetector::SaveDetector(fs::path folder)
    : folder_(std::move(folder)), work_(LoadSubmission(folder_)) {}

std::vector<std::string> SaveDetector::Poll() {
    const auto start = std::chrono::steady_clock::now();
    Tree now;
    try {
        now = LoadSubmission(folder_);
        failed_reads_ = 0;
    } catch (const UserError&) {
        if (++failed_reads_ >= kPollsToFinishSaving) throw;
        return {};
    }
    read_time_ = std::chrono::steady_clock::now() - start;

    std::vector<std::string> changed = DifferingFiles(work_, now);
    if (changed.empty()) {
        stable_polls_ = 0;
        return {};
    }
    stable_polls_ = now.sources() == pending_.sources() ? stable_polls_ + 1 : 1;
    pending_ = std::move(now);
    const bool all_there =
        std::all_of(changed.begin(), changed.end(),
                    [&](const std::string& path) { return HasText(pending_, path); });
    if (stable_polls_ < (all_there ? 2 : kPollsToFinishSaving)) return {};
    work_ = std::exchange(pending_, {});
    stable_polls_ = 0;
    return changed;
}

milliseconds SaveDetector::Pause() const {
    if (stable_polls_ > 0) return kSettlingPause;
    return std::clamp(std::chrono::duration_cast<milliseconds>(10 * read_time_), kIdlePause,
                      kLongestPause);
}

}  // namespace bitlab
