#include "course/kit.hpp"

#include "support/decode.hpp"
#include "support/error.hpp"

namespace bitlab {

Kit Kit::Locate() {
    const fs::path prefix = fs::read_symlink("/proc/self/exe").parent_path().parent_path();
    const fs::path root = prefix / "share" / "bitlab";
    if (!fs::is_directory(root / "grader")) {
        throw Fault("the course files are not in " + root.string() +
                    ". Start bitlab through ./bitlab, or install it again.");
    }
    return {fs::canonical(root), prefix / "lib" / "bitlab"};
}

std::string Kit::ReadProse(const std::string& exercise) const {
    return DecodeSource(TryReadFile(SpecFolder(exercise) / "prose.md").value_or(""));
}

std::string Version() {
    return BITLAB_VERSION;
}

fs::path CacheFolder() {
    if (const std::string chosen = Environment("BITLAB_CACHE"); !chosen.empty()) {
        return fs::absolute(chosen);
    }
    if (const std::string caches = Environment("XDG_CACHE_HOME"); !caches.empty()) {
        return fs::absolute(caches) / "bitlab";
    }
    return fs::path("/") / Environment("HOME") / ".cache" / "bitlab";
}

}  // namespace bitlab
