#include "posix/output_folder.hpp"

#include <fcntl.h>
#include <sys/file.h>
#include <unistd.h>

#include <algorithm>
#include <cerrno>
#include <cstdio>
#include <set>

#include "posix/hash.hpp"
#include "support/error.hpp"
#include "support/interrupt.hpp"
#include "support/text.hpp"

namespace bitlab {
namespace {

/// sha256sum --check reads the list, and skips this line.
constexpr std::string_view kListHeading =
    "# bitlab wrote these files. It replaces or deletes no others, and none that has changed.\n";

/// No file of ours is this large, so no more of a file needs to be read.
constexpr std::size_t kMostOutputBytes = std::size_t{512} << 20U;

std::string ListLine(const std::string& hash, const std::string& name) {
    return hash + "  " + name + "\n";
}

/// We write no links, so a link is the user's wherever it leads.
std::optional<std::string> ReadPlainFile(const fs::path& path) {
    std::error_code ignored;
    return fs::is_symlink(path, ignored) ? std::nullopt : TryReadFile(path, kMostOutputBytes);
}

UserError InTheWay(const std::set<std::string>& obstacles) {
    constexpr std::size_t kMostNamed = 10;
    std::string text = "nothing was written, because bitlab replaces only its own files:\n";
    std::size_t count = 0;
    for (const std::string& obstacle : obstacles) {
        if (++count <= kMostNamed) text += "  " + obstacle + "\n";
    }
    if (count > kMostNamed) text += Format("  and {} more.\n", count - kMostNamed);
    return UserError{text + "Move or delete what is named, or choose another folder with --out."};
}

}  // namespace

OutputFolder::OutputFolder(fs::path folder, Recogniser recognises)
    : folder_(std::move(folder)), recognises_(std::move(recognises)) {
    std::error_code ignored;
    fs::create_directories(folder_, ignored);
    if (!fs::is_directory(folder_, ignored) || access(folder_.c_str(), W_OK) != 0) {
        throw UserError("cannot write to the folder " + folder_.string() +
                        ". Choose another with --out.");
    }
    lock_ = Descriptor(open(folder_.c_str(), O_RDONLY | O_CLOEXEC));
    // Any other error means a file system without locks, where we go on without one.
    if (flock(lock_.get(), LOCK_EX | LOCK_NB) != 0 && errno == EWOULDBLOCK) {
        std::fputs("Waiting for another run that writes to the same folder.\n", stderr);
        while (flock(lock_.get(), LOCK_EX) != 0 && errno == EINTR) ThrowIfInterrupted();
    }
    const fs::path list = folder_ / kListFile;
    if (IsThere(list) && !ReadPlainFile(list).value_or("").starts_with(kListHeading))
        throw InTheWay({ObstacleTo(kListFile)});
}

void OutputFolder::RequireRoomFor(const std::vector<std::string>& names) {
    std::set<std::string> obstacles;
    for (const std::string& name : names) obstacles.insert(ObstacleTo(name));
    obstacles.erase("");
    if (!obstacles.empty()) throw InTheWay(obstacles);
}

void OutputFolder::Write(const std::string& name, std::string_view bytes) {
    if (const std::string obstacle = ObstacleTo(name); !obstacle.empty())
        throw Fault(obstacle + " It was left as it is. Move or delete it, and run again.");
    unsaved_lines_ += ListLine(Sha256(bytes), name);
    SaveNewLines();
    WriteFile(folder_ / name, bytes);
}

void OutputFolder::Remove(const std::string& name) {
    const bool is_ours = Owns(name);
    SaveNewLines();
    if (!is_ours) return;
    unlink((folder_ / name).c_str());
    fs::path parent = fs::path(name).parent_path();
    while (!parent.empty() && rmdir((folder_ / parent).c_str()) == 0) parent = parent.parent_path();
}

bool OutputFolder::Owns(const std::string& name) {
    const auto bytes = ReadPlainFile(folder_ / name);
    if (!bytes) return false;
    const std::string hash = Sha256(*bytes);
    const auto is_listed = [&] {
        return hashes_.contains(name) && std::ranges::count(hashes_[name], hash) > 0;
    };
    if (!is_listed()) ReadNewLines();
    if (is_listed()) return true;
    if (!recognises_({folder_, name, *bytes, hashes_.contains(name)})) return false;
    // What it was recognised by may be gone at the next look.
    hashes_[name].push_back(hash);
    unsaved_lines_ += ListLine(hash, name);
    return true;
}

std::vector<std::string> OutputFolder::OwnFilesIn(const std::string& subfolder) {
    std::vector<std::string> names;
    std::error_code absent;
    for (const auto& entry : fs::recursive_directory_iterator(
             folder_ / subfolder, fs::directory_options::skip_permission_denied, absent)) {
        const std::string name = entry.path().lexically_relative(folder_);
        if (Owns(name)) names.push_back(name);
    }
    return names;
}

void OutputFolder::Finish() {
    ReadNewLines();
    std::string list(kListHeading);
    for (const auto& [name, hashes] : hashes_) {
        const auto bytes = ReadPlainFile(folder_ / name);
        if (!bytes) continue;
        // A file that the user has changed keeps a line, so that it is known to have changed.
        const auto current = std::ranges::find(hashes, Sha256(*bytes));
        list += ListLine(current == hashes.end() ? hashes.back() : *current, name);
    }
    WriteFile(folder_ / kListFile, list);
    bytes_read_ = list.size();
}

std::string OutputFolder::ObstacleTo(const std::string& name) {
    const auto shown = [&](const fs::path& path) {
        return PrintableLine((folder_ / path).lexically_normal().string(), 4096);
    };
    std::error_code ignored;
    for (fs::path up = fs::path(name).parent_path(); !up.empty(); up = up.parent_path()) {
        if (IsThere(folder_ / up) && !fs::is_directory(folder_ / up, ignored))
            return shown(up) + " stands where bitlab needs a folder.";
    }
    if (!IsThere(folder_ / name) || Owns(name)) return "";
    return shown(name) + (hashes_.contains(name) ? " has been changed since bitlab wrote it."
                                                 : " is not bitlab's, or has been changed.");
}

void OutputFolder::ReadNewLines() {
    const std::string list = ReadPlainFile(folder_ / kListFile).value_or("");
    // Another job may be in the middle of the last line.
    for (std::size_t end = 0; (end = list.find('\n', bytes_read_)) != std::string::npos;) {
        const std::string line = list.substr(bytes_read_, end - bytes_read_);
        bytes_read_ = end + 1;
        const std::size_t gap = line.find("  ");
        if (gap != std::string::npos) hashes_[line.substr(gap + 2)].push_back(line.substr(0, gap));
    }
}

void OutputFolder::SaveNewLines() {
    const fs::path path = folder_ / kListFile;
    if (!IsThere(path)) WriteFile(path, kListHeading);
    const Descriptor list(open(path.c_str(), O_WRONLY | O_APPEND | O_CLOEXEC));
    if (!list) throw SystemFault("write " + path.string());
    WriteAll(list, std::exchange(unsaved_lines_, ""), path);
}

}  // namespace bitlab
