#pragma once

#include <cstddef>
#include <filesystem>
#include <optional>
#include <string>
#include <string_view>

namespace bitlab {

namespace fs = std::filesystem;

/// On Windows, a plain conversion garbles letters outside ASCII with some compilers. These do not.
fs::path PathFromUtf8(std::string_view text);
std::string PathInUtf8(const fs::path& path);

/// Reads at most `limit` bytes. Returns nothing unless `path` is a readable regular file.
std::optional<std::string> TryReadFile(const fs::path& path, std::size_t limit = std::string::npos);

/// Reads one of the kit's own files, and throws Fault if it cannot.
std::string ReadFile(const fs::path& path);

/// Reads a file that the user has named, and calls it `what` in errors. Throws UserError if it
/// cannot be read or is too large.
std::string ReadGivenFile(const fs::path& path, const std::string& what,
                          std::size_t most_megabytes);

/// Replaces the file atomically, creating its parent folders if need be. Throws Fault.
void WriteFile(const fs::path& path, std::string_view bytes);

/// Whether anything has this name, even a link that leads nowhere.
bool IsThere(const fs::path& path);

/// Whether `path` is `root` or lies below it. Only the names are compared.
bool IsInside(const fs::path& path, const fs::path& root);

/// Returns a name that no other file is likely to have, and that nobody can guess.
std::string RandomName();

/// Returns an environment variable, or "" if it is not set.
std::string Environment(const char* name);

}  // namespace bitlab
