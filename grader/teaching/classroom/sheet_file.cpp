#include "classroom/sheet_file.hpp"

#include <algorithm>

#include "support/decode.hpp"
#include "support/error.hpp"
#include "support/text.hpp"

namespace bitlab {

SheetFile::SheetFile(const fs::path& path, const std::string& what) {
    constexpr std::size_t kMostMegabytes = 32;
    const std::string bytes = ReadGivenFile(path, what, kMostMegabytes);
    if (bytes.starts_with("PK\3\4") || bytes.starts_with("\xD0\xCF\x11\xE0")) {
        throw UserError(path.string() + " is a workbook or an archive. Give the " + what +
                        " as a CSV file.");
    }
    const Decoded decoded = Decode(bytes);
    is_legacy_ = decoded.guessed;
    is_marked_ = bytes.starts_with(kByteOrderMark) || !(is_legacy_ || decoded.encoding == "UTF-8");
    text_ = is_legacy_ ? bytes : decoded.text;
    constexpr std::ptrdiff_t kMostCells = 2'000'000;
    const auto ends_cell = [](char c) {
        return c == ',' || c == ';' || c == '\t' || c == '\n' || c == '\r';
    };
    if (std::ranges::count_if(text_, ends_cell) > kMostCells) {
        throw UserError(
            Format("the {} {} is over the limit of {} separators and line ends. Check that it "
                   "is the right file.",
                   what, path.string(), kMostCells));
    }
}

bool SheetFile::FindHeadings(const std::function<bool(const Sheet&, std::size_t)>& accepts) const {
    constexpr std::size_t kMostTitleLines = 20;
    constexpr std::size_t kMostColumns = 16'384;  // No spreadsheet has more.
    for (const char separator : {',', ';', '\t'}) {
        const Sheet sheet(text_, separator);
        for (std::size_t row = 0; row < std::min(sheet.Rows(), kMostTitleLines); ++row) {
            if (sheet.Columns(row) <= kMostColumns && accepts(sheet, row)) return true;
        }
    }
    return false;
}

}  // namespace bitlab
