#include "formats/zip.hpp"

#include <archive.h>
#include <archive_entry.h>

#include "intake/archive.hpp"
#include "support/error.hpp"

namespace bitlab {
namespace {

/// A fixed date, 2 January 2020, makes the zip reproducible. Build tools need a past date.
constexpr std::time_t kZipDate = 1'577'966'400;

}  // namespace

ZipWriter::ZipWriter() : zip_(archive_write_new(), archive_write_free) {
    Check(archive_write_set_format_zip(zip_.get()));
    Check(archive_write_open_fd(zip_.get(), packed_.get()));
}

void ZipWriter::Add(const std::string& path, std::string_view bytes) {
    const std::unique_ptr<archive_entry, void (*)(archive_entry*)> entry(archive_entry_new(),
                                                                         archive_entry_free);
    archive_entry_set_pathname(entry.get(), path.c_str());
    archive_entry_set_mode(entry.get(), AE_IFREG | (bytes.starts_with("#!") ? 0755 : 0644));
    archive_entry_set_size(entry.get(), std::ssize(bytes));
    archive_entry_set_mtime(entry.get(), kZipDate, 0);
    Check(archive_write_header(zip_.get(), entry.get()));
    Check(archive_write_data(zip_.get(), bytes.data(), bytes.size()));
}

std::string ZipWriter::Finish() {
    Check(archive_write_close(zip_.get()));
    return ReadAll(packed_);
}

void ZipWriter::Check(long status) const {
    if (status >= 0) return;
    const char* reason = archive_error_string(zip_.get());
    throw Fault(std::string("cannot pack a zip: ") + (reason == nullptr ? "no reason" : reason));
}

bool IsOwnZip(const fs::path& path) {
    std::error_code ignored;
    bool is_own = !fs::is_symlink(path, ignored) && TryReadFile(path, 2) == "PK";
    try {
        if (is_own)
            VisitArchiveFile(path, [&](const auto& entry) { is_own &= entry.date == kZipDate; });
    } catch (const UserError&) {
        return false;
    }
    return is_own;
}

}  // namespace bitlab
