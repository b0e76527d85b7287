#pragma once

#include <cstddef>
#include <ctime>
#include <functional>
#include <string>
#include <string_view>

#include "support/files.hpp"

namespace bitlab {

struct ArchiveEntry {
    /// The path is made relative, with forward slashes and without "." or ".." parts.
    std::string path;
    enum Kind { kFile, kFolder, kLink } kind = kFile;
    /// The size that the archive declares, or 0 if it declares none.
    std::size_t size = 0;
    /// Unpacks at most `limit` bytes. Call it once at most, during the visit.
    std::function<std::string(std::size_t limit)> read;
    std::time_t date = 0;
    /// The code page that the path was taken to be in; empty if it is stored in UTF-8.
    std::string guessed_encoding;
};

using ArchiveVisitor = std::function<void(const ArchiveEntry&)>;

/// Visits the entries in order. Throws UserError, naming the archive, if it is damaged or locked.
void VisitArchive(std::string_view bytes, const std::string& name, const ArchiveVisitor& visit);

/// Works like VisitArchive for an archive on disk, which may be of any size.
void VisitArchiveFile(const fs::path& path, const ArchiveVisitor& visit);

}  // namespace bitlab
