#include "classroom/merge.hpp"

#include <algorithm>
#include <set>

#include "support/error.hpp"
#include "support/interrupt.hpp"
#include "support/text.hpp"

namespace bitlab {
namespace {

bool IsClassOutput(const fs::path& folder) {
    std::error_code ignored;
    return fs::exists(folder / kClassRecordFile, ignored) ||
           fs::exists(folder / kStudentsFolder, ignored);
}

/// Says why two shards cannot be parts of one run, or returns "" if they can.
std::string Disagreement(const ClassRecord& a, const ClassRecord& b) {
    if (a.seed != b.seed) return Format("different seeds ({} and {})", a.seed, b.seed);
    if (a.rubric != b.rubric) return "different rubrics";
    if (a.has_prover != b.has_prover) return "the prover for one, and without it for the other";
    if (a.roster != b.roster) return "different downloads";
    if (a.shard.count != b.shard.count) {
        return Format("different numbers of shards ({} and {})", a.shard.count, b.shard.count);
    }
    if (a.grader != b.grader) return "different kits or different compilers";
    return a.course == b.course ? "" : "different courses, or different specs or solutions of one";
}

}  // namespace

Shards::Shards(const std::vector<fs::path>& paths, const fs::path& out) {
    std::error_code ignored;
    for (const fs::path& path : paths) {
        if (fs::equivalent(path, out, ignored)) {
            throw UserError(out.string() + " holds shards. Choose another folder with --out.");
        }
        std::set<fs::path> folders;
        for (const auto& entry : fs::directory_iterator(path, ignored)) {
            if (IsClassOutput(entry) && !fs::equivalent(entry, out, ignored)) folders.insert(entry);
        }
        if (IsClassOutput(path)) folders = {path};
        if (folders.empty()) {
            throw UserError("found no shard in " + path.string() +
                            ". Give the --out folders of bitlab class, or the folder around them.");
        }
        for (const fs::path& folder : folders) Add(folder);
    }
    RequireAll();
}

void Shards::Add(const fs::path& folder) {
    const ClassRecord record = ReadClassRecord(folder);
    for (const Finished& other : shards_) {
        const std::string both = other.folder.string() + " and " + folder.string();
        if (const std::string why = Disagreement(other.record, record); !why.empty()) {
            throw UserError(Format("{} were graded with {}. Grade every shard alike.", both, why));
        }
        if (other.record.shard.index == record.shard.index) {
            throw UserError(
                Format("{} are both shard {}. Give it once.", both, record.shard.index));
        }
    }
    shards_.push_back({folder, record});
}

void Shards::RequireAll() const {
    const std::size_t count = shards_.at(0).record.shard.count;
    std::vector<std::string> missing;
    for (std::size_t index = 1; index <= count; ++index) {
        const auto is_it = [&](const Finished& each) { return each.record.shard.index == index; };
        if (std::ranges::none_of(shards_, is_it)) missing.push_back(Format("{}/{}", index, count));
    }
    if (missing.empty()) return;
    throw UserError(
        Format("missing shard {}. Grade it with bitlab class --shard {}, and "
               "merge again.",
               Join(missing, ", "), missing.front()));
}

ClassRecord Shards::Merged() const {
    ClassRecord merged = shards_.at(0).record;
    merged.shard = {};
    merged.marks.clear();
    for (const auto& [folder, record] : shards_) {
        merged.marks.insert(merged.marks.end(), record.marks.begin(), record.marks.end());
    }
    std::ranges::sort(merged.marks, {}, &Mark::place);
    return merged;
}

std::map<std::string, fs::path> Shards::ReportsToCopyInto(const fs::path& out) const {
    std::map<std::string, fs::path> reports;
    for (const auto& [folder, record] : shards_) {
        for (const Mark& mark : record.marks) {
            ThrowIfInterrupted();
            if (!mark.HasResult()) continue;
            ReadResultOf(mark, folder);  // An older copy in `out` must never stand in for it.
            for (const auto& file : fs::directory_iterator(folder / mark.Folder())) {
                const fs::path name = mark.Folder() / file.path().filename();
                if (file.is_regular_file() && TryReadFile(out / name) != ReadFile(file))
                    reports[name] = file;
            }
        }
    }
    return reports;
}

}  // namespace bitlab
