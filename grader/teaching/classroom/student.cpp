#include "classroom/student.hpp"

#include "formats/unicode.hpp"
#include "support/text.hpp"

namespace bitlab {

std::string ResultFolderName(const Student& student, std::set<std::string>& taken) {
    constexpr std::size_t kMaxBytes = 80;
    const bool has_id = !student.id.empty() && student.id != student.name;
    std::string stem = Printable(student.name, kMaxBytes);
    if (has_id) stem += "_" + Printable(student.id, kMaxBytes);
    for (char& c : stem) {
        if (Contains(R"( /\:*?"<>|#%)", {&c, 1})) c = '_';
    }
    if (stem.empty() || Contains(".-", stem.substr(0, 1))) stem.insert(0, "_");
    if (stem.back() == '.') stem.back() = '_';
    std::string name = stem;
    for (int copy = 2; !taken.insert(Folded(name)).second; ++copy) {
        name = Format("{}_{}", stem, copy);
    }
    return name;
}

}  // namespace bitlab
