#include "light/setup.hpp"

#include "support/decode.hpp"
#include "support/text.hpp"

namespace bitlab {

LightSetup::LightSetup(const std::string& program) : program_(fs::absolute(PathFromUtf8(program))) {
    const std::string text = DecodeSource(ReadFile(program_.parent_path() / "light_setup.txt"));
    for (const std::string& line : Split(text, '\n'))
        values_[line.substr(0, line.find('='))] = line.substr(line.find('=') + 1);
    kit_ = {Path("root")};
}

}  // namespace bitlab
