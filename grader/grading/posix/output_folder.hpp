#pragma once

#include <functional>
#include <map>
#include <string>
#include <vector>

#include "posix/files.hpp"

namespace bitlab {

/// The folder behind --out. Every result is written through this class, which replaces or deletes
/// only what bitlab wrote and nobody has changed since.
///
/// It knows those files from a list of their hashes, kListFile. A line is added before each file
/// is written, so the list holds after a crash. After the first Write or Remove, forked jobs may
/// write at the same time. Names are relative to the folder.
class OutputFolder {
public:
    static constexpr const char* kListFile = "bitlab.sha256";

    /// A file for which the list does not vouch.
    struct Unknown {
        fs::path folder;
        fs::path name;
        std::string bytes;
        /// The list has this name with other bytes. If not, an earlier release may have written it.
        bool has_changed = false;
    };

    /// Says whether a file is bitlab's all the same.
    using Recogniser = std::function<bool(const Unknown&)>;

    /// Creates the folder, and waits for any other run on it. Throws UserError.
    OutputFolder(fs::path folder, Recogniser recognises);

    const fs::path& path() const { return folder_; }

    /// Throws UserError, which names them, if files of the user's are in the way of `names`. Call
    /// it before the first write, with all that is going to be written.
    void RequireRoomFor(const std::vector<std::string>& names);

    /// Throws Fault if it cannot write, or if a file of the user's has got in the way.
    void Write(const std::string& name, std::string_view bytes);

    /// Removes the file if it is bitlab's, and the folders that this leaves empty.
    void Remove(const std::string& name);

    /// Whether the file exists and is bitlab's.
    bool Owns(const std::string& name);

    /// Has the file listed now if it is recognised, for one that may not be recognised later.
    void Adopt(const std::string& name) { Owns(name); }

    /// Returns the names of bitlab's files below `subfolder`.
    std::vector<std::string> OwnFilesIn(const std::string& subfolder);

    /// Drops the lines of the list that are out of date. No job may be writing.
    void Finish();

private:
    /// Says what of the user's stands where `name` would go, or returns "" if nothing does.
    std::string ObstacleTo(const std::string& name);
    void ReadNewLines();
    void SaveNewLines();

    fs::path folder_;
    Recogniser recognises_;
    Descriptor lock_;
    /// The hashes that each file has had since the last Finish, from the oldest to the newest.
    std::map<std::string, std::vector<std::string>> hashes_;
    std::size_t bytes_read_ = 0;
    std::string unsaved_lines_;
};

/// Returns the keys of a map from names to files.
std::vector<std::string> NamesOf(const auto& files) {
    std::vector<std::string> names;
    names.reserve(files.size());
    for (const auto& file : files) names.push_back(file.first);
    return names;
}

}  // namespace bitlab
