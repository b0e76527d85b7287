#include "support/files.hpp"

#include <algorithm>
#include <array>
#include <cerrno>
#include <cstdlib>
#include <fstream>
#include <random>

#include "support/error.hpp"

namespace bitlab {

fs::path PathFromUtf8(std::string_view text) {
    return std::u8string(text.begin(), text.end());
}

std::string PathInUtf8(const fs::path& path) {
    const std::u8string text = path.generic_u8string();
    return {text.begin(), text.end()};
}

std::optional<std::string> TryReadFile(const fs::path& path, std::size_t limit) {
    // Opening a named pipe would wait for ever.
    std::error_code ignored;
    if (!fs::is_regular_file(path, ignored)) {
        errno = ignored ? ENOENT : EINVAL;
        return std::nullopt;
    }
    std::ifstream file(path, std::ios::binary);
    if (!file) return std::nullopt;
    std::string bytes;
    // The size is only a hint, since the file may be a student's, and huge or still growing.
    bytes.reserve(std::min<std::uintmax_t>({fs::file_size(path, ignored), limit, 1U << 24U}));
    std::array<char, 16384> buffer{};
    while (file && bytes.size() < limit) {
        file.read(buffer.data(),
                  static_cast<std::streamsize>(std::min(buffer.size(), limit - bytes.size())));
        bytes.append(buffer.data(), static_cast<std::size_t>(file.gcount()));
    }
    return bytes;
}

std::string ReadFile(const fs::path& path) {
    auto bytes = TryReadFile(path);
    if (!bytes) throw SystemFault("read " + path.string());
    return std::move(*bytes);
}

std::string ReadGivenFile(const fs::path& path, const std::string& what,
                          std::size_t most_megabytes) {
    const std::string name = "the " + what + " " + path.string();
    auto bytes = TryReadFile(path, (most_megabytes << 20U) + 1);
    if (!bytes) throw UserError("cannot read " + name + ". Check the path.");
    if (bytes->size() > most_megabytes << 20U) {
        throw UserError(name + " is over the limit of " + std::to_string(most_megabytes) +
                        " MiB. Check that it is the right file.");
    }
    return std::move(*bytes);
}

void WriteFile(const fs::path& path, std::string_view bytes) {
    std::error_code error;
    fs::create_directories(path.parent_path(), error);  // If this fails, so does the write.
    const fs::path draft = path.parent_path() / (".draft-" + RandomName());
    std::ofstream file(draft, std::ios::binary);
    file.write(bytes.data(), static_cast<std::streamsize>(bytes.size()));
    file.close();
    error.assign(errno, std::generic_category());
    if (file) fs::rename(draft, path, error);
    if (file && !error) return;
    std::error_code ignored;
    fs::remove(draft, ignored);
    errno = error.default_error_condition().value();
    throw SystemFault("write " + path.string());
}

std::string RandomName() {
    std::random_device device;
    return std::to_string(std::uint64_t{device()} << 32U | device());
}

bool IsThere(const fs::path& path) {
    std::error_code ignored;
    return fs::exists(fs::symlink_status(path, ignored));
}

bool IsInside(const fs::path& path, const fs::path& root) {
    return std::mismatch(root.begin(), root.end(), path.begin(), path.end()).first == root.end();
}

std::string Environment(const char* name) {
    const char* value = std::getenv(name);
    return value == nullptr ? "" : value;
}

}  // namespace bitlab
