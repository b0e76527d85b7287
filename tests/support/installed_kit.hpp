#pragma once

#include "support/harness.hpp"

namespace bitlab::test {

/// A copy of the built kit in the shape of an installation, which a test may change. Every user can
/// read it, so only the sandbox keeps student code out.
class InstalledKit {
public:
    InstalledKit() {
        const fs::path built = Program().parent_path().parent_path();
        fs::create_directories(folder_ / "share/bitlab");
        fs::create_directories(folder_ / "lib");
        // With their dates, which the cache takes as a sign that they are the same.
        RunProgram({"cp", "-a", built / "bin", folder_.path()});
        RunProgram({"cp", "-a", built / "lib/bitlab", folder_ / "lib"});
        for (const char* part : {"ci", "course.yaml", "exercises", "grader", "solutions", "specs"})
            RunProgram({"cp", "-a", Sources() / part, folder_ / "share/bitlab"});
        RunProgram({"chmod", "-R", "a+rX", folder_.path()});
    }

    const Folder& folder() const { return folder_; }
    fs::path operator/(const fs::path& relative) const { return folder_ / relative; }
    fs::path program() const { return folder_ / "bin/bitlab"; }

private:
    Folder folder_;
};

}  // namespace bitlab::test
