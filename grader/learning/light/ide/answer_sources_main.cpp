// A build step of the preset `check`: answer_sources ROOT EXERCISE FOLDER

#include "light/ide/ide.hpp"
#include "student/commands.hpp"
#include "support/error.hpp"

int main(int argc, char** argv) {
    using namespace bitlab;
    const auto write = [&] {
        const std::vector<std::string> words = ArgumentsInUtf8(argc, argv);
        WriteAnswerSources(words.at(1), words.at(2), words.at(3));
        return kGraded;
    };
    return RunAndReportErrors(write, "");
}
