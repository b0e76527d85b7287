#include <fmt/format.h>
#include <unistd.h>

#include "cli/command.hpp"
#include "publish/handout.hpp"
#include "reports/terminal.hpp"
#include "support/error.hpp"
#include "support/text.hpp"

namespace bitlab {
namespace {

class HandoutCommand : public Command {
public:
    Help Describe() const override {
        return {"handout",
                kForInstructors,
                "Write the students' repository, free of solutions",
                {"bitlab handout ../lab", "bitlab handout ../lab --rubric autumn.yaml"}};
    }

    std::vector<Option> Options() override {
        return {{"DIR", "", "A new or empty folder", &dir_, true},
                {"--rubric", "FILE", "Points, shares or rules to hand out; its seed stays private",
                 &rubric_}};
    }

    int Run() override {
        const Kit kit = Kit::Locate();
        WriteHandout(kit, rubric_.empty() ? LoadCourse(kit) : LoadCourse(kit, rubric_), dir_);
        PrintNow(fmt::format("Wrote the students' copy to {}\n", PrintableLine(dir_)) +
                 NextStepLine("run git init there, commit everything, and publish that repository",
                              TerminalStyle::For(STDOUT_FILENO)));
        return kGraded;
    }

private:
    std::string dir_;
    std::string rubric_;
};

}  // namespace

std::unique_ptr<Command> MakeHandoutCommand() {
    return std::make_unique<HandoutCommand>();
}

}  // namespace bitlab
