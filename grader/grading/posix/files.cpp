#include "posix/files.hpp"

#include <sys/mman.h>
#include <unistd.h>

#include <algorithm>
#include <array>
#include <cerrno>

#include "support/error.hpp"
#include "support/text.hpp"

namespace bitlab {

Descriptor::~Descriptor() {
    if (fd_ >= 0) close(fd_);
}

Descriptor MemoryFile() {
    Descriptor file(memfd_create("bitlab", MFD_CLOEXEC | MFD_ALLOW_SEALING));
    if (!file) throw SystemFault("create a file in memory");
    return file;
}

std::string ReadAll(const Descriptor& file, std::size_t limit) {
    std::string bytes;
    std::array<char, 16384> buffer{};
    while (bytes.size() < limit) {
        const ssize_t count =
            pread(file.get(), buffer.data(), std::min(buffer.size(), limit - bytes.size()),
                  static_cast<off_t>(bytes.size()));
        if (count <= 0) break;
        bytes.append(buffer.data(), static_cast<std::size_t>(count));
    }
    return bytes;
}

void WriteAll(const Descriptor& file, std::string_view bytes, const std::string& what) {
    while (!bytes.empty()) {
        const ssize_t count = write(file.get(), bytes.data(), bytes.size());
        if (count < 0 && errno != EINTR) throw SystemFault("write " + what);
        if (count > 0) bytes.remove_prefix(static_cast<std::size_t>(count));
    }
}

std::optional<fs::path> FindProgram(const std::string& name, bool (*accepts)(const fs::path&)) {
    const bool is_path = Contains(name, "/");
    for (const std::string& folder : Split(is_path ? "." : Environment("PATH"), ':')) {
        const fs::path candidate = fs::path(folder) / name;
        std::error_code ignored;
        if (fs::is_regular_file(candidate, ignored) && access(candidate.c_str(), X_OK) == 0 &&
            (accepts == nullptr || accepts(candidate))) {
            return fs::absolute(candidate);
        }
    }
    return std::nullopt;
}

bool HasRoom(const fs::path& folder, std::uintmax_t megabytes) {
    std::error_code unknown;  // On an error, fs::space reports the largest possible size.
    return fs::space(folder, unknown).available >> 20U >= megabytes;
}

void RequireWritable(const fs::path& folder) {
    if (folder.empty()) throw UserError("the folder's name is empty. Give one.");
    std::error_code ignored;
    fs::path existing = fs::absolute(folder);
    while (!IsThere(existing)) existing = existing.parent_path();
    if (!fs::is_directory(existing, ignored) || access(existing.c_str(), W_OK) != 0)
        throw UserError("cannot write to " + existing.string() + ". Choose another folder.");
}

void WriteNewFiles(const fs::path& folder, const std::map<std::string, std::string>& files) {
    constexpr auto kExecutable =
        fs::perms::owner_exec | fs::perms::group_exec | fs::perms::others_exec;
    try {
        for (const auto& [path, bytes] : files) {
            WriteFile(folder / path, bytes);
            if (bytes.starts_with("#!"))
                fs::permissions(folder / path, kExecutable, fs::perm_options::add);
        }
    } catch (const std::exception&) {
        for (const auto& [path, bytes] : files) {
            unlink((folder / path).c_str());
            for (fs::path above = path; !(above = above.parent_path()).empty();)
                rmdir((folder / above).c_str());
        }
        throw;
    }
}

bool TryCopyFile(const fs::path& from, const fs::path& to) {
    std::error_code error;
    if (fs::copy_file(from, to, error)) return true;
    unlink(to.c_str());
    errno = error.value();
    return false;
}

}  // namespace bitlab
