#include "comparison.hpp"

#include <fmt/format.h>

#include <algorithm>

namespace bitlab::test {

Comparison::Comparison(const std::vector<fs::path>& programs)
    : contenders_(programs.begin(), programs.end()) {
    fmt::print("{:<48}{:>9}{:>8}{:>6}", "", "seconds", "CPU s", "MB");
    if (programs.size() > 1)
        fmt::print("{:>9}{:>8}{:>6}{:>9}{:>8}", "beside", "CPU s", "MB", "ratio", "of CPU");
    fmt::print("\n");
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

    fmt::print("{:<48}", job);
    std::vector<Measured> medians;
    for (const Contender& contender : contenders_) {
        const Measured& median = medians.emplace_back(Median(runs[&contender]));
        fmt::print("{:9.2f}{:8.2f}{:>6}", median.seconds, median.cpu_seconds,
                   median.megabytes > 0 ? fmt::format("{:.0f}", median.megabytes) : "");
    }
    if (medians.size() > 1) {
        fmt::print("{:9.2f}{:8.2f}", medians[0].seconds / medians[1].seconds,
                   medians[0].cpu_seconds / medians[1].cpu_seconds);
    }
    fmt::print("\n");
    std::fflush(stdout);
}

}  // namespace bitlab::test
