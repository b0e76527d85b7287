#pragma once

#include <string>
#include <vector>

#include "suite/inputs.hpp"
#include "support/text.hpp"

namespace bitlab::test {

/// Writes a function `int F(int x, unsigned n)` with every integer operator and type, loops, jumps,
/// a table and a helper. About half of these functions have undefined behaviour on some input.
class RandomProgram {
public:
    explicit RandomProgram(std::uint64_t seed) : random_(seed) {}

    std::string Write() {
        // Eight bits of x are spread over a word, so that all inputs can be tried for real.
        std::string code = Format("unsigned a = (x & 15) * {}U ^ (x >> 4) * {}U;\n",
                                  random_.Uniform(), random_.Varied());
        code += "int b = x; long long c = n; short d = a; unsigned char e = a >> 8;\n";
        code += "int t[4] = {x, 1, -1, 7};\n";
        for (int i = 0; i < 4; ++i) code += Statement(2, false);
        // K hides a constant from Clang, whose warning would refuse the whole program.
        return "auto K(auto constant) { return constant; }\n"
               "unsigned H(unsigned& r, int v) { if (v < 0) return r++; r ^= v; return r / 3; }\n"
               "int F(int x, unsigned n) {\n" +
               code + "return a ^ b ^ c ^ c >> 32 ^ d ^ e ^ t[0] ^ t[1] ^ t[2] ^ t[3];\n}";
    }

private:
    std::string OneOf(const std::vector<std::string>& choices) {
        return choices[random_.Below(choices.size())];
    }

    bool IsRisky() { return random_.Below(12) == 0; }

    /// Each draw is a statement of its own, since C++ leaves the order within one open.
    std::string Expression(int depth) {
        if (depth == 0 && random_.Below(4) == 0) {
            return random_.Below(2) == 0 ? Format("K({})", random_.Below(40))
                                         : Format("K({}U)", random_.Varied());
        }
        if (depth == 0) return OneOf({"a", "b", "c", "d", "e", "n", "x"});
        const std::string left = Expression(depth - 1);
        const std::string right =
            Expression(static_cast<int>(random_.Below(static_cast<Word>(depth))));
        const bool is_risky = IsRisky();
        switch (random_.Below(9)) {
            case 0:
            case 1:
                return Format(
                    "({}{} {} {})", is_risky ? "" : "(unsigned)", left,
                    is_risky ? OneOf({"+", "-", "*"}) : OneOf({"+ 0UL +", "- 0U -", "* 1UL *"}),
                    right);
            case 2:
                return Format("({} {} {})", left, OneOf({"&", "|", "^"}), right);
            case 3:
                return Format("({} {} ({} & {}))", left, OneOf({"<<", ">>"}), right,
                              is_risky ? 63 : 31);
            case 4:
                return Format("({} {} (({} & 15) {}))", left, OneOf({"/", "%"}), right,
                              is_risky ? "- 8" : "* 14 - 101");
            case 5:
                return Format("({} {} {})", left,
                              OneOf({"<", "<=", ">", ">=", "==", "!=", "&&", "||"}), right);
            case 6:
                return Format("({}{})",
                              is_risky ? "-"
                                       : OneOf({"~", "!", "(int)", "(short)", "(signed char)",
                                                "(unsigned short)", "(long long)", "(bool)"}),
                              left);
            case 7:
                return Format("({} & 1 ? {} : {})", Expression(0), left, right);
            default:
                return Format("t[{} & {}]", left, is_risky ? 7 : 3);
        }
    }

    std::string Statement(int depth, bool is_in_loop) {
        const std::string value = Expression(2);
        const Word kind = random_.Below(depth == 0 ? 4 : 9);
        if (kind == 0) return Format("t[{} & 3] = {};\n", Expression(0), value);
        if (kind == 1) return Format("{0} int v = {2}; b = H(a, v); {1}\n", "{", "}", value);
        if (kind < 4) return Format("{} = {};\n", OneOf({"a", "b", "c", "d", "e"}), value);
        if (kind == 4) {
            const std::string jump = is_in_loop ? OneOf({"break", "continue"}) : "return b";
            return Format("if (({} & 3) == 0) {};\n", value, jump);
        }
        const std::string first = Statement(depth - 1, is_in_loop || kind >= 7);
        const std::string second = Statement(depth - 1, is_in_loop || kind >= 7);
        if (kind == 5) return "if (" + value + " & 2) {\n" + first + "} else {\n" + second + "}\n";
        if (kind == 6) {
            return "switch (" + value + " & 3) {\ncase 0: " + first + "case 2: " + second +
                   "break;\ndefault: ++e;\n}\n";
        }
        return "for (int i = " + value + " & 3; i > 0; --i) {\n" + first + second + "}\n";
    }

    Random random_;
};

}  // namespace bitlab::test
