#include "sandbox/scratch.hpp"

#include <sys/stat.h>
#include <unistd.h>

#include <cstdlib>

#include "posix/files.hpp"
#include "support/error.hpp"

namespace bitlab {

Scratch::Scratch(const Sandbox& sandbox) : sandbox_(sandbox) {
    std::string name = sandbox.temporary / "bitlab-XXXXXX";
    if (mkdtemp(name.data()) == nullptr) {
        throw SystemFault("create a folder in " + sandbox.temporary.string());
    }
    path_ = name;
    if (!sandbox.isolation.separate_user) return;
    // Folders that exist together get different users, so that permissions keep them apart.
    static unsigned made = 0;
    user_ = kFirstSandboxUser + (static_cast<unsigned>(getpid()) * 7 + made++) % kSandboxUsers;
    if (chown(name.c_str(), 0, user_) != 0 || chmod(name.c_str(), 0750) != 0) {
        rmdir(name.c_str());
        throw SystemFault("hand over " + name);
    }
}

Scratch::~Scratch() {
    std::error_code ignored;
    fs::remove_all(path_, ignored);
}

void Scratch::Write(const std::string& name, std::string_view bytes) const {
    WriteFile(path_ / name, bytes);
    OpenToReading(name);
}

void Scratch::CopyIn(const std::string& name, const fs::path& file) const {
    if (!TryCopyIn(name, file))
        throw SystemFault("copy " + file.string() + " to " + sandbox_.temporary.string());
}

bool Scratch::TryCopyIn(const std::string& name, const fs::path& file) const {
    if (fs::exists(path_ / name)) return true;
    const bool is_open =
        (fs::status(file).permissions() & fs::perms::others_read) != fs::perms::none;
    if (is_open && link(file.c_str(), (path_ / name).c_str()) == 0) return true;
    if (!TryCopyFile(file, path_ / name)) return false;
    OpenToReading(name);
    return true;
}

void Scratch::MakeWritable(const std::string& name) const {
    const fs::path folder = path_ / name;
    fs::remove_all(folder);
    if (mkdir(folder.c_str(), 0700) != 0 ||
        (user_ != 0 && chown(folder.c_str(), user_, user_) != 0)) {
        throw SystemFault("create " + folder.string());
    }
}

void Scratch::RequireFreeSpace() const {
    if (!HasRoom(path_, 16)) {
        throw Fault("the disk that holds " + sandbox_.temporary.string() +
                    " is full. Free some space, or set TMPDIR to a folder on another disk.");
    }
}

// The permissions are set explicitly, because a strict umask would lock the sandbox's user out.
void Scratch::OpenToReading(const fs::path& name) const {
    for (fs::path part = name; !part.empty(); part = part.parent_path()) {
        chmod((path_ / part).c_str(), 0755);
    }
}

}  // namespace bitlab
