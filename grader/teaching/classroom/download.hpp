#pragma once

#include <memory>
#include <optional>
#include <string>
#include <vector>

#include "intake/tree.hpp"

namespace bitlab {

/// One level of a class's folder or archive. Both look the same from outside, and forked jobs may
/// read from one at the same time.
class Download {
public:
    struct Item {
        /// The name, converted to UTF-8.
        std::string name;
        bool is_folder = false;
        /// The name as it is on disk or in the archive.
        std::string stored_name;
        /// The code page that the name was taken to be in, unless it is stored in UTF-8.
        std::string guessed_encoding;
    };

    /// Leaves out `ignored`, the output folder. Throws UserError if `path` cannot be opened.
    static Download Open(const fs::path& path, const fs::path& ignored = {});

    /// The items are sorted by name.
    const std::vector<Item>& items() const { return items_; }

    /// Opens a folder, or an archive on disk. Returns nothing if the item cannot be opened.
    std::optional<Download> Enter(const Item& item) const;

    /// The bytes of a file. Throws UserError.
    std::string Read(const Item& file) const;

    /// What a folder holds, as LoadSubmission would read it. Throws UserError.
    Tree Load(const Item& folder) const;

private:
    class Spool;

    Download(fs::path folder, std::shared_ptr<const Spool> spool, const fs::path& ignored = {});
    void ListFolder(const fs::path& ignored);
    void ListSpool();

    /// This is a path on disk, or within the spool if there is one.
    fs::path folder_;
    std::shared_ptr<const Spool> spool_;
    std::vector<Item> items_;
};

}  // namespace bitlab
