#include "comparison.hpp"

#include <algorithm>
#include <cmath>
#include <cstdio>

#include "support/text.hpp"

namespace bitlab::test {

Comparison::Comparison(const std::vector<fs::path>& programs)
    : contenders_(programs.begin(), programs.end()) {
    std::printf("%-48s%9s%8s%6s", "", "seconds", "CPU s", "MB");
    if (programs.size() > 1)
        std::printf("%9s%8s%6s%9s%8s", "beside", "CPU s", "MB", "ratio", "of CPU");
    std::printf("\n");
}

void Comparison::Row(const std::string& job, int rounds,
                     const std::function<Measured(const Contender&)>& run) const {
    std::map<const Contender*, std::vector<Measured>> runs;
    std::vector<const Contender*> order;
    for (const Contender& contender : contenders_) order.push_back(&contender);
    for (int round = 0; round < rounds; ++round) {
        for (const Contender* contender : order) runs[contender].push_back(run(*contender));
        std::ranges::reverse(order);
    }

    std::printf("%-48s", job.c_str());
    std::vector<Measured> medians;
    for (const Contender& contender : contenders_) {
        const Measured& median = medians.emplace_back(Median(runs[&contender]));
        std::printf(
            "%9.2f%8.2f%6s", median.seconds, median.cpu_seconds,
            median.megabytes > 0 ? Format("{}", std::lround(median.megabytes)).c_str() : "");
    }
    if (medians.size() > 1) {
        std::printf("%9.2f%8.2f", medians[0].seconds / medians[1].seconds,
                    medians[0].cpu_seconds / medians[1].cpu_seconds);
    }
    std::printf("\n");
    std::fflush(stdout);
}

}  // namespace bitlab::test
