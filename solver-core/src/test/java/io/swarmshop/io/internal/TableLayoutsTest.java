package io.swarmshop.io.internal;

import static org.assertj.core.api.Assertions.assertThat;

import io.swarmshop.io.Csv;
import io.swarmshop.io.InstanceFiles;
import io.swarmshop.io.internal.format.ReadOptions;
import io.swarmshop.model.Instance;
import io.swarmshop.model.Job;
import io.swarmshop.model.Names;
import io.swarmshop.model.SizeLimits;
import io.swarmshop.problem.flowshop.FlowShop;
import io.swarmshop.problem.jobshop.JobShop;
import io.swarmshop.table.Book;
import io.swarmshop.table.Delimited;
import io.swarmshop.table.Table;
import io.swarmshop.table.Xlsx;
import io.swarmshop.table.internal.TableChoices;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TableLayoutsTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(delimiter = '§', quoteCharacter = '`', textBlock = """
        Job,1,2,3¶Machine A,5,1,9¶Machine B,2,6,7                § 1 Machine A:5 Machine B:2; 2 Machine A:1 Machine B:6; 3 Machine A:9 Machine B:7
        JOBS;Rye;Bun¶m1;5;1¶m2;2;6¶m3;4;4                        § Rye m1:5 m2:2 m3:4; Bun m1:1 m2:6 m3:4
        Plan¶¶Job,J1,J2¶Cut,5,1¶Sew,2,6                          § J1 Cut:5 Sew:2; J2 Cut:1 Sew:6
        Machine,M1,M2¶J1,5,1¶J2,2,6                              § J1 M1:5 M2:1; J2 M1:2 M2:6
        Machine,Cut,Sew¶Job 1,5,1¶Job 2,2,6                      § Job 1 Cut:5 Sew:1; Job 2 Cut:2 Sew:6
        Tarea,1,2¶M1,5,1¶M2,2,6                                  § 1 M1:5 M2:2; 2 M1:1 M2:6
        Job,A,B¶Time on M/C 1,5,1¶Time on M/C 2,2,6              § A Time on M/C 1:5 Time on M/C 2:2; B Time on M/C 1:1 Time on M/C 2:6
        Job,A,B¶Processing time,5,1¶Due date,7,6                 § A Processing time:5 d7; B Processing time:1 d6
        j,1,2¶p_j,5,1¶d_j,7,6¶w_j,2,3                            § 1 p_j:5 d7 w2; 2 p_j:1 d6 w3
        Job,A,B¶p,5,1¶d,7,6                                      § A p:5 d7; B p:1 d6
        M1,5,1,9¶M2,2,6,7                                        § J1 M1:5 M2:2; J2 M1:1 M2:6; J3 M1:9 M2:7
        M1: 1 2 3¶M2: 2 6 7                                      § J1 M1:1 M2:2; J2 M1:2 M2:6; J3 M1:3 M2:7
        Machine 1 = [5, 1]¶Machine 2 = [2, 6]                    § J1 Machine 1:5 Machine 2:2; J2 Machine 1:1 Machine 2:6
        Homework 2¶Machine 1  5 1¶Machine 2  2 6                 § J1 Machine 1:5 Machine 2:2; J2 Machine 1:1 Machine 2:6
        Job 1 2 3¶M1 5 1 9¶M2 2 6 7                              § 1 M1:5 M2:2; 2 M1:1 M2:6; 3 M1:9 M2:7
        Job  Cut  Due date¶1 5 9¶2 2 7                           § 1 Cut:5 d9; 2 Cut:2 d7
        | Job | Cut | Sew |¶|---|--:|---|¶| A | 5 | 1 |          § A Cut:5 Sew:1
        Job,W,R,P,D¶A,2,1,5,9¶B,3,0,4,8                          § A P:5 r1 d9 w2; B P:4 d8 w3
        p,d¶5,9¶4,8                                              § J1 p:5 d9; J2 p:4 d8
        Job,P,Q,R¶A,2,1,5¶B,3,7,4¶C,1,1,1                        § A P:2 Q:1 R:5; B P:3 Q:7 R:4; C P:1 Q:1 R:1
        Process,Arrival,Burst time¶P1,2,5¶P2,0,4                 § P1 Burst time:5 r2; P2 Burst time:4
        Job,Customer,Duration¶A,Ann,5¶B,Bob,4                    § A Duration:5; B Duration:4
        Job,Cutting time,Sewing time¶A,5,1                       § A Cutting time:5 Sewing time:1
        Job,Batch,Bake¶A,5,1¶B,7,2                               § A Batch:5 Bake:1; B Batch:7 Bake:2
        Sr. No.,Widget,Cut,Sew¶1,Cap,5,1¶2,Bag,2,6               § Cap Cut:5 Sew:1; Bag Cut:2 Sew:6
        Job name,Job ID,Cut¶Cap,107,5¶Bag,103,2                  § Cap Cut:5; Bag Cut:2
        ,Job,Cut¶0,Cap,5¶1,Bag,2                                 § Cap Cut:5; Bag Cut:2
        0,1,2¶5,1,9¶2,6,7                                        § J1 0:5 1:1 2:9; J2 0:2 1:6 2:7
        Job,Time (h),,Due¶,Cut,Sew,¶A,5,1,9¶B,2,6,8              § A Cut:5 Sew:1 d9; B Cut:2 Sew:6 d8
        Job,Machines¶,1,2¶A,5,1¶B,2,6                            § A 1:5 2:1; B 1:2 2:6
        Job,Cut,Sew¶Unit,[h],[h]¶A,5,1                           § A Cut:5 Sew:1
        Job,Cut,Sew¶A,5,1¶B,2,6¶¶Source: our own plant           § A Cut:5 Sew:1; B Cut:2 Sew:6
        Job;Cut;Sew¶A;１２;2'500¶B;1.000,5;٣                      § A Cut:12 Sew:2500; B Cut:1000.5 Sew:3
        Duration,Order ID,Work center¶5,A,Saw¶1,A,Oven¶2,B,Oven  § routes A Saw:5 Oven:1; B Oven:2
        No,Job,Task,Machine,Time¶1,A,2,Saw,5¶2,A,1,Oven,1        § routes A Oven:1 Saw:5
        Job,Op No,Machine,Time¶A,O10,Saw,5¶A,O9,Oven,1           § routes A Oven:1 Saw:5
        Job,Operation,Time¶A,Saw,5¶A,Oven,1¶B,Oven,2             § routes A Saw:5 Oven:1; B Oven:2
        Zakázka,Stroj,Doba¶A,Pila,5¶A,Pec,1¶B,Pec,2              § routes A Pila:5 Pec:1; B Pec:2
        Job,Machine,Time¶A,Saw,5¶,Oven,1¶B,Oven,2                § routes A Saw:5 Oven:1; B Oven:2
        Job,Machine,Time¶Cap,Saw 1,5¶CAP,Öl,1¶B,saw1,2¶B,Öl,3    § routes Cap Saw 1:5 Öl:1; B Saw 1:2 Öl:3
        Job,A,A,B¶Machine,Saw,Oven,Oven¶Time,5,1,2               § routes A Saw:5 Oven:1; B Oven:2
        Job,Step,Saw,Oven¶A,1,,5¶A,2,1,¶B,1,2,                   § routes A Oven:5 Saw:1; B Saw:2
        Job,Time 1,Machine 1,Time 2,Machine 2,Due¶A,5,Saw,1,Oven,9¶B,2,Oven,,,8 § routes A Saw:5 Oven:1 d9; B Oven:2 d8
        Job,M1,T1,M2,T2¶A,2,5,1,7¶B,1,4,2,6                      § routes A M2:5 M1:7; B M1:4 M2:6
        Job,Op 1,,Op 2,¶,Machine,Time,Machine,Time¶A,2,5,1,7¶B,1,4 § routes A M2:5 M1:7; B M1:4
        Job,O1,O2,,Job,O1,O2¶A,5,7,,A,2,1¶B,4,6,,B,1,2           § routes A M2:5 M1:7; B M1:4 M2:6
        Job;First;Second¶A;Saw (5);Oven (1,5)¶B;Oven (2);        § routes A Saw:5 Oven:1.5; B Oven:2
        Job;O1;O2¶A;(1, 5);(0, 7)¶B;(0, 4);(1, 6)                § routes A M1:5 M0:7; B M0:4 M1:6
        Job,O1,O2¶A,5(2),7(1)¶B,4(1),6(2)                        § routes A M2:5 M1:7; B M1:4 M2:6
        A,5(M2),7(M1)¶B,4(M1),6(M2)                              § routes A M2:5 M1:7; B M1:4 M2:6
        Job,O1,O2¶A,M2/5,M1/7¶B,M1/4,-                           § routes A M2:5 M1:7; B M1:4
        Job;Routing;Due¶A;Saw: 5, Oven: 1;9¶B;Oven 2 → Saw 3;8   § routes A Saw:5 Oven:1 d9; B Oven:2 Saw:3 d8
        Job,Machine sequence,Times¶A,M2-M1,5-7¶B,M1-M2,4-6       § routes A M2:5 M1:7; B M1:4 M2:6
        Routing¶,O1,O2¶A,Saw,Oven¶B,Oven,Saw¶¶Times¶,O1,O2¶B,4,6¶A,5,7 § routes B Oven:4 Saw:6; A Saw:5 Oven:7
        Job,1,2¶Lathe,5,1¶Milling,2,6 § 1 Lathe:5 Milling:2; 2 Lathe:1 Milling:6
            Job,Oven 1,Oven 2,Pan 1,Pan 2¶A,1,2,7,8¶B,2,1,9,5 § A Oven 1:1 Oven 2:2 Pan 1:7 Pan 2:8; B Oven 1:2 Oven 2:1 Pan 1:9 Pan 2:5
            Job,Op 1,Op 2¶A,"2,5","1,7"¶B,"1,4","2,6" § routes A M2:5 M1:7; B M1:4 M2:6
            Job,Cut,Sew¶A,"2,5","1,7"¶B,"1,4","2,6" § A Cut:2.5 Sew:1.7; B Cut:1.4 Sew:2.6
            Job,Route¶A,M2(5),M1(7)¶B,M1(4) § routes A M2:5 M1:7; B M1:4
            Job Machine Time¶A Saw 5¶A Oven 1 § routes A Saw:5 Oven:1
            Job,Time,Time¶Job,Cut,Sew¶,Std.,Std.¶A,5,1 § A Cut:5 Sew:1
            Job,Machine,Time¶,-,-¶A,Saw,5¶B,Saw.,1 § routes A Saw:5; B Saw:1
            | **Job** | Cut | Sew |¶|---|---|---|¶| **A** | 5 | 1 | § A Cut:5 Sew:1
            5,7,3¶4,6,9¶¶0,2,1¶2,1,0                                 § routes J1 M0:5 M2:7 M1:3; J2 M2:4 M1:6 M0:9
        Times¶Job,Saw,Oven¶A,5,7¶B,4,6¶Routes¶Job,1st,2nd¶A,Oven,Saw¶B,Saw,Oven § routes A Oven:7 Saw:5; B Saw:4 Oven:6
        """)
    void aLayoutIsReadAsItWasMeant(String rows, String expected) {
        assertThat(Typed.outcome(Typed.preview(rows, ""))).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '§', quoteCharacter = '`', textBlock = """
        Job,Step,Machine,Time¶A,1,Saw,5¶A,1,Saw,5          § row 3, column B (Step): step 1 of "A" is repeated
        Job,O1,O2¶A,M1(4),M2(5)¶B,M2(3),M1¶C,M1(1),M2(2)   § row 3, column C (O2): "M1" is not a machine with its time
        Job,Cut¶A,25:70¶B,1:00                             § row 2, column B (Cut): "25:70" is no duration
            job,machine,start,end,setup,unit¶A,M1,0,3,0,1 § this is a schedule
            position,job¶1,A § this is a schedule
            M1: 3 4 5¶M2: 4 5 § the row is short
            Job,Cut¶A,2026-03-01                               § holds dates, not times
        Job,Cut¶A,=B1*2                                    § row 2, column B (Cut): "=B1*2" is not a number but a formula with no computed value
        """)
    void whatCannotBeReadIsRefusedByItsCause(String rows, String words) {
        assertThat(Typed.preview(rows, "").fault()).get().asString().contains(words);
    }

    @Test
    void aMarkdownFenceIsPassedOver() {
        assertThat(Typed.outcome(Typed.preview("```csv¶Job,Cut¶A,5¶```", ""))).isEqualTo("A Cut:5");
    }

    @Test
    void bareNumbersBetweenTabsAreATableUnlessTheyOpenWithTheirSize() {
        assertThat(Typed.outcome(Typed.preview("3\t5\t1¶2\t4\t6", "")))
                .isEqualTo("J1 M1:3 M2:5 M3:1; J2 M1:2 M2:4 M3:6");
        assertThat(Typed.preview("3\t2¶5\t1¶4\t6¶7\t7", "").table()).isEmpty();
    }

    @Test
    void aSecondSpellingIsNoted() {
        assertThat(Typed.preview("Job,Machine,Time¶A,Saw,5¶B,SAW,2", "").notes())
                .containsExactly("row 3, column B (Machine): \"SAW\" is taken for the machine \"Saw\"");
    }

    @Test
    void twoSheetsOfTimesAndMachinesAreOneJobShop() {
        TablePreview preview = workbook(
                sheet("Machines", "Job,O1,O2¶A,Oven,Saw¶B,Saw,Oven"), sheet("Minutes", "Job,O1,O2¶A,5,7¶B,4,6"));

        assertThat(Typed.outcome(preview)).isEqualTo("routes A Oven:5 Saw:7; B Saw:4 Oven:6");
        assertThat(preview.table().orElseThrow().sheet()).isEqualTo("Minutes");
    }

    @Test
    void aSheetWithoutPlainNumbersIsReadOrRefusedByCell() {
        assertThat(Typed.outcome(workbook(sheet("S", "Job,Route¶A,Saw(5) Oven(1)"))))
                .isEqualTo("routes A Saw:5 Oven:1");
        assertThat(Typed.outcome(workbook(sheet("S", "Job,Saw¶A,25:70"))))
                .contains("S, row 2, column B (Saw)", "no duration");
    }

    @Test
    void tooManyMachinesAreNotTakenForJobs() {
        int machines = SizeLimits.MAX_MACHINES + 1;
        String rows = "Job," + String.join(",", Names.numbered("M", machines)) + "¶A" + ",3".repeat(machines);

        assertThat(Typed.outcome(Typed.preview(rows, ""))).contains("machines are too many");
    }

    @Test
    void twoSheetsOfTimesStayTwoInstances() {
        assertThat(workbook(sheet("May", "Job,Cut,Sew¶A,1,2¶B,2,1"), sheet("June", "Job,Cut,Sew¶A,5,7¶B,4,6"))
                        .readings()
                        .get(0)
                        .instances())
                .hasSize(2);
    }

    @Test
    void besideDecimalCommasAPointInASheetIsNeverTakenForOne() {
        assertThat(Typed.outcome(
                        workbook(Table.of("S", List.of(List.of("Job", "Cut", "Sew"), List.of("A", "2,5", "3.450"))))))
                .isEqualTo("A Cut:2.5 Sew:3450");
        assertThat(Typed.outcome(
                        workbook(Table.of("S", List.of(List.of("Job", "Cut", "Sew"), List.of("A", "2,5", "3.456"))))))
                .contains("could be a decimal");
    }

    @ParameterizedTest
    @CsvSource({"p,d,Rye,Bun", "Time,Arrival,Rye,Bun", "Cut,Sew,M1,M2", "J1,J2,a,A"})
    void namesThatLookLikeCluesSurviveSaving(String first, String second, String job, String other) throws IOException {
        List<Job> jobs = List.of(Job.withTimes(job, 5000, 1000), Job.withTimes(other, 2000, 6000));
        for (Instance shop : List.of(
                new FlowShop("mine", List.of(first, second), jobs),
                new JobShop("mine", List.of(first, second), jobs))) {
            Path text = Files.writeString(folder.resolve("mine.csv"), Csv.of(Book.asOneTable(shop)));
            Path sheets = Files.write(
                    folder.resolve("mine.xlsx"), Xlsx.write(Book.of(shop).tables()));

            assertThat(List.of(text, sheets))
                    .allSatisfy(file -> assertThat(InstanceFiles.read(file)).containsExactly(shop));
        }
    }

    private static Table sheet(String name, String rows) {
        return Table.of(name, Delimited.block(Typed.text(rows).replace(',', '\t')));
    }

    private TablePreview workbook(Table... sheets) {
        try {
            return TablePreview.of(
                    Files.write(folder.resolve("mine.xlsx"), Xlsx.write(List.of(sheets))), ReadOptions.NONE);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '§', textBlock = """
    Job 1 2 3¶Printing time 30 12 50¶Binding time 80 10 90 § 1 Printing time:30 Binding time:80; 2 Printing time:12 Binding time:10; 3 Printing time:50 Binding time:90
    Job A B C¶Cutting machine 3 2 5¶Sewing machine 8 1 9 § A Cutting machine:3 Sewing machine:8; B Cutting machine:2 Sewing machine:1; C Cutting machine:5 Sewing machine:9
    Job A B C¶Time 3 2 5¶Due 8 4 9 § A Time:3 d8; B Time:2 d4; C Time:5 d9
    Job A B¶Machine 1 3 2¶Machine 2 8 4 § A Machine 1:3 Machine 2:8; B Machine 1:2 Machine 2:4
    """)
    void theFirstTimeDoesNotStickToItsLabel(String rows, String expected) {
        assertThat(Typed.outcome(Typed.preview(rows, ""))).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '§', textBlock = """
    Job Processing Time Due Date¶A 6 8¶B 2 6 § A Processing Time:6 d8; B Processing Time:2 d6
    Job Time (days) Due date (days)¶A 6 8¶B 2 6 § A Time (days):6 d8; B Time (days):2 d6
    Job Cutting time Sewing time¶A 6 8¶B 2 6 § A Cutting time:6 Sewing time:8; B Cutting time:2 Sewing time:6
    """)
    void headingsOfSeveralWordsAreFoundBetweenSingleSpaces(String rows, String expected) {
        assertThat(Typed.outcome(Typed.preview(rows, ""))).isEqualTo(expected);
    }

    @Test
    void aSlowLastMachineIsNoDueDate() {
        assertThat(Typed.preview("Job,Mix,Cut,Oven¶A,3,4,12¶B,5,1,15¶C,2,2,9", "")
                        .notes())
                .isEmpty();
    }

    @Test
    void aForeignDueDateGivenAsTimeIsNotNoted() {
        assertThat(Typed.preview("Pedido;Corte;Costura;Entrega¶A;3;4;12¶B;5;1;15", "column D=time")
                        .notes())
                .isEmpty();
    }

    @Test
    void numbersAboveRowsOfTradesAreJobs() {
        assertThat(Typed.outcome(Typed.preview("Book,1,2,3¶Printing,30,12,5¶Binding,80,10,9", "")))
                .isEqualTo("1 Printing:30 Binding:80; 2 Printing:12 Binding:10; 3 Printing:5 Binding:9");
    }

    @Test
    void aRoleGivenByPlaceReachesOnlySheetsWithTheSameHeadings() throws IOException {
        Path file = Files.write(
                folder.resolve("three.xlsx"),
                Xlsx.write(List.of(
                        sheet("One", "Job,Cut,Frist¶A,1,20"),
                        sheet("Two", "Job,Cut,Pack¶A,5,7"),
                        sheet("Three", "Job,Cut,Frist¶B,2,30"))));
        TablePreview preview =
                TablePreview.of(file, ReadOptions.NONE.with(TableChoices.ofColumns(Map.of("column C", "due"))));
        assertThat(preview.readings().get(0).instances())
                .map(Instance::machineNames)
                .containsExactly(List.of("Cut"), List.of("Cut", "Pack"), List.of("Cut"));
    }
}
