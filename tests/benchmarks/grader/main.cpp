// grader_benchmark [--beside PROGRAM] [PART...]
//
// Times this build of bitlab, and in turns with it the bin/bitlab of another build.
// docs/performance.md has the figures. The parts are these, and the first three are the default:
//
//   check            a wrong and two right answers in a handout
//   no-cache         a full grade
//   SIZE[:EXERCISE]  a class of that many different submissions; 4 by default
//   handout          the first build in a handout, and more of its checks
//   light            the same on the light route
//   grade            a full grade in every state of the cache, and the usual grader
//   fairness         whether a busy machine changes a score

#include <iostream>
#include <list>

#include "comparison.hpp"
#include "posix/jobs.hpp"
#include "support/text.hpp"

namespace bitlab::test {
namespace {

const std::vector<std::string> kSix = {"bit_value", "power2",    "div2",
                                       "bin_repl",  "numb_of_1", "set_n"};

/// One mistake in each reference: from, to.
const std::map<std::string, std::pair<std::string, std::string>> kMistakes = {
    {"div2", {"(x + bias)", "(x + 0 * bias)"}},
    {"bin_repl", {"(n >> i)", "(n >> (15 - i))"}},
    {"set_n", {"code_ & ~Bit(k)", "code_ ^ Bit(k)"}}};

/// Returns `code` with a comment that no other file has, so that no stored result fits it.
std::string Edited(const std::string& code) {
    static int edits = 0;
    return code + Format("// {}\n", ++edits);
}

/// The references and their tests.
Files FullSubmission(const std::string& folder, const std::vector<std::string>& names = kSix) {
    Files files;
    for (const std::string& name : names) {
        for (const std::string& file : {name + ".hpp", name + "_test.cpp"})
            files[fs::path(folder) / name / file] =
                Edited(ReadFile(Sources() / "solutions" / name / file));
    }
    return files;
}

std::string Wrong(const std::string& name) {
    const auto& [from, to] = kMistakes.at(name);
    if (!Contains(Reference(name), from))
        throw std::runtime_error("the reference of " + name + " has no " + from);
    return ReplaceAll(Reference(name), from, to);
}

/// A student who works in the handout `lab`. On the light route, GoogleTest is built from the
/// handout's sources.
Setting Student(const Contender& contender, const std::string& lab) {
    const bool is_light = lab == "light";
    return {contender.folder / lab,
            {{"BITLAB_CACHE", contender.folder / (lab + "-cache")},
             {"CCACHE_DISABLE", "1"},
             {"BITLAB_LIGHT", is_light ? "1" : ""},
             {"CMAKE_TOOLCHAIN_FILE",
              is_light ? Sources() / "tests/light/no_system_googletest.cmake" : ""}}};
}

auto CheckAfterEdit(const std::string& lab, const std::string& name, const std::string& code,
                    decltype(Measure)* measure = Measure) {
    return [=](const Contender& contender) {
        const Setting student = Student(contender, lab);
        WriteFile(student.folder / "exercises" / name / (name + ".hpp"), Edited(code));
        return measure({"./bitlab", "check", name}, student);
    };
}

constexpr int kEdits = 21;

void Check(const Comparison& table) {
    const std::string lab = "built";
    for (const Contender& contender : table.contenders()) {
        // The handout gets a copy of the finished build, which saves a minute.
        Measure({contender.program, "handout", lab}, contender.setting);
        const fs::path build = contender.folder / lab / "build/release";
        fs::create_directories(build / "share");
        for (const char* part : {"bin", "lib"}) {
            fs::copy(contender.program.parent_path().parent_path() / part, build / part,
                     fs::copy_options::recursive);
        }
        fs::create_directory_symlink(contender.folder / lab, build / "share/bitlab");
        WriteFile(build / "sources.sha256", "");
        contender.folder.Write(FullSubmission("done"));
        CheckAfterEdit(lab, "div2", Reference("div2"))(contender);  // This tries each tool once.
    }
    table.Row("check div2, wrong, to the verdict", kEdits,
              CheckAfterEdit(lab, "div2", Wrong("div2"), MeasureUntilOutput));
    // No compiler runs here, so beside release 1.6 the difference is what it costs to load a spec.
    table.Row("100 times check div2, nothing changed", 5, [&](const Contender& contender) {
        return Measure(
            {"sh", "-c", "for i in $(seq 100); do ./bitlab check div2 --dir ../done; done"},
            Student(contender, lab));
    });
    for (const std::string name : {"div2", "set_n"})
        table.Row("check " + name + ", right", kEdits, CheckAfterEdit(lab, name, Reference(name)));
}

void Handout(const Comparison& table, const std::string& lab) {
    const bool is_light = lab == "light";
    for (const Contender& contender : table.contenders())
        Measure({contender.program, "handout", lab}, contender.setting);
    if (is_light) {
        table.Row("light: first check div2 in a handout", 1,
                  CheckAfterEdit(lab, "div2", Reference("div2")));
    } else {
        table.Row("first ./bitlab in a handout", 1, [&](const Contender& contender) {
            return Measure({"./bitlab"}, Student(contender, lab));
        });
    }
    if (!is_light) {
        table.Row("check div2, right, after an edit of its spec", 5,
                  [&](const Contender& contender) {
                      for (const char* file : {"model.cpp", "suite.cpp"}) {
                          const fs::path path = contender.folder / lab / "specs/div2" / file;
                          if (fs::exists(path)) WriteFile(path, Edited(ReadFile(path)));
                      }
                      return CheckAfterEdit(lab, "div2", Reference("div2"))(contender);
                  });
    }
    for (const auto& [name, mistake] : kMistakes) {
        const std::string job = (is_light ? "light: check " : "check ") + name;
        table.Row(job + ", wrong, to the verdict", kEdits,
                  CheckAfterEdit(lab, name, Wrong(name), MeasureUntilOutput));
        if (!is_light)
            table.Row(job + ", wrong, with its trace", kEdits,
                      CheckAfterEdit(lab, name, Wrong(name)));
        table.Row(job + ", right", kEdits, CheckAfterEdit(lab, name, Reference(name)));
    }
}

/// Grades the folder "work" once, which fills the cache with all that does not depend on a student.
void WarmUp(const Comparison& table) {
    for (const Contender& contender : table.contenders()) {
        if (fs::exists(contender.folder / "work")) continue;
        contender.folder.Write(FullSubmission("work"));
        Measure({contender.program, "grade", "work"}, contender.setting);
    }
}

void GradeWithoutCache(const Comparison& table) {
    WarmUp(table);
    table.Row("grade --no-cache", 5, [](const Contender& contender) {
        return Measure({contender.program, "grade", "work", "--no-cache"}, contender.setting);
    });
}

void Grading(const Comparison& table) {
    table.Row("the usual grader", 3, [](const Contender& /*contender*/) {
        const Folder copy(FullSubmission("work"));
        fs::copy(Sources() / "tests/benchmarks/grader/baseline", copy.path());
        const Measured measured =
            Measure({"ninja", "-j", std::to_string(AvailableCores())}, {copy.path()});
        ReadFile(copy / "pages/index.html");  // This throws unless it got that far.
        return measured;
    });
    GradeWithoutCache(table);
    table.Row("grade again", 9, [](const Contender& contender) {
        return Measure({contender.program, "grade", "work"}, contender.setting);
    });
    for (const unsigned jobs : {AvailableCores(), 1U}) {
        table.Row(Format("grade --jobs {}, first run on a machine", jobs), 1,
                  [&](const Contender& contender) {
                      const Folder cache;
                      return MeasureWithMemory(
                          {contender.program, "grade", "work", "--jobs", std::to_string(jobs)},
                          {contender.folder.path(), {{"BITLAB_CACHE", cache.path()}}});
                  });
    }
}

void Class(const Comparison& table, int size, const std::vector<std::string>& names) {
    WarmUp(table);
    const int rounds = size < 10 ? 3 : 1;
    table.Row(Format("class of {}, {} of 6 exercises, per student", size, names.size()), rounds,
              [&](const Contender& contender) {
                  const Folder folder;
                  for (int i = 0; i < size; ++i)
                      folder.Write(FullSubmission(Format("class/student{}", i), names));
                  const Measured all = MeasureWithMemory(
                      {contender.program, "class", folder / "class", "--out", folder / "marks"},
                      contender.setting);
                  return Measured{all.seconds / size, all.cpu_seconds / size, all.megabytes};
              });
}

/// A mixed submission, graded 20 times: 10 of them with every core busy.
void Fairness(const Contender& own) {
    Files files = FullSubmission("mixed");
    files["mixed/div2/div2.hpp"] =
        "int Div2(int x, unsigned n) { return x < 0 ? -(-x >> n) : x >> n; }";
    files["mixed/power2/power2.hpp"] =
        "unsigned Power2(unsigned n) { for (volatile int i = 0; i < 1000; i = i + 1) {} return "
        "1U << n; }";
    files["mixed/numb_of_1/numb_of_1.hpp"] =
        "int NumbOf_1(int n) { int c = 0; for (; n; n >>= 1) c += n & 1; return c; }";
    own.folder.Write(files);
    std::map<double, int> scores;
    std::list<Child> busy;
    for (int run = 0; run < 20; ++run) {
        while (run >= 10 && busy.size() < AvailableCores())
            busy.emplace_back(std::vector<std::string>{"sha256sum", "/dev/zero"});
        ++scores[Grade(own.folder / "mixed", {"--no-cache"}, own.setting).score];
    }
    for (const auto& [score, runs] : scores)
        std::cout << Format("score {} in {} of 20 runs\n", score, runs);
}

void Run(const Comparison& table, const std::string& part) {
    if (part == "check") return Check(table);
    if (part == "no-cache") return GradeWithoutCache(table);
    if (part == "handout" || part == "light") return Handout(table, part);
    if (part == "grade") return Grading(table);
    if (part == "fairness") return Fairness(table.contenders().front());
    const std::size_t colon = part.find(':');
    const long long size = ParseInteger(part.substr(0, colon)).value_or(0);
    if (size <= 0) {
        throw std::runtime_error(
            "give check, no-cache, handout, light, grade, fairness or the size of a class, not " +
            part);
    }
    Class(table, static_cast<int>(size),
          colon == std::string::npos ? kSix : std::vector{part.substr(colon + 1)});
}

}  // namespace
}  // namespace bitlab::test

int main(int argc, char** argv) try {
    std::vector<std::string> parts(argv + 1, argv + argc);
    std::vector programs = {bitlab::test::Program()};
    if (parts.size() >= 2 && parts[0] == "--beside") {
        programs.emplace_back(parts[1]);
        parts.erase(parts.begin(), parts.begin() + 2);
    }
    if (parts.empty()) parts = {"check", "no-cache", "4"};
    const bitlab::test::Comparison table(programs);
    for (const std::string& part : parts) bitlab::test::Run(table, part);
} catch (const std::exception& error) {
    std::fprintf(stderr, "grader_benchmark: %s\n", error.what());
    return 2;
}
