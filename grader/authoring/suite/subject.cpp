#include "suite/subject.hpp"

namespace bitlab {

std::vector<Records> InBatches(const Records& calls) {
    std::vector<Records> batches;
    for (std::size_t i = 0; i < calls.size(); ++i) {
        if (batches.empty() || IsFullBatch(batches.back())) batches.emplace_back();
        batches.back().Add(calls[i]);
    }
    return batches;
}

Replies Subject::Ask(const Records& calls) {
    Replies all;
    for (const Records& batch : InBatches(calls)) {
        Submit(batch);
        Replies replies = Collect();
        all.answers.Append(replies.answers);
        all.error = std::move(replies.error);
        if (all.error) break;
    }
    return all;
}

void InProcess::Submit(const Records& calls) {
    replies_ = {};
    for (std::size_t i = 0; i < calls.size(); ++i) replies_.answers.Add(answer_(calls[i]));
}

}  // namespace bitlab
