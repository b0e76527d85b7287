#include "trace/recording.hpp"

#include <algorithm>
#include <cstdint>
#include <map>
#include <sstream>

#include "suite/show.hpp"
#include "support/text.hpp"
#include "worker/trace.hpp"

namespace bitlab {
namespace {

struct Integer {
    int width = 0;
    bool is_signed = false;
    std::uint64_t bits = 0;

    /// Returns the value with its sign in all higher bits, as a conversion would.
    std::uint64_t Extended() const {
        const int spare = 64 - width;
        return is_signed
                   ? static_cast<std::uint64_t>(static_cast<std::int64_t>(bits << spare) >> spare)
                   : bits << spare >> spare;
    }

    std::string Decimal() const {
        return is_signed ? std::to_string(static_cast<std::int64_t>(Extended()))
                         : std::to_string(Extended());
    }

    Value Shown(bool as_set) const {
        if (width == 1) return {bits != 0 ? "true" : "false"};
        if (width == 32 && as_set) return SetValue(static_cast<Word>(bits));
        Value value{Decimal()};
        for (int i = width; i-- > 0;) value.bits += (bits >> i & 1U) != 0 ? '1' : '0';
        return value;
    }
};

class Recorder {
public:
    Recorder(const std::vector<Site>& sites, const Staged& staged, bool shows_sets)
        : sites_(sites), staged_(staged), shows_sets_(shows_sets) {}

    void Read(const std::string& line) {
        std::istringstream fields(line);
        char event = 0;
        std::size_t number = 0;
        fields >> event >> number;
        recording.is_cut |= event == bitlab_trace::kFull;
        if (!fields || number >= sites_.size()) return;
        const Site& site = sites_[number];
        if (event == bitlab_trace::kBegin) begun_.push_back(&site);
        if (event == bitlab_trace::kValue || event == bitlab_trace::kPrinted) {
            // An exception may have left steps that will never end.
            begun_.erase(std::find(begun_.rbegin(), begun_.rend(), &site).base(), begun_.end());
            if (!begun_.empty()) begun_.pop_back();
        }
        if (event == bitlab_trace::kValue) AddValue(site, fields);
        if (event == bitlab_trace::kPrinted) AddPrinted(site, fields);
        if (event == bitlab_trace::kEnterLoop) {
            turns_.push_back({recording.loops.size(), 0});
            recording.loops.push_back(0);
        }
        if (event == bitlab_trace::kTurn && !turns_.empty()) StartTurn();
        if (event == bitlab_trace::kLeaveLoop && !turns_.empty()) turns_.pop_back();
    }

    /// Ends at the step that had begun and never gave a value, if there is one.
    void EndAtFailingStep(Failure::Kind kind) {
        if (begun_.empty()) return;
        Add(*begun_.back(), false, {ReplaceAll(KindName(kind), "_", " ")});
    }

    /// Ends with the last whole turn of the loop that has made the most, and says what stays the
    /// same in it.
    void EndInEndlessLoop() {
        if (turns_.empty()) return;
        const auto longest = std::ranges::max_element(turns_, {}, &Recording::Turn::number);
        const auto depth = static_cast<std::size_t>(longest - turns_.begin());
        const auto turn_of = [&](const Recording::Row& row) {
            return row.turns.size() > depth && row.turns[depth].loop == longest->loop
                       ? row.turns[depth].number
                       : 0;
        };
        if (longest->number < 8) return;
        const std::size_t last = recording.loops[longest->loop] = longest->number - 1;
        std::erase_if(recording.rows, [&](const auto& row) { return turn_of(row) > last; });
        std::map<const Site*, std::set<std::string>> late_values;
        for (const Recording::Row& row : recording.rows) {
            if (turn_of(row) > last / 2) late_values[row.site].insert(row.step.value);
        }
        for (Recording::Row& row : recording.rows) {
            const bool matters = row.site->Has(Site::kAssigns) || row.site->Has(Site::kInLoopHead);
            if (turn_of(row) == last && matters && late_values[row.site].size() == 1)
                row.step.note = "This stays " + row.step.value + ", turn after turn.";
        }
    }

    Recording recording;

private:
    /// The steps of a loop's head, such as ++i and i < 32, belong to the turn that they lead to.
    void StartTurn() {
        Recording::Turn& turn = turns_.back();
        recording.loops[turn.loop] = ++turn.number;
        for (auto row = recording.rows.rbegin(); row != recording.rows.rend(); ++row) {
            if (!row->site->Has(Site::kInLoopHead) || row->turns.empty() ||
                row->turns.back().loop != turn.loop ||
                row.base() - recording.rows.begin() <= rows_before_turn_)
                break;
            row->turns.back() = turn;
        }
        rows_before_turn_ = std::ssize(recording.rows);
    }

    void Add(const Site& site, bool is_labelled, const Value& value, std::string note = "") {
        const StagedFile& file = staged_.files[site.file];
        const std::size_t begin = is_labelled ? site.label_begin : site.begin;
        const std::size_t end = is_labelled ? site.label_end : site.end;
        std::string expression;
        for (const std::string& line :
             Split(file.compiled.substr(begin, std::min<std::size_t>(end - begin, 400)), '\n'))
            expression += (expression.empty() ? "" : " ") +
                          std::string(Trim(line.substr(0, line.find("//"))));
        auto [line, is_new] = lines_.try_emplace(&site);
        if (is_new)
            line->second =
                1 + static_cast<int>(std::ranges::count(file.compiled.substr(0, site.begin), '\n'));
        recording.rows.push_back(
            {{.line = line->second,
              .expression = PrintableLine(ReplaceAll(expression, "\t", " "), 120),
              .value = value.text,
              .bits = value.bits,
              .file = file.path,
              .note = std::move(note)},
             &site,
             turns_});
        // Deep recursion inside loops would make every row long.
        recording.rows.back().turns.resize(std::min<std::size_t>(turns_.size(), 16));
    }

    void AddValue(const Site& site, std::istream& fields) {
        Integer value;
        fields >> value.width >> value.is_signed >> value.bits;
        if (!fields || value.width < 1 || value.width > 64) return;
        if (site.Has(Site::kAddsOneAfter)) ++value.bits;
        if (site.Has(Site::kTakesOneAfter)) --value.bits;
        const bool as_set = shows_sets_ && site.Has(Site::kMask);
        const Integer converted =
            site.to_width == 0 ? value : Integer{site.to_width, site.to_signed, value.Extended()};
        // A set has the same elements whether its code is signed or not.
        const bool is_same =
            converted.Decimal() == value.Decimal() || (as_set && value.width == converted.width);
        const bool is_assigned = site.Has(Site::kAssigns) && site.label_begin != site.begin;
        if (is_same) {
            const char* note = site.Has(Site::kDiscarded)
                                   ? "This value is not stored, so no variable changes."
                                   : "";
            if (!site.Has(Site::kOnlyIfConverted))
                Add(site, true, (is_assigned ? converted : value).Shown(as_set), note);
            return;
        }
        if (!site.Has(Site::kOnlyIfConverted) && !site.Has(Site::kRead))
            Add(site, false, value.Shown(as_set));
        const std::string why =
            site.Has(Site::kOperand) && !site.to_signed
                ? "because the other operand is unsigned"
                : "to fit the type " + PrintableLine(ReplaceAll(site.to_name, "const ", ""), 30);
        Add(site, true, converted.Shown(as_set),
            Format("{} becomes {}, {}.", value.Decimal(), converted.Decimal(), why));
    }

    void AddPrinted(const Site& site, std::istream& fields) {
        Answer bytes;
        for (Word byte = 0; fields >> byte;) bytes.push_back(byte);
        if (bytes.empty()) return;
        Add(site, false, {"prints " + TextDifference({}, bytes, bytes).got.text});
        recording.rows.back().printed = bytes.size();
    }

    const std::vector<Site>& sites_;
    const Staged& staged_;
    bool shows_sets_;
    std::vector<const Site*> begun_;
    std::vector<Recording::Turn> turns_;
    std::ptrdiff_t rows_before_turn_ = 0;
    std::map<const Site*, int> lines_;
};

}  // namespace

Recording ReadRecording(const std::string& log, const std::vector<Site>& sites,
                        const Staged& staged, bool shows_sets,
                        std::optional<Failure::Kind> failure) {
    Recorder recorder(sites, staged, shows_sets);
    for (const std::string& line : Split(log, '\n')) recorder.Read(line);
    if (failure && NeverEnds(*failure)) {
        recorder.EndInEndlessLoop();
    } else if (failure && !recorder.recording.is_cut) {
        recorder.EndAtFailingStep(*failure);
    }
    return std::move(recorder.recording);
}

}  // namespace bitlab
