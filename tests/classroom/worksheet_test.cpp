// Moodle's grading worksheet, with a download from Moodle.

#include "classroom/filling.hpp"
#include "classroom/moodle_status.hpp"

namespace bitlab::test {
namespace {

/// Participants 1, 2 and so on, each with the next of `teams`.
std::string TeamWorksheet(const std::vector<std::string>& teams) {
    std::string sheet = "Identifiant,Nom complet,Statut,Groupe,Note,Note maximale,Modifiable\n";
    const std::vector<std::string> names = {"Ann Lee", "Bo Roy", "Cy Oak", "Di Elm"};
    for (std::size_t i = 0; i < teams.size(); ++i) {
        sheet += "Participant" + std::to_string(i + 1) + "," + names.at(i) + ",Remis," + teams[i] +
                 ",$,100,Oui\n";
    }
    return sheet;
}

TEST(Worksheet, IsFilledInAnyLanguage) {
    for (const std::string& sheet :
         {kUtf8Mark + "Identifier,\"Full name\",Status,Grade,\"Maximum Grade\"\n"
                      "\"Participant 11\",\"Ann Lee\",Submitted,$,100.00\n"
                      "\"Participant 12\",\"Ann Lee\",\"No submission\",,100.00\n",
          std::string("ID,Name,Matrikelnummer,Status,Bewertung,Bestwertung,Änderbar\n"
                      "Teilnehmer/in11,Ann Lee,41,Abgegeben,$,100.00,Ja\n"
                      "Teilnehmer/in12,bo@x.org Roy,42,Offen,,100.00,Ja\n"),
          std::string(
              "Maximum Grade,Grade,Full name,Identifier\n100,$,Ann Lee,Participant 11\n")}) {
        EXPECT_THAT(Reviews(ExpectGrades(sheet, kMoodle, {{"Ann Lee", "11"}}, {"82.5"})),
                    IsEmpty());
    }
}

TEST(Worksheet, ThreeDecimalsAreDecimalsAndRoundingNeverPassesTheMaximum) {
    const std::string sheet = "Identifier;Full name;Grade;Maximum grade\nParticipant 11;Ann;$;";
    ExpectGrades(sheet + "20,000", kMoodle, {{"Ann", "11"}}, {"16,5"});
    EXPECT_EQ(
        FilledWith(With(sheet) + "6.667", kMoodle, {{{"Ann", "11"}, 0, Mark::kGraded, "", 100}})
            .bytes,
        With(sheet, {"6.667"}) + "6.667");
}

TEST(Worksheet, ATeamIsFoundByItsNameAndNeverByItsNumber) {
    ExpectGrades(TeamWorksheet({"Bleu", "Bleu", "Rouge"}), kMoodle, {{"Bleu", "3"}},
                 {"82.5", "82.5", ""});
    ExpectGrades(TeamWorksheet({"T 1.2", "T 2.1", "t 1.2"}), kMoodle,
                 {{"T 2.1", "1"}, {"T 1.2", "2"}}, {"72.5", "82.5", ""});
    ExpectGrades(TeamWorksheet({"7", "8"}), kMoodle, {{"8", "1"}}, {"", "82.5"});
    ExpectGrades(TeamWorksheet({"Rouge", "Les Lee"}), kMoodle, {{"Les Lee", "1"}}, {"", "82.5"});
    ExpectGrades(TeamWorksheet({"Bleu", "Par défaut"}), kMoodle, {{"Par défaut", ""}},
                 {"", "82.5"});
}

TEST(Worksheet, TeamNamesAreComparedAsMoodleCleansThem) {
    ExpectGrades(TeamWorksheet({"Lu 9:00 a/b", "R&D", "l'x_y"}), kMoodle,
                 {{"Lu 900 ab", "3"}, {"Ramp;D", "1"}, {"lx y", "2"}}, {"82.5", "72.5", "62.5"});
}

TEST(Worksheet, ATeamInDoubtGetsNoGrade) {
    EXPECT_THAT(Reviews(ExpectGrades(TeamWorksheet({"A:1", "A1", "B"}), kMoodle,
                                     {{"A1", "1"}, {"B", "2"}}, {"", "", "72.5"})),
                ElementsAre(Held(R"("A:1" or "A1")")));
    EXPECT_THAT(
        Reviews(ExpectGrades(TeamWorksheet({"A", "B"}), kMoodle, {{"A", "1"}, {"A", "2"}}, {})),
        ElementsAre(Held("A (2) also matches"), Held("A (1) also matches")));
    EXPECT_THAT(Reviews(ExpectGrades(TeamWorksheet({"Renamed", "B"}), kMoodle, {{"A", "1"}}, {})),
                ElementsAre(Held("has this number for Ann Lee")));
    EXPECT_THAT(Reviews(ExpectGrades(TeamWorksheet({"Renamed", "B"}), kMoodle,
                                     {{"A", "1"}, {"B", "5"}}, {"", "72.5"})),
                ElementsAre(Held("no row")));
}

TEST(Worksheet, ANameNeverStandsInForAParticipantsNumber) {
    const std::string sheet =
        "Identifier,Full name,Grade,Maximum grade\nParticipant 1,Ann Lee,$,100\n"
        "Participant 2,Ann Roy,$,100\nParticipant 3,Cy Oak-Elm,$,100\n";
    EXPECT_THAT(
        Reviews(ExpectGrades(sheet, kMoodle, {{"Ann Lee", "9"}, {"Ann Roy", "1"}, {"Cy Oak", "3"}},
                             {"", "", "62.5"})),
        ElementsAre(Held("no row"), Held("has this number for Ann Lee"),
                    HasSubstr("look: The worksheet has this number for Cy Oak-Elm")));
}

TEST(Worksheet, ARenamedTeamDoesNotFillTheRowOfSomeoneWhoHandedInNothing) {
    const std::string sheet =
        "Identifier,Full name,Status,Grade,Maximum grade\nParticipant 1,Bo Lee,No "
        "submission,$,100\n";
    EXPECT_THAT(Reviews(ExpectGrades(sheet, kMoodle, {{"Team Lee", "1"}}, {})),
                ElementsAre(Held("Bo Lee")));
    EXPECT_THAT(Reviews(ExpectGrades(sheet, kMoodle, {{"Bo Lee", "1"}}, {"82.5"})),
                ElementsAre(HasSubstr("look: Moodle's status")));
}

TEST(Worksheet, ASheetOfLoginsAndTotalsIsNone) {
    for (const std::string login : {"stud1", "Stud01"}) {
        EXPECT_THAT(
            [&] { Filled("Login,Name,Lab,Total,Out of,Letter\n" + login + ",Ann Lee,,41,90,D\n"); },
            testing::Throws<UserError>());
    }
}

TEST(Worksheet, BlindMarkingAndAnOldCodePageStillMatch) {
    ExpectGrades("ID,Status,Bewertung,Bestwertung,Änderbar\nTeilnehmer/in1,Abgegeben,$,100,Ja\n",
                 kMoodle, {{"Teilnehmerin", "1"}}, {"82.5"});
    ExpectGrades(
        "Identifier,Full name,Grade,Maximum grade\nParticipant 1,\xDF\xED \xCB\xE8,$,100\n",
        kMoodle, {{"Ян Ли", "1"}}, {"82.5"});
}

TEST(Worksheet, ListsDraftsLateWorkAndLockedRowsInAnyLanguage) {
    for (const char* sheet :
         {"Identifier,Full name,Status,Grade,Maximum grade,Grade can be changed\n"
          "Participant 1,Ann,Draft (not submitted),$,100,Yes\n"
          "Participant 2,Bo,Submitted for grading - 2 days 1 hour late,$,100,Yes\n"
          "Participant 3,Cy,Submitted for grading - Extension granted until: 3 May 2026,$,100,No\n"
          "Participant 4,Di,Reopened,$,100,Yes\n",
          "ID,Naam,Toestand,Cijfer,Maximum,Werkstroom,Wijzigbaar\n"
          "Deelnemer1,Ann,Concept (niet ingestuurd),$,100,Open,Ja\n"
          "Deelnemer2,Bo,Ingestuurd - 2 dagen te laat,$,100,Open,Ja\n"
          "Deelnemer3,Cy,Ingestuurd - Uitstel tot 3 mei 2026,$,100,Open,Nee\n"
          "Deelnemer4,Di,Heropend,$,100,Open,Ja\n"}) {
        const auto filled =
            ExpectGrades(sheet, kMoodle, {{"Ann", "1"}, {"Bo", "2"}, {"Cy", "3"}, {"Di", "4"}},
                         {"82.5", "72.5", "", "52.5"});
        EXPECT_THAT(Reviews(filled),
                    ElementsAre(HasSubstr("look: Moodle's status"), Held("Cy (3) is locked"),
                                HasSubstr("look: Moodle's status")));
        EXPECT_TRUE(filled.marks[1].student.late);
        EXPECT_FALSE(filled.marks[2].student.late);
    }
}

TEST(Worksheet, FeedbackIsTextAndARowThatIsUpToDateIsLeftOut) {
    const std::string row =
        "Participant 1,Ann,82.5,100,Yes,-,\"<p>Good</p><pre>bitlab: 1 / 2 a&#60;b &#38; "
        "&#34;&#233;&#34;<br>=1<br>(End of the feedback from bitlab.)</pre>\"\n";
    for (const std::string header :
         {"Identifier,Full name,Grade,Maximum grade,Grade can be changed,Last modified "
          "(grade),Feedback comments\n",
          "ID,Name,Bewertung,Bestwertung,Änderbar,Geändert,Feedback\n"}) {
        const auto filled = [&](const std::string& rows) {
            return Filled(header + rows, kMoodle, {{"Ann", "1"}}).bytes;
        };
        EXPECT_EQ(
            filled("Participant 1,Ann,,100,Yes,-,<p>Good</p>\nParticipant 2,Bo,5,100,Yes,-,Oral\n"),
            header + row);
        EXPECT_EQ(filled(row), header);
    }
}

TEST(Worksheet, AReopenedAttemptAndTheDefaultGroupNeedALook) {
    for (const char* sheet :
         {"Identifier,Full name,Status,Grade,Maximum grade\nParticipant 1,Ann,Submitted,,100\n"
          "Participant 2,Bo,Reopened - Graded,,100\nParticipant 3,Cy,No submission,,100\n",
          "ID,Naam,Toestand,Cijfer,Maximum,Wijzigbaar,Ingestuurd,Gewijzigd\n"
          "Deelnemer1,Ann,Ingestuurd,,100,Ja,3 mei 2026,-\n"
          "Deelnemer2,Bo,Heropend,,100,Ja,3 mei 2026,-\nDeelnemer3,Cy,Niets,,100,Ja,-,-\n"}) {
        const auto filled = Filled(sheet, kMoodle, {{"Ann", "1"}});
        EXPECT_THAT(filled.rows_to_review, ElementsAre(testing::StartsWith("Bo (2)")));
        EXPECT_THAT(filled.without_submission, ElementsAre("Cy (3)"));
        EXPECT_THAT(filled.summary, AllOf(HasSubstr("grades before"), HasSubstr("Allow updating")));
    }
    EXPECT_THAT(Reviews(Filled(With(TeamWorksheet({"A", "Défaut", "Défaut"})), kMoodle,
                               {{"A", "1"}, {"Défaut", ""}})),
                ElementsAre(HasSubstr("look: This is Moodle's default group")));
}

TEST(Worksheet, SaysHowManyDaysOfLatenessHaveBegun) {
    const std::map<std::string, std::optional<long long>> days = {
        {"5 mins 3 secs late", 1},
        {"23 hours late", 1},
        {"1 day late", 1},
        {"1 day 2 hours late", 2},
        {"12 Tage 1 Stunde zu spät", 13},
        {"en retard de 2 jours", 2},
        {"3 päivää myöhässä", 0},
        {"1 year 2 days late", 0},
        {"Graded", std::nullopt},
        {"Assignment is overdue by: 2 hours", std::nullopt},
        {"Extension granted until: 3 May 2026", std::nullopt}};
    for (const auto& [part, expected] : days)
        EXPECT_EQ(DaysLate("Submitted - " + part + " -  - "), expected) << part;
}

TEST(Worksheet, AnAccentMatchesAsOneCharacterOrAsTwo) {
    const std::string sheet =
        "Identifier,Full name,Grade,Maximum grade\nParticipant 1,Rene\u0301e O\u0308z,$,100\n";
    EXPECT_THAT(Reviews(ExpectGrades(sheet, kMoodle, {{"Ren\u00E9e \u00D6z", "1"}}, {"82.5"})),
                IsEmpty());
    ExpectGrades(sheet, kPlainFolder, {{"\u00F6z_ren\u00E9e"}}, {"82.5"});
}

TEST(Worksheet, ADateIsNoPlaceForFeedback) {
    ExpectGrades(
        "ID,Name,Bewertung,Bestwertung,Änderbar,Abgabe,Geändert\nPerson 1,Ann,$,100,Ja,3. Mai "
        "2026,-\n",
        kMoodle, {{"Ann", "1"}}, {"82.5"});
}

}  // namespace
}  // namespace bitlab::test
