package io.swarmshop.io.internal;

import static org.assertj.core.api.Assertions.assertThat;

import io.swarmshop.io.internal.format.ReadOptions;
import io.swarmshop.table.internal.Role;
import io.swarmshop.table.internal.Survey;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TableGuidanceTest {
    @ParameterizedTest
    @CsvSource(delimiter = '§', quoteCharacter = '`', textBlock = """
        Työ,Saha,Pora,Takaraja¶A,5,1,9¶B,2,6,8       § takaraja=due                       § A Saha:5 Pora:1 d9; B Saha:2 Pora:6 d8
        Työ,Saha,Takaraja (h)¶A,5,9¶B,2,8            § Takaraja=due                       § A Saha:5 d9; B Saha:2 d8
        Työ,Saha,Pora¶A,5,1¶B,2,6                    § Pora=due;column C=weight           § A Saha:5; B Saha:2 w6
        Työ,Saha,Pora¶A,5,1¶B,2,6                    § B=ignore                           § A Pora:1; B Pora:6
        Kesto,Kone,Vaihe,Työ¶5,2,2,7¶1,1,1,7¶2,1,1,8 § Kesto=time;Kone=machine;Vaihe=step;Työ=name § routes 7 1:1 2:5; 8 1:2
        Työ,A,B¶Saha,5,1¶Takaraja,9,8                § Takaraja=due                       § A Saha:5 d9; B Saha:1 d8
        Työ,A,B¶Saha,5,1¶Pora,4,4¶Takaraja,9,8       § machines;row 3=ignore;row 4=due    § A Saha:5 d9; B Saha:1 d8
        Job,Saw,Due¶A,5,9                            § Due=time                           § A Saw:5 Due:9
        Job,Saw¶A,5,9¶B,2,8                          § column C=due                       § A Saw:5 d9; B Saw:2 d8
        A,Saw,5¶A,Oven,1                             § 2=machine                          § routes A Saw:5 Oven:1
        5,1,9¶2,6,7                                  § machines                           § J1 M1:5 M2:2; J2 M1:1 M2:6; J3 M1:9 M2:7
        Job,1,2¶M1,5,1¶M2,2,6                        § jobs                               § M1 1:5 2:1; M2 1:2 2:6
        Job,Saw¶A,5                                  § Frist=due                          § there is no column "Frist"; the headings are "Job", "Saw"
        Job,Saw¶A,5                                  § column F=due                       § there is no column "column F"; the headings are "Job", "Saw"
        """)
    void whatTheUserSaysIsFollowed(String rows, String options, String expected) {
        assertThat(Typed.outcome(Typed.preview(rows, options))).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '§', quoteCharacter = '`', textBlock = """
        Job,A,B,C¶Ann,5,1,9¶Bob,2,6,7       § the jobs could be          § A Ann:5 Bob:2; B Ann:1 Bob:6; C Ann:9 Bob:7
            Job,Cap,Bag¶Cut,5,1¶Sew,2,6         § the jobs could be          § Cap Cut:5 Sew:2; Bag Cut:1 Sew:6
            Job,p,d,w,s¶A,5,9,2,4               § what "s" holds             § A p:5 r4 d9 w2
            No,Part,Cut¶1,47,5¶2,12,2           § could hold names or times  § 47 Cut:5; 12 Cut:2
            Job,Machine,Time,Vaihe¶A,Saw,5,2¶A,Oven,1,1 § could number the steps § routes A Oven:1 Saw:5
            Job,M1,M2¶A,5,7¶B,4,6¶Machines¶Job,M1,M2¶A,2,1¶B,1,2 § both tables § routes A M2:5 M1:7; B M1:4 M2:6
        Job,Time,Frist¶A,5,9¶B,2,8          § the times are in "Time"    § A Time:5 d9; B Time:2 d8
        Job,M1,M2,Frist¶A,5,1,19¶B,2,6,18   § unlike the machines        § A M1:5 M2:1 d19; B M1:2 M2:6 d18
        Job,Cut,Slack¶A,5,2              § has no meaning here        § A Cut:5 w2
        Job,Colour,Cut¶A,red,5¶B,blue,2     § holds words                § A Cut:5; B Cut:2
        1,2,3¶5,1,9¶2,6,7                   § could be names or times    § J1 1:5 2:1 3:9; J2 1:2 2:6 3:7
        1,5,9¶2,6,7                         § could be names or times    § 1 M1:5 M2:9; 2 M1:6 M2:7
        Cut,Sew¶7,1¶4,6                     § could hold names or times  § 7 Sew:1; 4 Sew:6
        Job,Op,Time¶A,2,5¶A,1,1             § could name their machines  § routes A 2:5 1:1
        """)
    void aDoubtIsAskedAndEveryAnswerSettlesIt(String rows, String words, String afterFirstAnswer) {
        TablePreview asked = Typed.preview(rows, "");
        List<TablePreview> answered = asked.answers().stream()
                .map(answer -> TablePreview.ofText(Typed.text(rows), TablePreview.answered(ReadOptions.NONE, answer)))
                .toList();

        assertThat(asked.fault()).get().asString().contains(words);
        assertThat(answered).allSatisfy(preview -> assertThat(preview.fault()).isNotEqualTo(asked.fault()));
        assertThat(Typed.outcome(answered.get(0))).isEqualTo(afterFirstAnswer);
    }

    @Test
    void theSurveyOfARefusedTableLeavesOnlyTheDoubtOpen() {
        Survey survey = Typed.preview("Plan¶¶,Job,Time,Frist,Notes¶,A,5,9,rush", "")
                .table()
                .orElseThrow();

        assertThat(survey.headerRow()).isEqualTo(2);
        assertThat(survey.turned()).isFalse();
        assertThat(survey.roles()).isEqualTo(Map.of(1, Role.NAME, 2, Role.TIME, 4, Role.IGNORE));
    }

    @Test
    void theSurveyOfATurnedTableGoesByRow() {
        Survey survey = Typed.preview("Plan¶Job,A,B¶M1,5,x¶M2,1,1¶Due,9,8", "row 4=ignore")
                .table()
                .orElseThrow();

        assertThat(survey.turned()).isTrue();
        assertThat(survey.roles()).isEqualTo(Map.of(1, Role.NAME, 2, Role.TIME, 3, Role.IGNORE, 4, Role.DUE));
    }
}
