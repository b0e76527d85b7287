#include "intake/archive.hpp"

#include <archive.h>
#include <archive_entry.h>

#include <algorithm>
#include <array>
#include <memory>

#include "support/decode.hpp"
#include "support/error.hpp"
#include "support/interrupt.hpp"
#include "support/text.hpp"

namespace bitlab {
namespace {

std::string SafeEntryPath(archive_entry* entry) {
    const char* name = archive_entry_pathname(entry);
    if (name == nullptr) name = archive_entry_pathname_utf8(entry);
    std::vector<std::string> parts =
        Split(ReplaceAll(Decode(name == nullptr ? "" : name).text, "\\", "/"), '/');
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

/// `open` points the reader at the archive's bytes, and returns libarchive's status.
void OpenAndVisit(const std::string& name, const ArchiveVisitor& visit, const auto& open) {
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
        const auto size = std::max<la_int64_t>(archive_entry_size(entry), 0);
        visit({SafeEntryPath(entry), KindOf(entry), static_cast<std::size_t>(size),
               std::bind_front(ReadEntry, reader, name), archive_entry_mtime(entry)});
    }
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
