#pragma once

#include <cstddef>
#include <cstdint>
#include <filesystem>
#include <optional>
#include <string>
#include <string_view>
#include <utility>

namespace bitlab {

namespace fs = std::filesystem;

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

/// A file that lives in memory and is not inherited by programs we start.
Descriptor MemoryFile();

/// At most `limit` bytes from the start of an open file.
std::string ReadAll(const Descriptor& file, std::size_t limit = std::string::npos);

/// Throws Fault, naming `what`, unless all of `bytes` is written.
void WriteAll(const Descriptor& file, std::string_view bytes, const std::string& what);

/// At most `limit` bytes of a regular file; nothing if it is absent, unreadable or no regular file.
std::optional<std::string> TryReadFile(const fs::path& path, std::size_t limit = std::string::npos);

/// For the kit's own files: throws Fault if it cannot be read.
std::string ReadFile(const fs::path& path);

/// Creates the folders on the way and replaces the file atomically. Throws Fault.
void WriteFile(const fs::path& path, std::string_view bytes);

/// Whether `path` is `root` or lies below it, by their names alone.
bool IsInside(const fs::path& path, const fs::path& root);

/// The first executable of this name on PATH that `accepts`, if given, does not refuse. A name with
/// a slash is taken as it is.
std::optional<fs::path> FindProgram(const std::string& name,
                                    bool (*accepts)(const fs::path&) = nullptr);

/// Whether the disk that holds `folder` has this much free. A quota may leave less.
bool HasRoom(const fs::path& folder, std::uintmax_t megabytes);

/// Copies a file to a new name, or else leaves nothing under that name and sets errno.
bool TryCopyFile(const fs::path& from, const fs::path& to);

/// An environment variable; empty if it is not set.
std::string Environment(const char* name);

}  // namespace bitlab
