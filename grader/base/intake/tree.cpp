#include "intake/tree.hpp"

#include <algorithm>
#include <initializer_list>

#include "course/course_files.hpp"
#include "intake/archive.hpp"
#include "support/error.hpp"
#include "support/interrupt.hpp"
#include "support/text.hpp"

namespace bitlab {
namespace {

/// This error refuses the whole submission, whereas a damaged inner archive is only skipped.
struct OverLimit : UserError {
    using UserError::UserError;
};

/// `what` says what is wrong with the submission, and has a {} for `limit`.
void RefuseIf(bool is_over, std::string_view what, std::size_t limit) {
    if (!is_over) return;
    throw OverLimit("the submission " + Format(what, limit) +
                    ". Hand in only the exercises folder.");
}

bool EndsWithAny(std::string_view path, std::initializer_list<std::string_view> endings) {
    const std::string lowered = Lower(path);
    return std::any_of(endings.begin(), endings.end(),
                       [&](std::string_view ending) { return lowered.ends_with(ending); });
}

bool IsClutterName(const std::string& name) {
    for (const char* known : {"__macosx", "build", "cmakefiles", "node_modules", "_deps"}) {
        if (name == known) return true;
    }
    return name.starts_with('.') || name.starts_with("cmake-build-") || name.starts_with("~$") ||
           (name.starts_with('#') && name.ends_with('#')) ||
           EndsWithAny(name, {"~", ".bak", ".orig", ".swp"});
}

std::string ReadSubmitted(const fs::path& path, std::size_t limit) {
    auto bytes = TryReadFile(path, limit);
    if (!bytes) {
        throw UserError("cannot read " + PrintableLine(path.string()) + ". Check its permissions.");
    }
    return std::move(*bytes);
}

std::string LinkNote(const std::string& path) {
    return PrintableLine(path) + " is a link, which was not followed. Hand in the file itself.";
}

}  // namespace

bool IsClutter(std::string_view path) {
    const std::vector<std::string> names = Split(Lower(path), '/');
    return std::any_of(names.begin(), names.end(), IsClutterName);
}

bool IsArchiveName(std::string_view path) {
    return EndsWithAny(path,
                       {".zip", ".tar", ".tar.gz", ".tgz", ".tar.bz2", ".tar.xz", ".7z", ".rar"});
}

bool IsDocumentName(std::string_view path) {
    return EndsWithAny(
        path, {".pdf", ".doc", ".docx",  ".docm", ".odt",  ".rtf", ".pages", ".wps",  ".hwp",
               ".xps", ".tex", ".ipynb", ".ppt",  ".pptx", ".odp", ".xls",   ".xlsx", ".ods",
               ".png", ".jpg", ".jpeg",  ".heic", ".webp", ".gif", ".bmp",   ".tif",  ".tiff"});
}

bool IsHeaderName(std::string_view path) {
    return EndsWithAny(path, {".hpp", ".h", ".hh", ".hxx"});
}

bool IsSourceName(std::string_view path) {
    return IsHeaderName(path) ||
           EndsWithAny(path, {".cpp", ".cc", ".cxx", ".inl", ".ipp", ".tpp", ".inc", ".def"});
}

void Tree::AddPath(const fs::path& path) {
    std::error_code error;
    if (!fs::exists(path, error)) {
        throw UserError("there is no file or folder " + PrintableLine(path.string()) +
                        ". Give a folder, a zip or tar.gz archive, or a header.");
    }
    const std::string name = path.filename().string();
    if (fs::is_directory(path)) {
        AddFolder(fs::canonical(path));
    } else if (IsSourceName(name) || EndsWithAny(name, {".txt", ".rtf", ".docx", ".pdf"})) {
        AddFile(name, ReadSubmitted(path, kMaxSourceBytes + 1));
    } else {
        // Downloads garble extensions ("work.tar (1).gz"), so any other file may be an archive.
        AddArchive("", name, ReadSubmitted(path, kMaxArchiveBytes + 1), 1);
    }
}

void Tree::AddFile(const std::string& path, std::string_view bytes) {
    Count(path);
    AddEntry(
        path, [&](std::size_t limit) { return std::string(bytes.substr(0, limit)); }, 0);
}

void Tree::AddUpload(const Tree& files, long long upload) {
    for (const auto& [path, bytes] : files.sources_) {
        if (sources_.contains(path) && sources_[path] != bytes) replaced_.insert(path);
        AddSource(path, bytes);
        uploads_[path] = upload;
    }
    others_.insert(others_.end(), files.others_.begin(), files.others_.end());
    notes_.insert(notes_.end(), files.notes_.begin(), files.notes_.end());
}

long long Tree::UploadOf(const std::string& path) const {
    return uploads_.contains(path) ? uploads_.at(path) : 0;
}

void Tree::PassOver(const std::string& path, std::string note) {
    sources_.erase(path);
    notes_.push_back(std::move(note));
}

void Tree::AddFolder(const fs::path& root) {
    std::vector<std::string> paths;
    try {
        for (fs::recursive_directory_iterator entry(root), end; entry != end; ++entry) {
            ThrowIfInterrupted();
            const std::string path = PathInUtf8(entry->path().lexically_relative(root));
            if (IsClutter(path)) {
                entry.disable_recursion_pending();
                continue;
            }
            Count(path);
            std::error_code broken;
            if (entry->is_symlink() && !IsInside(fs::canonical(entry->path(), broken), root)) {
                notes_.push_back(LinkNote(path));
            } else if (entry->is_regular_file(broken)) {
                paths.push_back(path);
            }
        }
    } catch (const fs::filesystem_error& error) {
        throw UserError(Format("cannot read all of {}: {}. Check its permissions.",
                               PrintableLine(root.string()), error.code().message()));
    }
    std::sort(paths.begin(), paths.end());
    for (const std::string& path : paths) {
        AddEntry(
            path,
            [&](std::size_t limit) { return ReadSubmitted(root / PathFromUtf8(path), limit); }, 0);
    }
}

void Tree::AddEntry(const std::string& path, const Reader& read, int nesting) {
    if (IsClutter(path)) return;
    if (IsSourceName(path)) {
        AddSource(path, read(kMaxSourceBytes + 1));
    } else if (IsArchiveName(path)) {
        try {
            AddArchive(path + "/", path, read(kMaxArchiveBytes + 1), nesting + 1);
        } catch (const OverLimit&) {
            throw;
        } catch (const UserError& error) {
            notes_.push_back(std::string("Ignored: ") + error.what());
        }
    } else {
        others_.push_back(path);
    }
}

void Tree::AddSource(const std::string& path, std::string bytes) {
    source_bytes_ += bytes.size();
    RefuseIf(source_bytes_ > kMaxTotalSourceBytes, "has over {} MiB of C++",
             kMaxTotalSourceBytes >> 20U);
    sources_[path] = std::move(bytes);
}

void Tree::AddArchive(const std::string& prefix, const std::string& name, std::string_view bytes,
                      int nesting) {
    RefuseIf(nesting > kMaxArchiveNesting, "nests archives more than {} deep", kMaxArchiveNesting);
    RefuseIf(bytes.size() > kMaxArchiveBytes, "has an archive of over {} MiB",
             kMaxArchiveBytes >> 20U);
    const auto unpack = [&](std::size_t size) {
        RefuseIf(size > kMaxUnpackedBytes - unpacked_bytes_, "unpacks to over {} MiB",
                 kMaxUnpackedBytes >> 20U);
        unpacked_bytes_ += size;
    };
    VisitArchive(bytes, name, [&](const ArchiveEntry& entry) {
        constexpr std::size_t kHeaderBytes = 512;  // Empty entries must count towards the limit.
        unpack(entry.size + kHeaderBytes);
        const std::string path = prefix + entry.path;
        if (entry.path.empty() || IsClutter(path)) return;
        Count(path);
        if (entry.kind == ArchiveEntry::kLink) notes_.push_back(LinkNote(path));
        if (entry.kind != ArchiveEntry::kFile) return;
        const auto read = [&](std::size_t limit) {
            std::string content = entry.read(limit);
            if (content.size() > entry.size) unpack(content.size() - entry.size);
            return content;
        };
        AddEntry(path, read, nesting);
    });
}

void Tree::Count(const std::string& path) {
    const auto depth = static_cast<std::size_t>(std::count(path.begin(), path.end(), '/'));
    RefuseIf(++entries_ > kMaxEntries, "has more than {} files and folders", kMaxEntries);
    RefuseIf(depth > kMaxDepth, "nests folders more than {} deep", kMaxDepth);
}

Tree LoadSubmission(const fs::path& path) {
    std::error_code ignored;
    const bool is_kit =
        IsCourse(path) && fs::is_directory(fs::symlink_status(path / "exercises", ignored));
    const fs::path folder = fs::absolute(path).lexically_normal().parent_path();
    Tree tree;
    if (is_kit) {
        tree.AddPath(path / "exercises");
    } else if (fs::is_regular_file(path, ignored) && IsHeaderName(path.string()) &&
               folder.filename() == path.stem()) {
        tree.AddPath(folder);
    } else {
        tree.AddPath(path);
    }
    return tree;
}

}  // namespace bitlab
