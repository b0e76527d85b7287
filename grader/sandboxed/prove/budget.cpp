#include "prove/budget.hpp"

namespace bitlab::prove {
namespace {

constexpr std::uint64_t kMostSteps = 3'000'000;
constexpr int kMostNodesMade = 800'000;

std::uint64_t steps_left = 0;
long most_nodes_made = 0;

/// A small table starts quickly, and most proofs never outgrow it.
constexpr int kFirstNodes = 100'000;
constexpr int kNodesForEachCacheEntry = 4;

/// BuDDy calls this whenever its table is full, so even a single operation cannot run away.
void OnFullTable(int is_before, bddGbcStat* /*table*/) {
    bddStat totals{};
    bdd_stats(totals);
    if (is_before != 0 && totals.produced > most_nodes_made)
        throw Doubt{Obstacle::kTooLarge, bddtrue};
}

}  // namespace

void Grant(unsigned budgets) {
    steps_left += budgets * kMostSteps;
    most_nodes_made += long{budgets} * kMostNodesMade;
}

void StartDiagrams(int variables) {
    bdd_init(kFirstNodes, kFirstNodes / kNodesForEachCacheEntry);
    bdd_setcacheratio(kNodesForEachCacheEntry);
    bdd_setmaxincrease(kMostNodesMade / 2);
    bdd_setminfreenodes(50);
    bdd_gbc_hook(OnFullTable);
    bdd_setvarnum(variables);
}

void Spend(std::uint64_t steps, const Inputs& running) {
    if (steps > steps_left) throw Doubt{Obstacle::kTooManySteps, running};
    steps_left -= steps;
}

}  // namespace bitlab::prove
