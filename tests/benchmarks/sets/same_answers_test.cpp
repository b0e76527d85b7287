// A comparison of speed means something only if the compared sets do the same work.
#include <gtest/gtest.h>

#include <set>
#include <vector>

#include "workloads.hpp"

namespace {

/// The result of every measured operation on the benchmark's sets, as one list of numbers.
template <class Set>
std::vector<unsigned> Answers(unsigned m) {
    std::vector<unsigned> answers;
    const auto record = [&](const Set& set) {
        answers.push_back(SizeOf(set));
        for (unsigned k = 1; k <= m; ++k) answers.push_back(set.in(k));
    };
    const std::vector<Set> sets = RandomSets<Set>(m, 4);
    for (const Set& a : sets) {
        for (const Set& b : sets) {
            for (const Set& result : {a + b, a * b, a - b}) {
                record(result);
                answers.insert(answers.end(), {a <= result, result <= a, a == result, a != result});
            }
        }
        for (const unsigned k : {1U, 17U, m}) {
            record(a + k);
            record(a - k);
            Set changed = a;
            Insert(changed, k);
            record(changed);
            Remove(changed, k);
            record(changed);
        }
    }
    return answers;
}

template <class Set>
Grid Solved(Grid cells, unsigned n) {
    EXPECT_TRUE(GridSolver<Set>(SudokuGroups(n), n * n).Solve(cells));
    return cells;
}

void ExpectCompletes(const Grid& cells, const Grid& puzzle, unsigned n) {
    for (unsigned cell = 0; cell < puzzle.size(); ++cell) {
        EXPECT_TRUE(puzzle[cell] == 0 || puzzle[cell] == cells[cell]) << "cell " << cell;
    }
    std::set<unsigned> all;
    for (unsigned value = 1; value <= n * n; ++value) all.insert(value);
    for (const CellGroup& group : SudokuGroups(n)) {
        std::set<unsigned> values;
        for (const unsigned cell : group) values.insert(cells[cell]);
        EXPECT_EQ(values, all);
    }
}

}  // namespace

TEST(ComparedSets, AgreeUpTo32) {
    const std::vector<unsigned> expected = Answers<TreeSet>(32);
    EXPECT_EQ(Answers<Set_N>(32), expected);
    EXPECT_EQ(Answers<WideSet<32>>(32), expected);
    EXPECT_EQ(Answers<BitsetSet<32>>(32), expected);
    EXPECT_EQ(Answers<BoolVectorSet<32>>(32), expected);
}

TEST(ComparedSets, AgreeUpTo1000) {
    const std::vector<unsigned> expected = Answers<TreeSet>(1000);
    EXPECT_EQ(Answers<WideSet<1000>>(1000), expected);
    EXPECT_EQ(Answers<BitsetSet<1000>>(1000), expected);
    EXPECT_EQ(Answers<BoolVectorSet<1000>>(1000), expected);
}

TEST(ComparedSets, FindTheSameSudokuSolutions) {
    for (unsigned n = 2; n <= 5; ++n) {
        for (const Grid& puzzle : RandomSudokus(n, 4)) {
            const Grid expected = Solved<Set_N>(puzzle, n);
            ExpectCompletes(expected, puzzle, n);
            EXPECT_EQ(Solved<WideSet<32>>(puzzle, n), expected);
            EXPECT_EQ(Solved<BitsetSet<32>>(puzzle, n), expected);
            EXPECT_EQ(Solved<BoolVectorSet<25>>(puzzle, n), expected);
            EXPECT_EQ(Solved<TreeSet>(puzzle, n), expected);
        }
    }
}

TEST(ComparedSets, CourseSetsTakeNoSpareWord) {
    EXPECT_EQ(sizeof(Set_N), 4U);
    EXPECT_EQ(sizeof(WideSet<32>), 4U);
    EXPECT_EQ(sizeof(WideSet<33>), 8U);
    EXPECT_EQ(sizeof(WideSet<1000>), 128U);
}
