#include "classroom/roster.hpp"
#include "formats/convert.hpp"
#include "formats/name_encoding.hpp"
#include "formats/rubric.hpp"
#include "intake/locate.hpp"
#include "publish/bundle.hpp"
#include "support/error.hpp"
#include "support/harness.hpp"
#include "support/text.hpp"

namespace bitlab::test {
namespace {

using ::testing::ElementsAre;
using ::testing::ThrowsMessage;

std::string Zipped(const Files& files) {
    const Folder folder;
    WriteBundle(files, folder / "files.zip");
    return ReadFile(folder / "files.zip");
}

Roster RosterAt(const fs::path& path) {
    return ReadRoster(path, LoadCourse({Sources(), {}}));
}

/// The platform, a line for each student with the sources that would be graded, and the leftovers.
std::vector<std::string> Described(const Roster& roster) {
    std::vector<std::string> lines = {roster.platform};
    for (const Submission& submission : roster.submissions) {
        std::string line = submission.student.Label() + (submission.student.late ? " late:" : ":");
        try {
            const Tree work = roster.Load(submission);
            for (const auto& [path, bytes] : work.sources()) {
                line += " " + fs::path(path).filename().string() + "=" + bytes;
            }
        } catch (const UserError&) {
            line += " unreadable";
        }
        lines.push_back(line);
    }
    for (const std::string& name : roster.unassigned) lines.push_back("nobody: " + name);
    return lines;
}

/// Also checks that the download reads the same zipped, unzipped, and unzipped one folder down.
std::vector<std::string> ReadEveryWay(const Files& files) {
    Files wrapped = {{"__MACOSX/Lab 3/._x_1_2_div2.hpp", ""}, {".DS_Store", ""}};
    for (const auto& [path, bytes] : files) wrapped["Lab 3/" + path] = bytes;
    const Folder zips(Files{{"plain.zip", Zipped(files)}, {"wrapped.zip", Zipped(wrapped)}});
    std::vector<std::string> lines = Described(RosterAt(zips / "plain.zip"));
    EXPECT_EQ(Described(RosterAt(zips / "wrapped.zip")), lines);
    EXPECT_EQ(Described(RosterAt(Folder(files).path())), lines);
    EXPECT_EQ(Described(RosterAt(Folder(wrapped).path())), lines);
    return lines;
}

TEST(Roster, ReadsCanvas) {
    EXPECT_THAT(
        ReadEveryWay({{"leeann_11_900_div2.hpp", "old"},
                      {"leeann_11_1001_div2-1.hpp", "new"},
                      {"leeann_11_901_numb_of_1.hpp", "n"},
                      {"leeann_LATE_12_902_2026_1_lab.zip", Zipped({{"lab/div2.hpp", "z"}})},
                      {"иванов_иван_13_903_div2-0a1b2c3d-0a1b-0a1b-0a1b-0a1b2c3d4e5f.hpp", "i"},
                      {"_14_904_div2.hpp", "e"},
                      {"LATE_anon_x7Kp2_905_div2.hpp", "a"},
                      {"roybo_15_link.html", "<a>"},
                      {"roycy_16_906_lab.zip", "cut short"},
                      {"notes.txt", ""}}),
        ElementsAre("Canvas", "14: div2.hpp=e", "anon_x7Kp2 late: div2.hpp=a",
                    "leeann (11): div2.hpp=new numb_of_1.hpp=n", "leeann (12) late: div2.hpp=z",
                    "roybo (15):", "roycy (16): unreadable", "иванов_иван (13): div2.hpp=i",
                    "nobody: notes.txt"));
}

TEST(Roster, EveryFileOfACanvasDownloadCountsUnderTheNameThatTheStudentChose) {
    EXPECT_THAT(
        ReadEveryWay({{"a_11_900_part-1.zip", Zipped({{"div2.hpp", "d"}})},
                      {"a_11_901_part-2.zip", Zipped({{"power2.hpp", "p"}})},
                      {"b_12_902_power-2.hpp", "p"},
                      {"b_12_903_numb_of-1-2.hpp", "n"},
                      {"c_13_904_util-1.hpp", "u"}}),
        ElementsAre("Canvas", "a (11): div2.hpp=d power2.hpp=p",
                    "b (12): numb_of-1.hpp=n power-2.hpp=p", "c (13): util-1.hpp=u util.hpp=u"));
}

TEST(Roster, ACanvasGroupMayBeOrEndInANumber) {
    EXPECT_THAT(ReadEveryWay({{"7_511_900_div2.hpp", "a"},
                              {"lab_1_512_901_div2.hpp", "b"},
                              {"lab_2_LATE_513_902_div2.hpp", "c"},
                              {"lab_3_514_text.html", ""},
                              {"lee_515_903_2026_a.zip", Zipped({{"div2.hpp", "d"}})},
                              {"lee_515_904_2026_b.zip", Zipped({{"power2.hpp", "d"}})},
                              {"year_2026_516_905_div2.hpp", "e"},
                              {"year_2026_516_906_power2.hpp", "e"}}),
                ElementsAre("Canvas", "7 (511): div2.hpp=a", "lab_1 (512): div2.hpp=b",
                            "lab_2 (513) late: div2.hpp=c",
                            "lab_3 (514):", "lee (515): div2.hpp=d power2.hpp=d",
                            "year_2026 (516): div2.hpp=e power2.hpp=e"));
}

TEST(Roster, OfTwoCopiesTheLaterUploadWinsWhereverItLies) {
    const Folder folder(
        Files{{"a_11_900_old.zip", Zipped({{"exercises/div2/div2.hpp", "old"},
                                           {"exercises/div2/div2_test.cpp", "TEST(A, old)"}})},
              {"a_11_901_new.zip", Zipped({{"x/Div2.h", "new"}})},
              {"a_11_902_div2_test.cpp", "TEST(A, new)"}});
    const Roster roster = RosterAt(folder.path());
    const Tree work = roster.Load(roster.submissions.at(0));
    EXPECT_EQ(LocateHeader(work, "div2").path, "new.zip/x/Div2.h");
    EXPECT_EQ(LocateTests(work, "div2", "old.zip/exercises/div2/div2.hpp").path, "div2_test.cpp");
}

TEST(Roster, ReadsMoodle) {
    EXPECT_THAT(ReadEveryWay({{"Ann Lee_21_assignsubmission_file/div2.hpp", "a"},
                              {"Ann Lee_21_assignsubmission_onlinetext/onlinetext.html", ""},
                              {"Ann Lee_22_assignsubmission_file_/div2/div2.hpp", "b"},
                              {". Singh_23_assignsubmission_file_div2.hpp", "c"},
                              {"Default group_assignsubmission_file/div2.hpp", "d"},
                              {"王芳_24_assignsubmission_onlinetext_/onlinetext.html", ""}}),
                ElementsAre("Moodle", ". Singh (23): div2.hpp=c", "Ann Lee (21): div2.hpp=a",
                            "Ann Lee (22): div2.hpp=b", "Default group: div2.hpp=d", "王芳 (24):"));
}

TEST(Roster, ReadsBlackboard) {
    EXPECT_THAT(ReadEveryWay({{"Lab_3_a_lee_attempt_2026-05-18-09-00-00_div2.hpp", "old"},
                              {"Lab_3_a_lee_attempt_2026-05-18-09-00-00_power2.hpp", "old"},
                              {"Lab_3_a_lee_attempt_2026-05-19-08-00-00_div2.hpp", "new"},
                              {"Lab_3_a_lee_attempt_2026-05-19-08-00-00.txt",
                               "Name: Ann Lee (a_lee)\r\nAssignment: Lab_3 (spring)\r\n"},
                              {"Lab_3_b_roy_attempt_2026-05-18-10-00-00_1_2_x.zip",
                               Zipped({{"div2.hpp", "b"}})}}),
                ElementsAre("Blackboard", "Ann Lee (a_lee): div2.hpp=new", "b_roy: div2.hpp=b"));
}

TEST(Roster, ReadsBlackboardInAnyLanguage) {
    EXPECT_THAT(ReadEveryWay({{"Lab_3_s_101_poging_2026-05-18-09-00-00_div2.hpp", "a"},
                              {"Lab_3_s_101_poging_2026-05-18-09-00-00.txt", "Naam: Ann (s_101)"},
                              {"Lab_3_s_102_尝试_2026-05-18-09-00-00_div2.hpp", "b"}}),
                ElementsAre("Blackboard", "Ann (s_101): div2.hpp=a", "s_102: div2.hpp=b"));
}

TEST(Roster, TakesTheLatestCopyOfEachBrightspaceFile) {
    EXPECT_THAT(ReadEveryWay({{"31-7 - Ann Lee-Roy - May 18, 2026 1224 PM/div2.hpp", "noon"},
                              {"31-7 - Ann Lee-Roy - May 18, 2026 105 PM/div2.hpp", "new"},
                              {"31-7 - Ann Lee-Roy - May 18, 2026 1130 AM/div2.hpp", "morning"},
                              {"31-7 - Ann Lee-Roy - May 18, 2026 1130 AM/power2.hpp", "only"},
                              {"32-7 - Bo Roy - 30 April 2026 2359 - div2.hpp", "old"},
                              {"32-7 - Bo Roy - 2 May 2026 0800 - div2.hpp", "new"},
                              {"33-7 - Cy Roy - 1 août 2026 0800/div2.hpp", "new"},
                              {"33-7 - Cy Roy - 9 juin 2026 0800/div2.hpp", "old"},
                              {"34-7 - Di Roy - 9 maja 2026 0800 - lab.zip", "cut short"},
                              {"34-7 - Di Roy - 9 maja 2026 0801 - div2.hpp", "new"},
                              {"index.html", ""}}),
                ElementsAre("Brightspace", "Ann Lee-Roy (31): div2.hpp=new power2.hpp=only",
                            "Bo Roy (32): div2.hpp=new", "Cy Roy (33): div2.hpp=new",
                            "Di Roy (34): div2.hpp=new"));
}

TEST(Roster, NeverGuessesWhichBrightspaceUploadIsTheLatest) {
    EXPECT_THAT(ReadEveryWay({{"31-7 - Ann - 9 Ekim 2026 0800 - div2.hpp", "old"},
                              {"31-7 - Ann - 10 Ekim 2026 0700 - div2.hpp", "new"},
                              {"32-7 - Bo - 9 Ekim 2026 0800 - div2.hpp", "one"},
                              {"32-7 - Bo - 1 Kasım 2026 0800 - div2.hpp", "two"},
                              {"33-7 - Cy - 3.4.2026 0800 - div2.hpp", "d"},
                              {"33-7 - Cy - 3.4.2026 0800 - power2.hpp", "p"},
                              {"34-7 - Di - 3.4.2026 0800 - div2.hpp", "one"},
                              {"34-7 - Di - 4.3.2026 0800 - div2.hpp", "two"}}),
                ElementsAre("Brightspace", "Ann (31): div2.hpp=new", "Bo (32): unreadable",
                            "Cy (33): div2.hpp=d power2.hpp=p", "Di (34): unreadable"));
}

TEST(Roster, ReadsEachOfBrightspacesNamings) {
    for (const char* name : {"31-7 - 2026041 - Ann Lee- 9 March, 2026 1130 AM - numb_of_1.hpp",
                             "31-7 - 2026041 - Ann Lee - 2026-03-09 1130 - numb_of_1.hpp",
                             "31-7 - 2026041_Ann_Lee_Mar 9, 2026 1130 AM_numb_of_1.hpp",
                             "31-7 - 2026041_Ann_Lee_9_March_2026_1130_AM_numb_of_1.hpp",
                             "31-7 - 2026041_Ann_Lee_2026-03-09 1130_numb_of_1.hpp"}) {
        const Folder folder(Files{{name, "a"}});
        const Roster roster = RosterAt(folder.path());
        EXPECT_THAT(Described(roster), ElementsAre("Brightspace", "Ann Lee (31): numb_of_1.hpp=a"))
            << name;
        EXPECT_EQ(roster.submissions.at(0).student.number, "2026041");
    }
}

TEST(WrittenTime, SortsAcrossClocksAndLanguages) {
    long long earlier = 0;
    for (const char* written :
         {"Dec 31, 2025 1159 PM", "1 janv. 2026 1205 a.m.", "2026年1月1日 上午 905",
          "1. Jänner 2026 1200", "2026-01-01 12.00.30", "Jan 1, 2026 100 PM",
          "2026年1月1日 下午 905", "2 de enero de 2026 800", "9 mrt 2026 0800",
          "10 juil. 2026 0800"}) {
        const WrittenTime time = ReadTime(written);
        EXPECT_GT(time.order, earlier) << written;
        earlier = time.order;
        EXPECT_EQ(time.unread, "") << written;
    }
}

TEST(Roster, ReadsGradescope) {
    const std::string index = R"(---
submission_1:
  :submitters:
  - {":name": Ann Lee, ":sid": '041', ":email": ann@example.edu}
  :created_at: 2026-05-19 08:00:00.000000000 Z
submission_2:
  :submitters:
  - :name: Ann Lee
    :sid: '041'
    :email: ann@example.edu
  - :name: Bo Roy
    :sid:
    :email: bo@example.edu
  :created_at: 2026-05-18 08:00:00.000000000 Z
submission_3:
  :submitters:
  - :name: Cy Roy
    :sid: '043'
)";
    EXPECT_THAT(ReadEveryWay({{"submission_metadata.yml", index},
                              {"submission_1/div2.hpp", "new"},
                              {"submission_2/div2.hpp", "pair"},
                              {"submission_4/div2.hpp", ""}}),
                ElementsAre("Gradescope", "Ann Lee (041): div2.hpp=new",
                            "Bo Roy (bo@example.edu): div2.hpp=pair", "Cy Roy (043): unreadable",
                            "nobody: submission_4/"));
}

TEST(Roster, ReadsFoldersClonesAndArchives) {
    EXPECT_THAT(ReadEveryWay({{"ann/div2.hpp", "folder"},
                              {"ann.zip", Zipped({{"div2.hpp", "zip"}})},
                              {"bo/exercises/div2/div2.hpp", "clone"},
                              {"bo/grader/course.yaml", ""},
                              {"bo/grader/main.cpp", ""},
                              {"bo/.git/x.hpp", ""},
                              {"cy_2026_1_lab.zip", Zipped({{"div2.hpp", "c"}})},
                              {"di.unfetched", "no such repository"},
                              {"div2.hpp", "whose?"}}),
                ElementsAre("a folder per student", "ann: div2.hpp=folder", "ann.zip: div2.hpp=zip",
                            "bo: div2.hpp=clone", "cy_2026_1_lab: div2.hpp=c", "di: unreadable",
                            "nobody: div2.hpp"));
}

TEST(Roster, AClassOfOneIsNotTakenForAWrapper) {
    const Folder one(Files{{"ann/div2/div2.hpp", "a"}, {"ann/power2/power2.hpp", "b"}});
    EXPECT_THAT(Described(RosterAt(one.path())),
                ElementsAre("a folder per student", "ann: div2.hpp=a power2.hpp=b"));
    EXPECT_THAT([&] { RosterAt(one / "ann"); },
                ThrowsMessage<UserError>(HasSubstr("bitlab grade")));
}

TEST(Roster, OpensADownloadThatLiesAloneInAFolder) {
    const Folder folder(Files{{"submissions.zip", Zipped({{"leeann_11_900_div2.hpp", "a"}})}});
    EXPECT_THAT(Described(RosterAt(folder.path())),
                ElementsAre("Canvas", "leeann (11): div2.hpp=a"));
}

TEST(Roster, GivesEveryoneAFolderOfTheirOwnOnAnyFileSystem) {
    const Folder folder(Files{{"Ann/a", ""},
                              {"ann/a", ""},
                              {"a:b/a", ""},
                              {"a?b/a", ""},
                              {"-rf/a", ""},
                              {"two\nlines./a", ""},
                              {"Jos\xE9/a", ""}});
    std::vector<std::string> names;
    const Roster roster = RosterAt(folder.path());
    for (const auto& each : roster.submissions) names.push_back(each.student.folder);
    EXPECT_THAT(names, ElementsAre("_-rf", "a_b", "a_b_2", "Ann", "ann_2", "José", "two_nlines_"));
}

TEST(Roster, KeepsStudentsApartWhoseNamesAreInALegacyCodePage) {
    const auto roster = [](const std::vector<std::string>& names, const std::string& encoding,
                           const std::string& separator) {
        // Our own zips have names in UTF-8, so the bytes take the place of as many plain letters.
        Files files;
        std::map<std::string, std::string> stored;
        for (const std::string& name : names) {
            const std::string path =
                Convert(name, "UTF-8", encoding).value() + separator + "div2.hpp";
            const std::string plain(path.size(), static_cast<char>('A' + files.size()));
            files[plain] = "x";
            stored[plain] = path;
        }
        std::string zip = Zipped(files);
        for (const auto& [plain, path] : stored) zip = ReplaceAll(zip, plain, path);
        return RosterAt(Folder(Files{{"class.zip", zip}}) / "class.zip");
    };
    for (const auto& [encoding, names] :
         std::map<std::string, std::vector<std::string>>{{"CP437", {"José", "Müller", "Möller"}},
                                                         {"CP1252", {"José", "Müller"}},
                                                         {"CP850", {"Bjørn", "Müller"}},
                                                         {"CP866", {"Иванов", "Петров"}},
                                                         {"CP1251", {"Иванов", "Петров"}},
                                                         {"BIG5", {"功一", "功二"}},
                                                         {"CP932", {"能登", "能代"}},
                                                         {"GB2312", {"谢伟", "张伟", "王芳"}},
                                                         {"EUC-KR", {"김민수", "이영희"}}}) {
        for (const char* separator : {"/", "\\"}) {
            std::vector<std::string> found;
            for (const Submission& each : roster(names, encoding, separator).submissions) {
                found.push_back(each.student.name);
                EXPECT_THAT(each.note, HasSubstr("read as " + encoding + ", which is a guess"));
            }
            EXPECT_THAT(found, testing::UnorderedElementsAreArray(names)) << encoding;
        }
    }
    EXPECT_EQ(DecodeName("Ünal", GuessEncoding({"J\xFCrgen"}, kZipEncoding)), "Ünal");
    // Whatever the guess, a backslash that may be inside a letter does not split a name.
    EXPECT_EQ(roster({"Zoë\\a", "Zoë\\b", "Cy"}, "ISO-8859-1", "/").submissions.size(), 3U);
}

TEST(Roster, NamesWhatIsWrongWithADownload) {
    const Folder folder(
        Files{{"cut.zip", "PK"}, {"none/a.txt", ""}, {"export/submission_metadata.yml", "a: [b"}});
    const auto refused = [](const char* words) {
        return ThrowsMessage<UserError>(HasSubstr(words));
    };
    EXPECT_THAT([&] { RosterAt(folder / "absent"); }, refused("there is no file or folder"));
    EXPECT_THAT([&] { RosterAt(folder / "cut.zip"); }, refused("cannot open the archive"));
    EXPECT_THAT([&] { RosterAt(folder / "none"); }, refused("found no submissions"));
    EXPECT_THAT([&] { RosterAt(folder / "export"); }, refused("is damaged"));
}

}  // namespace
}  // namespace bitlab::test
