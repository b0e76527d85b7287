#include "formats/hint_list.hpp"

#include <yaml-cpp/yaml.h>

#include "course/course_files.hpp"
#include "posix/hash.hpp"
#include "suite/prose.hpp"
#include "support/decode.hpp"
#include "support/error.hpp"
#include "support/text.hpp"

namespace bitlab {

std::vector<std::string> ListedHints(const Kit& kit, const std::string& exercise) {
    const fs::path file = kit.course / SpecPath(kit, exercise + "/hints.yaml");
    try {
        const YAML::Node list = YAML::Load(DecodeSource(TryReadFile(file).value_or("")));
        return list.IsNull() ? std::vector<std::string>() : list.as<std::vector<std::string>>();
    } catch (const YAML::Exception& error) {
        throw UserError(Format("{}:{}: {}. Write the hints as a YAML list of texts.", file.string(),
                               error.mark.line + 1, error.msg));
    }
}

Hints LoadHints(const Kit& kit, const std::string& exercise) {
    const std::vector<std::string> listed = ListedHints(kit, exercise);
    return {exercise, listed.empty() ? Prose(ReadProse(kit, exercise)).hints : listed,
            CacheFolder() / "hints-1" / Fingerprint({kit.course, exercise})};
}

}  // namespace bitlab
