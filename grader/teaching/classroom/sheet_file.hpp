#pragma once

#include <functional>
#include <string>

#include "classroom/sheet.hpp"
#include "support/files.hpp"

namespace bitlab {

/// A CSV file from an instructor, as a platform or a spreadsheet has saved it.
class SheetFile {
public:
    /// `what` is what errors call the file. Throws UserError if it is no text, or too large.
    SheetFile(const fs::path& path, const std::string& what);

    /// Offers each separator, and each row near the top as the headings, until `accepts` takes
    /// one. Returns whether it did.
    bool FindHeadings(const std::function<bool(const Sheet&, std::size_t row)>& accepts) const;

    /// The sheets are in UTF-8, unless the file is in a code page that we cannot name.
    bool is_legacy() const { return is_legacy_; }

    /// Whether the file says that it is Unicode, so that a copy should say so too.
    bool is_marked() const { return is_marked_; }

private:
    std::string text_;
    bool is_legacy_ = false;
    bool is_marked_ = false;
};

}  // namespace bitlab
