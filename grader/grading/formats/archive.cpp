#include "intake/archive.hpp"

#include <archive.h>
#include <archive_entry.h>

#include <algorithm>
#include <array>
#include <memory>
#include <optional>

#include "formats/name_encoding.hpp"
#include "formats/unicode.hpp"
#include "support/error.hpp"
#include "support/interrupt.hpp"
#include "support/text.hpp"

namespace bitlab {
namespace {

std::string StoredName(archive_entry* entry) {
    const char* name = archive_entry_pathname(entry);
    if (name == nullptr) name = archive_entry_pathname_utf8(entry);
    return name == nullptr ? "" : name;
}

std::size_t DeclaredSize(archive_entry* entry) {
    return static_cast<std::size_t>(std::max<la_int64_t>(archive_entry_size(entry), 0));
}

std::string DecodedPath(const std::string& stored, const std::string& encoding) {
    // No code page has the byte of a slash inside a letter, but several have that of a backslash.
    std::vector<std::string> parts = Split(stored, '/');
    for (std::string& part : parts) part = DecodeName(part, encoding);
    return Join(parts, "/") + (stored.ends_with('/') ? "/" : "");
}

std::string SafeEntryPath(std::string path, bool is_guessed) {
    // If the guess is wrong, such a backslash is still there, and splitting at it could merge two
    // folders.
    const bool spares_letters = is_guessed && Contains(path, "/");
    for (std::size_t i = 0; i < path.size(); ++i) {
        const bool may_be_in_letter = spares_letters && i > 0 && !IsAscii(path.substr(i - 1, 1));
        if (path[i] == '\\' && !may_be_in_letter) path[i] = '/';
    }
    std::vector<std::string> parts = Split(path, '/');
    std::erase_if(parts,
                  [](const auto& part) { return part.empty() || part == "." || part == ".."; });
    return Join(parts, "/");
}

ArchiveEntry::Kind KindOf(archive_entry* entry) {
    if (archive_entry_filetype(entry) == AE_IFDIR) return ArchiveEntry::kFolder;
    const bool plain =
        archive_entry_filetype(entry) == AE_IFREG && archive_entry_hardlink(entry) == nullptr;
    return plain ? ArchiveEntry::kFile : ArchiveEntry::kLink;
}

[[noreturn]] void FailToRead(archive* reader, const std::string& name) {
    const char* reason = archive_error_string(reader);
    throw UserError("cannot open the archive " + PrintableLine(name) + " (" +
                    PrintableLine(reason == nullptr ? "it is damaged" : reason) +
                    "). Pack the files again as a zip without a password.");
}

std::string ReadEntry(archive* reader, const std::string& name, std::size_t limit) {
    std::string bytes;
    std::array<char, 16384> buffer{};
    while (bytes.size() < limit) {
        const la_ssize_t count =
            archive_read_data(reader, buffer.data(), std::min(buffer.size(), limit - bytes.size()));
        if (count < 0) FailToRead(reader, name);
        if (count == 0) break;
        bytes.append(buffer.data(), static_cast<std::size_t>(count));
    }
    return bytes;
}

/// Points a reader at the archive's bytes, and returns libarchive's status.
using Opener = std::function<int(archive*)>;

/// Calls `visit` for each entry until it returns false.
void ForEachEntry(const std::string& name, const Opener& open,
                  const std::function<bool(archive*, archive_entry*)>& visit) {
    archive* const reader = archive_read_new();
    const std::unique_ptr<archive, int (*)(archive*)> owner(reader, archive_read_free);
    // Only these formats are enabled, since others can start programs or read outside files.
    archive_read_support_filter_gzip(reader);
    archive_read_support_filter_bzip2(reader);
    archive_read_support_filter_xz(reader);
    archive_read_support_format_zip(reader);
    archive_read_support_format_tar(reader);
    archive_read_support_format_7zip(reader);
    archive_read_support_format_rar(reader);
    archive_read_support_format_rar5(reader);
    if (open(reader) != ARCHIVE_OK) FailToRead(reader, name);
    archive_entry* entry = nullptr;
    for (int status = 0; (status = archive_read_next_header(reader, &entry)) != ARCHIVE_EOF;) {
        ThrowIfInterrupted();
        if (status != ARCHIVE_OK && status != ARCHIVE_WARN) FailToRead(reader, name);
        if (!visit(reader, entry)) return;
    }
}

/// One program has written all the names, so they are judged together.
std::string GuessEncodingOfNames(const std::string& name, const Opener& open) {
    // Except in a zip, skipping an entry means unpacking it. So only the start of a huge archive is
    // looked at.
    constexpr std::size_t kMostEntries = 20'000;
    constexpr std::size_t kMostBytes = std::size_t{256} << 20U;
    std::vector<std::string> names;
    std::size_t entries = 0;
    std::size_t bytes = 0;
    bool is_zip = false;
    ForEachEntry(name, open, [&](archive* reader, archive_entry* entry) {
        is_zip = (archive_format(reader) & ARCHIVE_FORMAT_BASE_MASK) == ARCHIVE_FORMAT_ZIP;
        if (IsLegacyName(StoredName(entry))) names.push_back(StoredName(entry));
        bytes += DeclaredSize(entry);
        return ++entries < kMostEntries && (is_zip || bytes < kMostBytes);
    });
    return GuessEncoding(names, is_zip ? kZipEncoding : kWindowsEncoding);
}

void OpenAndVisit(const std::string& name, const ArchiveVisitor& visit, const Opener& open) {
    std::optional<std::string> guess;
    ForEachEntry(name, open, [&](archive* reader, archive_entry* entry) {
        const std::string stored = StoredName(entry);
        if (!guess && !IsAscii(stored)) guess = GuessEncodingOfNames(name, open);
        if (guess == "" && IsLegacyName(stored)) guess = GuessEncoding({stored}, kWindowsEncoding);
        const std::string path = DecodedPath(stored, guess.value_or(""));
        const std::string encoding = path == stored ? "" : guess.value_or("");
        visit({SafeEntryPath(path, !encoding.empty()), KindOf(entry), DeclaredSize(entry),
               std::bind_front(ReadEntry, reader, name), archive_entry_mtime(entry), encoding});
        return true;
    });
}

}  // namespace

void VisitArchive(std::string_view bytes, const std::string& name, const ArchiveVisitor& visit) {
    OpenAndVisit(name, visit, [&](archive* reader) {
        return archive_read_open_memory(reader, bytes.data(), bytes.size());
    });
}

void VisitArchiveFile(const fs::path& path, const ArchiveVisitor& visit) {
    OpenAndVisit(path.string(), visit, [&](archive* reader) {
        return archive_read_open_filename(reader, path.c_str(), 65536);
    });
}

}  // namespace bitlab
