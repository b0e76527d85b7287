#include "prove/budget.hpp"

namespace bitlab::prove {
namespace {

constexpr std::uint64_t kMostSteps = 4'000'000;
constexpr long kMostNodesMade = 4'000'000;

/// A small table starts quickly, and most proofs never outgrow it.
constexpr int kFirstNodes = 100'000;
constexpr int kNodesForEachCacheEntry = 8;

/// BuDDy calls this whenever its table is full, so even a single operation cannot run away.
void OnFullTable(int is_before, bddGbcStat* /*table*/) {
    bddStat totals{};
    bdd_stats(totals);
    if (is_before != 0 && totals.produced > kMostNodesMade)
        throw Doubt{Obstacle::kTooLarge, bddtrue};
}

}  // namespace

void StartDiagrams(int variables) {
    bdd_init(kFirstNodes, kFirstNodes / kNodesForEachCacheEntry);
    bdd_setcacheratio(kNodesForEachCacheEntry);
    bdd_setmaxincrease(kMostNodesMade);
    bdd_setminfreenodes(50);
    bdd_gbc_hook(OnFullTable);
    bdd_setvarnum(variables);
}

void Spend(std::uint64_t steps, const Inputs& running) {
    static std::uint64_t spent = 0;
    if (steps > kMostSteps || (spent += steps) > kMostSteps)
        throw Doubt{Obstacle::kTooManySteps, running};
}

}  // namespace bitlab::prove
