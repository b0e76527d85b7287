#pragma once

#include <cstddef>
#include <functional>
#include <map>
#include <set>
#include <string>
#include <string_view>
#include <vector>

#include "support/files.hpp"

namespace bitlab {

/// These limits on one submission are far above what students hand in.
inline constexpr std::size_t kMaxEntries = 20'000;
inline constexpr std::size_t kMaxDepth = 32;
inline constexpr int kMaxArchiveNesting = 3;
inline constexpr std::size_t kMaxSourceBytes = std::size_t{1} << 20U;
inline constexpr std::size_t kMaxTotalSourceBytes = std::size_t{64} << 20U;
inline constexpr std::size_t kMaxArchiveBytes = std::size_t{128} << 20U;
inline constexpr std::size_t kMaxUnpackedBytes = std::size_t{512} << 20U;

/// The files handed in. They stay in memory, so no name from an archive ever reaches the disk.
/// Adding throws UserError if something cannot be read or the submission exceeds a limit.
class Tree {
public:
    /// Adds a folder, an archive or a single file.
    void AddPath(const fs::path& path);

    /// Adds one file under its path in the submission. An archive is opened as a folder of that
    /// name. Paths that match IsClutter are left out.
    void AddFile(const std::string& path, std::string_view bytes);

    /// Adds what was handed in at one time. Call it in the order of `upload`, since a file replaces
    /// an earlier one of the same path.
    void AddUpload(const Tree& files, long long upload);

    /// Returns the number of the upload that a C++ file came with, or 0 if there was just one.
    long long UploadOf(const std::string& path) const;

    /// The C++ files that a later upload changed.
    const std::set<std::string>& replaced() const { return replaced_; }

    /// Takes a C++ file out again, and leaves `note` for the student.
    void PassOver(const std::string& path, std::string note);

    /// Maps each C++ file's path to its bytes. One over kMaxSourceBytes is cut just past that size.
    const std::map<std::string, std::string>& sources() const { return sources_; }

    /// The paths of all other files.
    const std::vector<std::string>& others() const { return others_; }

    /// These tell the student which files were passed over, and why.
    const std::vector<std::string>& notes() const { return notes_; }

private:
    using Reader = std::function<std::string(std::size_t limit)>;

    void AddFolder(const fs::path& root);
    void AddEntry(const std::string& path, const Reader& read, int nesting);
    void AddSource(const std::string& path, std::string bytes);
    void AddArchive(const std::string& prefix, const std::string& name, std::string_view bytes,
                    int nesting);
    void Count(const std::string& path);

    std::map<std::string, std::string> sources_;
    std::map<std::string, long long> uploads_;
    std::set<std::string> replaced_;
    std::vector<std::string> others_;
    std::vector<std::string> notes_;
    std::size_t entries_ = 0;
    std::size_t source_bytes_ = 0;
    std::size_t unpacked_bytes_ = 0;
};

/// Reads a folder, an archive or a header. In a copy of the kit, only exercises/ is read. If a
/// header lies in a folder of its own name, the tests and helpers there are read too.
Tree LoadSubmission(const fs::path& path);

/// Whether any part of `path` is hidden, a build folder, a resource fork or an editor's backup.
bool IsClutter(std::string_view path);

/// These look only at the extension. A picture counts as a document, and a header as a source.
bool IsArchiveName(std::string_view path);
bool IsDocumentName(std::string_view path);
bool IsHeaderName(std::string_view path);
bool IsSourceName(std::string_view path);

}  // namespace bitlab
