#pragma once

#include <cstdint>
#include <map>
#include <utility>

#include "support/files.hpp"

namespace bitlab {

/// Owns a file descriptor.
class Descriptor {
public:
    explicit Descriptor(int fd = -1) : fd_(fd) {}
    Descriptor(Descriptor&& other) noexcept : fd_(std::exchange(other.fd_, -1)) {}
    Descriptor& operator=(Descriptor&& other) noexcept {
        std::swap(fd_, other.fd_);
        return *this;
    }
    ~Descriptor();

    int get() const { return fd_; }
    explicit operator bool() const { return fd_ >= 0; }

private:
    int fd_;
};

/// Creates a file in memory, which the programs we start do not inherit.
Descriptor MemoryFile();

/// Reads at most `limit` bytes from the start of an open file.
std::string ReadAll(const Descriptor& file, std::size_t limit = std::string::npos);

/// Writes all of `bytes`, or throws a Fault that calls the file `what`.
void WriteAll(const Descriptor& file, std::string_view bytes, const std::string& what);

/// Returns the first executable of this name on PATH that passes `accepts`, if that is given. A
/// name with a slash is a path, and is not looked up.
std::optional<fs::path> FindProgram(const std::string& name,
                                    bool (*accepts)(const fs::path&) = nullptr);

/// Whether the disk that holds `folder` has this much free. A quota may leave less.
bool HasRoom(const fs::path& folder, std::uintmax_t megabytes);

/// Throws UserError unless `folder` can be written to, or can be made.
void RequireWritable(const fs::path& folder);

/// Writes files that are not there yet, by their paths below `folder`, and lets the scripts among
/// them run. If one cannot be written, it takes all away again, so that the command can be
/// repeated.
void WriteNewFiles(const fs::path& folder, const std::map<std::string, std::string>& files);

/// Copies a file to a new name, or else leaves nothing under that name and sets errno.
bool TryCopyFile(const fs::path& from, const fs::path& to);

}  // namespace bitlab
