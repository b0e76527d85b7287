#include <map>
#include <sstream>

#include "prove/changes.hpp"
#include "prove/random_program.hpp"
#include "prove/variants.hpp"

// A false proof is the worst outcome, so these hold the prover against the real worker. For a
// longer search, set BITLAB_TEST_SEED to one number after another.

namespace bitlab::test {
namespace {

/// Reads a table in the format of bdd_save, and looks up what it says without the prover's code.
class Table {
public:
    explicit Table(const std::string& text) {
        std::istringstream numbers(text);
        int count = 0;
        int variables = 0;
        numbers >> count >> variables;
        for (int ignored = 0; variables-- > 0;) numbers >> ignored;
        for (Node node; count-- > 0 && numbers >> root_ >> node.variable >> node.low >> node.high;)
            nodes_[root_] = node;
    }

    /// From 1 up, the variables are 8 that choose a bit of the answer, 5 of n and 8 of x, each
    /// highest first.
    Word Result(Word x, Word n) const {
        constexpr Word kFirstBitOfResult = 64;
        Word result = 0;
        for (Word place = 0; place < 32; ++place) {
            const Word variables = (kFirstBitOfResult + place) << 13U | n << 8U | (x & 255U);
            int at = root_;
            while (at > 1) {
                const Node& node = nodes_.at(at);
                at = (variables >> (21 - node.variable) & 1U) != 0 ? node.high : node.low;
            }
            result |= static_cast<Word>(at) << place;
        }
        return result;
    }

private:
    struct Node {
        int variable = 0;
        int low = 0;
        int high = 0;
    };
    std::map<int, Node> nodes_;
    int root_ = 0;
};

TEST(AgainstExecution, RandomProgramsHaveTheSameValuesAndFaults) {
    std::vector<std::string> versions;
    for (std::uint64_t i = 0; i < 30; ++i)
        versions.push_back(RandomProgram(1000 * Seed() + i).Write());
    Variants program(versions);
    const Records calls = Pairs(Range(-128, 127), Range(0, 31));
    std::size_t tabulated = 0;
    std::size_t faulty = 0;
    for (Word version = 0; version < versions.size(); ++version) {
        SCOPED_TRACE(versions[version]);
        const RightAnswers answers = program.Tabulate({{{-128, 127}, {0, 31}}}, version);
        const Replies real = program.Run(calls, version);
        faulty += real.error ? 1 : 0;
        if (answers.table.empty()) continue;
        ++tabulated;
        ASSERT_FALSE(real.error) << "the prover has missed a fault";
        const Table table(answers.table);
        for (std::size_t i = version % 7; i < calls.size(); i += 7)
            ASSERT_EQ(table.Result(calls[i][0], calls[i][1]), real.answers[i][0]) << "call " << i;
    }
    EXPECT_GE(tabulated, versions.size() / 4);
    EXPECT_GE(faulty, 1U);
    std::printf("%zu programs agree, and %zu have a fault\n", tabulated, faulty);
}

void ExpectNoFalseFinding(const std::string& file, const Domain& domain, const Records& calls) {
    const std::vector<Sample> samples = ReadSamples(file);
    std::vector<std::string> versions = SomeOneTokenChanges(samples, 16);
    versions.insert(versions.begin(), samples.front().code);
    Variants program(versions);
    const RightAnswers right = program.Tabulate(domain, 0);
    const auto is_wrong = [&](const Records& asked, Word version) {
        return program.Run(asked, version).answers != program.Run(asked, 0).answers;
    };
    std::size_t refuted = 0;
    for (Word version = 1; version < versions.size(); ++version) {
        SCOPED_TRACE(versions[version]);
        const Finding finding = program.Compare(right, domain, version);
        if (finding.doubt.empty()) {
            EXPECT_FALSE(is_wrong(calls, version)) << "a wrong answer is called proved";
        } else if (finding.obstacle == prove::Obstacle::kWrongAnswer) {
            EXPECT_TRUE(is_wrong(Records::Of(finding.call), version));
            ++refuted;
        }
    }
    EXPECT_GE(refuted, 1U);
}

TEST(AgainstExecution, NoChangeOfOneTokenGetsAFalseFinding) {
    const std::vector<Word> edges = EdgeInts(INT_MIN, INT_MAX);
    ExpectNoFalseFinding("dividing.txt", kAnyIntAndCount, Pairs(edges, Range(0, 31)));
    ExpectNoFalseFinding("counting.txt", {{{INT_MIN, INT_MAX}, {0, 0}}}, Pairs(edges, {0}));
}

}  // namespace
}  // namespace bitlab::test
