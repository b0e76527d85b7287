#include "classroom/download.hpp"

#include <fcntl.h>
#include <unistd.h>

#include <cstdlib>
#include <map>

#include "course/course_files.hpp"
#include "formats/name_encoding.hpp"
#include "intake/archive.hpp"
#include "posix/files.hpp"
#include "support/error.hpp"
#include "support/text.hpp"

namespace bitlab {

/// An archive unpacked end to end into one nameless file: any entry can be read in any order,
/// memory stays flat, and nothing is left behind however the run ends.
class Download::Spool {
public:
    struct Entry {
        ArchiveEntry::Kind kind = ArchiveEntry::kFile;
        std::size_t offset = 0;
        std::size_t size = 0;
        bool is_damaged = false;
        std::string guessed_encoding;
    };

    explicit Spool(const fs::path& archive) {
        std::string name = fs::temp_directory_path() / "bitlab-class-XXXXXX";
        file_ = Descriptor(mkostemp(name.data(), O_CLOEXEC));
        if (!file_) throw SystemFault("create " + name);
        unlink(name.c_str());
        std::size_t end = 0;
        VisitArchiveFile(archive, [&](const ArchiveEntry& packed) {
            Entry& entry = entries_[packed.path] = {packed.kind, end};
            entry.guessed_encoding = packed.guessed_encoding;
            if (packed.kind != ArchiveEntry::kFile) return;
            try {
                const std::string bytes = packed.read(kMaxArchiveBytes + 1);
                WriteAll(file_, bytes, name);
                end += entry.size = bytes.size();
            } catch (const UserError&) {
                entry.is_damaged = true;
            }
        });
    }

    bool Has(const std::string& path) const { return entries_.contains(path); }

    /// Lists everything below `folder`, with paths relative to it.
    std::map<std::string, Entry> Below(const fs::path& folder) const {
        const std::string prefix = folder / "";
        std::map<std::string, Entry> found;
        for (auto entry = entries_.upper_bound(prefix);
             entry != entries_.end() && entry->first.starts_with(prefix); ++entry) {
            found[entry->first.substr(prefix.size())] = entry->second;
        }
        return found;
    }

    std::string Read(const std::string& path) const {
        const Entry& entry = entries_.at(path);
        if (entry.is_damaged)
            throw UserError(path + " is damaged or locked in the download. Download it again.");
        if (entry.kind != ArchiveEntry::kFile) throw UserError(path + " is a link, not a file.");
        std::string bytes(entry.size, '\0');
        if (pread(file_.get(), bytes.data(), entry.size, static_cast<off_t>(entry.offset)) !=
            static_cast<ssize_t>(entry.size)) {
            throw SystemFault("read " + path);
        }
        return bytes;
    }

private:
    Descriptor file_;
    std::map<std::string, Entry> entries_;
};

Download Download::Open(const fs::path& path, const fs::path& ignored) {
    std::error_code error;
    if (fs::is_directory(path, error)) return {path, nullptr, ignored};
    if (!fs::is_regular_file(path, error)) {
        throw UserError("there is no file or folder " + path.string() +
                        ". Give the download from your LMS, or a folder of submissions.");
    }
    return {"", std::make_shared<Spool>(path)};
}

Download::Download(fs::path folder, std::shared_ptr<const Spool> spool, const fs::path& ignored)
    : folder_(std::move(folder)), spool_(std::move(spool)) {
    spool_ ? ListSpool() : ListFolder(ignored);
    std::erase_if(items_, [](const Item& item) {
        return item.name == "__MACOSX" || item.name.starts_with("._");
    });
}

void Download::ListFolder(const fs::path& ignored) {
    std::error_code error;
    std::map<std::string, bool> names;
    for (const auto& entry : fs::directory_iterator(folder_, error)) {
        std::error_code broken;
        if (fs::equivalent(entry, ignored, broken)) continue;
        names[entry.path().filename()] = entry.is_directory(broken);
    }
    if (error) throw UserError("cannot read " + folder_.string() + ". Check its permissions.");
    std::vector<std::string> legacy;
    for (const auto& [name, is_folder] : names) {
        if (IsLegacyName(name)) legacy.push_back(name);
    }
    const std::string guess = GuessEncoding(legacy, kWindowsEncoding);
    for (const auto& [name, is_folder] : names) {
        const std::string text = DecodeName(name, guess);
        items_.push_back({text, is_folder, name, text == name ? "" : guess});
    }
}

void Download::ListSpool() {
    std::map<std::string, Item> items;
    for (const auto& [path, entry] : spool_->Below(folder_)) {
        const std::string name = path.substr(0, path.find('/'));
        Item& item =
            items.try_emplace(name, Item{name, false, name, entry.guessed_encoding}).first->second;
        item.is_folder |= Contains(path, "/") || entry.kind == ArchiveEntry::kFolder;
    }
    for (const auto& [name, item] : items) items_.push_back(item);
}

std::optional<Download> Download::Enter(const Item& item) const {
    try {
        if (item.is_folder) return Download(folder_ / item.stored_name, spool_);
        if (!spool_ && IsArchiveName(item.name)) return Open(folder_ / item.stored_name);
    } catch (const UserError&) {
        // The error is reported later, when the item is loaded as a submission.
    }
    return std::nullopt;
}

std::string Download::Read(const Item& file) const {
    const fs::path path = folder_ / file.stored_name;
    if (spool_) return spool_->Read(path);
    auto bytes = TryReadFile(path, kMaxArchiveBytes + 1);
    if (!bytes) throw UserError("cannot read " + file.name + ". Check its permissions.");
    return std::move(*bytes);
}

Tree Download::Load(const Item& folder) const {
    fs::path root = folder_ / folder.stored_name;
    if (!spool_) return LoadSubmission(root);
    const bool is_course = spool_->Has(root / kCourseFile) || spool_->Has(root / kOldCourseFile);
    if (is_course && !spool_->Below(root / "exercises").empty()) root /= "exercises";
    Tree tree;
    for (const auto& [path, entry] : spool_->Below(root)) {
        if (entry.kind == ArchiveEntry::kFile && !IsClutter(path)) {
            tree.AddFile(path, spool_->Read(root / path));
        }
    }
    return tree;
}

}  // namespace bitlab
