package io.swarmshop.io.internal;

import static org.assertj.core.api.Assertions.assertThat;

import io.swarmshop.common.Ticks;
import io.swarmshop.io.Bundled;
import io.swarmshop.io.internal.format.ReadOptions;
import io.swarmshop.model.Shop;
import io.swarmshop.model.internal.Shift;
import io.swarmshop.table.internal.TableChoices;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class OrderBookTest {
    private static final String BEGINS = "--begins 2027-03-01T06:00";
    private static final ReadOptions FROM_MONDAY =
            ReadOptions.NONE.with(TableChoices.beginning(LocalDateTime.of(2027, 3, 1, 6, 0)));

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(delimiter = '§', quoteCharacter = '`', textBlock = """
        Commande;Scie;Four;Date de livraison¶A;3;4;12¶B;5;1;9 § A Scie:3 Four:4 d12; B Scie:5 Four:1 d9
        Sipariş,Kesim,Boya,Teslim tarihi,Maliyet¶A,3,4,12,7 § A Kesim:3 Boya:4 d12
        订单,车,铣,交货日期,优先级¶A,3,4,12,2 § A 车:3 铣:4 d12 w2
        Pedido;Corte;Costura;Entrega;Custo¶A;3;4;12;8 § A Corte:3 Costura:4 d12
        Job,Saw,Weld,Scrap (%),Price¶A,3,4,2,$9 § A Saw:3 Weld:4
        Job,Saw,Weld,Start,Finish¶A,3,4,, § A Saw:3 Weld:4
        Job,Saw,Paint,Finish¶A,3,4,2 § A Saw:3 Paint:4 Finish:2
        Job,Saw (min),Oven [h],Due (h)¶A,3,1.5,4 § A Saw:3 Oven:90 d240
        Job,Cut,Sew¶,min,h¶A,5,1 § A Cut:5 Sew:60
        Job,Time (min),,Time (h)¶,Cut,Sew,Dye¶A,5,1,2 § A Cut:5 Sew:1 Dye:120
        Job,Line H,Line S¶A,5,1 § A Line H:5 Line S:1
        Job,Cut,Sew¶A,25:30,0:45 § A Cut:1530 Sew:45
        Job,Cut (h),Sew (h)¶A,1:30,2 § A Cut:1.5 Sew:2
        Job,Cut (mm:ss)¶A,1:30 § A Cut:90
        Order,Qty,Cut (min/pc),Oven (min)¶A,10,1.5,30 § A Cut:15 Oven:30
        Order,Qty,Cut (pcs/h),Sew (h/100 pcs)¶A,50,20,4 § A Cut:2.5 Sew:2
        Order,Qty,Cut setup,Cut min/pc,Sew setup,Sew min/pc¶A,10,5,1,7,2 § A Cut:15 Sew:27
        Auftrag;Menge;Arbeitsgang;Arbeitsplatz;Rüstzeit (min);Stückzeit (min)¶A;4;20;Ofen;10;0,5¶;;10;Säge;5;2 § routes A Säge:13 Ofen:12
        Product,Order,Machine,Time¶Cap,SO-1,Saw,3¶Cap,SO-2,Saw,4 § routes SO-1 Saw:3; SO-2 Saw:4
        Job,Machine 1,Setup 1,Time 1,Machine 2,Setup 2,Time 2¶A,Saw,1,5,Oven,2,7 § routes A Saw:6 Oven:9
        Job,Cut,Priority¶A,5,High¶B,4,low § A Cut:5 w3; B Cut:4
        Job,Cut,Sew¶A,0.33333333,1.0005 § A Cut:0.333 Sew:1.001
        Job,Cut,Sew¶A,5,1¶0,0,0¶0,#N/A,0 § A Cut:5 Sew:1
        Job,Cut,Sew,,Setting,Value¶A,5,1,,Seed,7¶B,2,6,,, § A Cut:5 Sew:1; B Cut:2 Sew:6
        Ref,Cut,410,Sew¶A,5,1,2¶B,2,6,3 § A Cut:5 410:1 Sew:2; B Cut:2 410:6 Sew:3
        ,A,,B,¶Step,Machine,Time,Machine,Time¶1,Saw,5,Oven,2¶2,Oven,1,, § routes A Saw:5 Oven:1; B Oven:2
        Job,Length¶A,5¶B,2 § A Length:5; B Length:2
        Job,Cut,Cure¶A,30 min,1h 15m § A Cut:30 Cure:75
        Job,Machine,Time,Unit¶A,Saw,30,MIN¶A,Oven,2,H § routes A Saw:30 Oven:120
        Sales order,Work order,Op,Machine,Time¶S1,W1,10,Saw,2¶S1,W2,10,Oven,4 § routes W1 Saw:2; W2 Oven:4
        Auftrag;Menge;Sägen (min/100)¶A;1.200;2 § A Sägen:24
        Job,Cut,Priority (1=highest)¶A,5,1¶B,4,2 § A Cut:5 w2; B Cut:4
        """)
    void aShopFloorTableIsReadWithNoQuestion(String rows, String expected) {
        assertThat(Typed.outcome(Typed.preview(rows, ""))).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '§', quoteCharacter = '`', textBlock = """
        Työ,Saha,Pora,Takaraja¶A,3,4,22¶B,5,1,15¶C,2,2,19 § size of its numbers § A Saha:3 Pora:4 d22; B Saha:5 Pora:1 d15; C Saha:2 Pora:2 d19
        Job,M1,M2,Takaraja¶A,3,4,2 § in its heading § A M1:3 M2:4 d2
        Job,Cut (min),Sew (min),Takaraja¶A,3,4,9 § has no unit § A Cut (min):3 Sew (min):4 d9
        Job,Cut (min),Sew (h),Due¶A,3,1,90 § different units § A Cut:3 Sew:60 d90
        Job,Cut,Sew,Edeltäjä¶1,3,4,¶2,5,1,1 § name jobs § 1 Cut:3 Sew:4; 2 Cut:5 Sew:1
        Job,Cut,Sew,Start¶A,3,4,0 § result of a schedule § A Cut:3 Sew:4
        Job,Qty,Cut¶A,3,4 § one piece § A Cut:12
        Job,Setup,Cut,Sew¶A,1,3,4 § a setup before every step § A Cut:4 Sew:5
        Job,Cut,Sew¶A,1:00,4 § need a unit § A Cut:60 Sew:4
        Job,Cut,Due,Deadline¶A,1,4,6 § already a column § A Cut:1 d4
        1;2¶5;7¶4;6 § names or times § J1 1:5 2:7; J2 1:4 2:6
        Job,Cut (h),Due¶A,1,2027-03-02 § when the plan begins § A Cut:1 d48
        Job,Cut¶A,1¶B,x § is not a number § A Cut:1
        Job,Cut¶A,1¶B,x¶C,2¶D,y § is not a number § A Cut:1; C Cut:2
        Job,Machine,Time (min),Asetus (min)¶A,Saw,3,2 § holds times too § routes A Saw:5
        Job,Machine,Time,Vaihe¶A,Saw,5,20¶A,Oven,1,10 § could number the steps § routes A Oven:1 Saw:5
        Job,Cut,Sew¶A,1,2¶Hourly rate,40,35 § does not sound like a job § A Cut:1 Sew:2
        """)
    void whatStandsOutIsAskedAndTheFirstAnswerOpensIt(String rows, String words, String answered) {
        TablePreview asked = Typed.preview(rows, "");

        assertThat(asked.fault()).get().asString().contains(words);
        assertThat(Typed.outcome(TablePreview.ofText(
                        Typed.text(rows),
                        TablePreview.answered(ReadOptions.NONE, asked.answers().get(0)))))
                .isEqualTo(answered);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "2027-03-15",
                "15.03.2027",
                "15.3.27",
                "15 Mar 2027",
                "15-Mar-27",
                "March 15 2027",
                "15. März 2027",
                "15 de marzo de 2027",
                "15/03/2027",
                "3/15/2027",
                "20270315",
                "2027年3月15日",
                "46461",
                "2027-03-16 00:00"
            })
    void aDayIsDueAtItsEnd(String date) {
        assertThat(Typed.outcome(Typed.preview("Order,Cut (h),Due¶A,1," + date, BEGINS)))
                .isEqualTo("A Cut:1 d354");
    }

    @Test
    void dayAndMonthAreNeverGuessed() {
        String rows = "Order,Cut (h),Due¶A,1,03/04/2027";

        assertThat(Typed.outcome(Typed.preview(rows, BEGINS))).contains("the day or the month");
        assertThat(Typed.outcome(Typed.preview(rows, BEGINS + ";Due=due:mdy"))).isEqualTo("A Cut:1 d90");
        assertThat(Typed.outcome(Typed.preview(rows + "¶B,1,03/13/2027", BEGINS)))
                .startsWith("A Cut:1 d90");
    }

    @Test
    void anOverdueOrderAndAPastReleaseOpen() {
        assertThat(Typed.outcome(Typed.preview("Order,Cut (h),Release,Due¶A,1,2027-02-20,2027-02-27", BEGINS)))
                .isEqualTo("A Cut:1 d-30");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Job,Machine sequence,Times¶A,2001-02-03,4-5-6",
                "Job,Route,Times¶A,03.02.2001,4 5 6¶B,02.03.2001,1 2 3"
            })
    void aRouteThatBecameADateIsRefused(String rows) {
        assertThat(Typed.outcome(Typed.preview(rows, ""))).contains("row 2, column B", "format the column as text");
    }

    @Test
    void theWorkbookToFillInOpensWhole() throws IOException {
        Shop shop = shopIn(Files.write(folder.resolve("mine.xlsx"), Bundled.bytes("order-book.xlsx")), FROM_MONDAY);

        assertThat(shop.jobs().get(0).totalTime()).isEqualTo(Ticks.of(15 + 96 + 25 + 180 + 10 + 60));
        assertThat(shop.options(0, 1))
                .map(option -> shop.machineNames().get(option.machine()))
                .containsExactly("Press 1", "Press 2");
        assertThat(shop.workshop().after(2)).containsExactly(0, 1);
        assertThat(shop.workshop().about(1))
                .isEqualTo(Map.of("Product", "Latch", "Quantity", "80", "Customer", "Door works"));
        assertThat(shop.workshop().calendar().shiftsOf(shop.machineNames().indexOf("Laser")))
                .singleElement()
                .extracting(Shift::to)
                .isEqualTo(LocalTime.of(22, 0));
        assertThat(shop.workshop().calendar().holidays()).containsExactly(LocalDate.of(2027, 3, 8));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '§', textBlock = """
        Jobs:Id,JobNo,Due¶1,B,9¶2,A,8|Centres:Id,Name¶1,Saw¶2,Oven|Steps:Id,JobId,MachineId,RunTime¶1,2,1,3¶2,2,2,4¶3,1,2,5 § routes B Oven:5 d9; A Saw:3 Oven:4 d8
        Times:Job,Cut,Sew¶A,1,2¶B,3,4|Dates:Job,Liefertermin¶B,9¶A,8 § B Cut:3 Sew:4 d9; A Cut:1 Sew:2 d8
        Aufträge:Auftrag,Artikel,Menge¶7,Rad,2¶8,Rad,3|Arbeitsplan:Artikel,Maschine,Zeit¶Rad,Säge,5¶,Ofen,1¶Bolzen,Säge,9 § 7 Säge:10 Ofen:2; 8 Säge:15 Ofen:3
        Orders:Order,ProductId,Qty¶A,2,3|Products:Id,Name¶1,Cap¶2,Bag|Routing:ProductId,Machine,Time¶1,Saw,9¶2,Saw,5¶2,Oven,1 § A Saw:15 Oven:3
        Times:Job,Cut,Sew¶A,1,2|Machines:Machine,Count¶Cut,2¶Sew,1 § A Cut 1:1 Sew:2
        Orders:Order,Product,Qty¶S1,007,2¶S1,8,1|Routing:Product,Machine,Time¶7,Saw,5¶8,Saw,1|Plant:Work centre,Stations¶Saw,2 § S1/1 Saw 1:10; S1/2 Saw 1:1
        Steps:Job,Machine,Time¶A,Saw,1¶A,Oven,1|Orders:Order,Due¶A,9¶B,8 § book.xlsx: Orders, row 3, column A (Order): "B" has no row among the routes of the sheet Steps
        """)
    void sheetsAreLinkedByTheValuesThatTheyShare(String sheets, String expected) throws IOException {
        assertThat(Typed.outcome(TablePreview.of(Typed.workbook(folder, sheets.split("\\|", -1)), ReadOptions.NONE)))
                .endsWith(expected.replaceFirst("^book.xlsx: ", ""));
    }

    @Test
    void predecessorsAndShiftsMayHaveSheetsOfTheirOwn() throws IOException {
        Shop shop = shopIn(
                Typed.workbook(
                        folder,
                        "Plan:Job,Cut (h)¶A,1¶B,2¶C,3",
                        "Folge:Job,Vorgänger¶C,A¶C,B",
                        "Schichten:Tage,Von,Bis¶Mo-Do,06:00,14:00"),
                FROM_MONDAY);

        assertThat(shop.workshop().after(2)).containsExactly(0, 1);
        assertThat(shop.workshop().calendar().shifts().get(0).days()).hasSize(4).doesNotContain(DayOfWeek.FRIDAY);
    }

    @Test
    void anyWorkbookCanBeBroughtInByHandAndTheChoicesServeALongerOne() throws IOException {
        String steps = "Vaiheet:Raportti,,,,,¶,,,,,¶x,Viite,Kone,Kesto,Hinta,Muu¶y,7,Saha,2,9,1¶z,7,Pora,3,9,1";
        TableChoices choices = new TableChoices(
                Map.of(
                        "Vaiheet!Viite",
                        "name",
                        "Vaiheet!Kone",
                        "machine",
                        "Vaiheet!Kesto",
                        "time:h/pc",
                        "Työt!Nimi",
                        "name",
                        "Työt!Kpl",
                        "quantity",
                        "Työt!Asiakas",
                        "about",
                        "*",
                        "ignore"),
                Map.of("Vaiheet!Viite", "Työt!Avain"),
                List.of("Vaiheet!B3:F5"),
                Optional.empty(),
                Optional.empty());
        ReadOptions options = ReadOptions.NONE.with(choices);
        TablePreview first =
                TablePreview.of(Typed.workbook(folder, "Työt:Avain,Nimi,Kpl,Asiakas¶7,A,10,Cafe", steps), options);
        ChoicesFile kept = ChoicesFile.read(Files.writeString(
                folder.resolve("choices.json"), ChoicesFile.of(options, first).json()));
        Path next = Typed.workbook(
                folder,
                "Työt:Avain,Nimi,Kpl,Asiakas¶7,A,10,Cafe¶8,B,2,Inn",
                steps.replace("Vaiheet:", "Viikko 2:Uusi¶") + "¶z,8,Pora,4,9,1");

        assertThat(Typed.outcome(first)).isEqualTo("A Saha:20 Pora:30");
        ReadOptions recalled =
                kept.appliedTo(TablePreview.of(next, ReadOptions.NONE)).orElseThrow();
        assertThat(kept.appliedTo(Typed.preview("Job,Cut¶A,1", ""))).isEmpty();
        assertThat(Typed.outcome(TablePreview.of(next, recalled))).isEqualTo("A Saha:20 Pora:30; B Pora:8");
        assertThat(shopIn(next, recalled).workshop().about(1)).containsEntry("Asiakas", "Inn");
    }

    @Test
    void aRankWeighsTheFirstMost() {
        assertThat(Typed.outcome(Typed.preview("Job,Cut,Priority¶A,5,1¶B,4,3", "Priority=rank")))
                .isEqualTo("A Cut:5 w3; B Cut:4");
    }

    @Test
    void aRowThatCountsMachinesMakesALine() {
        assertThat(Typed.preview("Job,Cut,Sew¶A,5,1¶B,2,6¶Anzahl Maschinen,1,2", "")
                        .instance())
                .get()
                .isInstanceOfSatisfying(
                        Shop.class, line -> assertThat(line.units(1)).isEqualTo(2));
    }

    @Test
    void aStatedProblemNeverDropsAPredecessor() {
        assertThat(TablePreview.ofText("Job,Cut,After\nA,1,\nB,2,A\n", ReadOptions.NONE.withProblem("flow-shop"))
                        .fault())
                .get()
                .asString()
                .contains("cannot hold predecessors");
    }

    @ParameterizedTest
    @ValueSource(strings = {"Setup,Saha,Pora", "Saha,Pora,Start", "Saha,Pora,Uuni", "M1,M2,Uuni"})
    void whatAReleaseMayHaveWrittenReadsAsBeforeWithANote(String machines) {
        TablePreview preview =
                TablePreview.ofText("Job," + machines + "\r\nA,1,2,30\r\nB,2,1,40\r\nC,2,2,50\r\n", ReadOptions.NONE);

        assertThat(preview.instance().orElseThrow().machineNames()).containsExactly(machines.split(",", -1));
        assertThat(preview.notes()).anyMatch(note -> note.contains("is read as a machine"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '§', textBlock = """
        3 2¶1 2¶5 1¶4 6¶7 8 § flexible-line § J1 S1:5 S2:1; J2 S1:4 S2:6; J3 S1:7 S2:8
        3¶2¶20 30 40¶5 1¶4 6¶7 8 § flow-shop § J1 M1:5 M2:1 d20; J2 M1:4 M2:6 d30; J3 M1:7 M2:8 d40
        2¶1¶5¶4¶0 3¶2 0 § flow-cell § J1 M1:5; J2 M1:4
        2 2 1¶2¶0 5 1 3¶0 4 1 6¶SSD¶M0¶0 1¶2 0¶M1¶0 3¶4 0 § flexible-job-shop § J1 M2:3; J2 M1:4
        n = 2¶m = 3¶Processing times¶5 1¶4 6¶7 8¶Weights: 2 3 § flow-shop § J1 M1:5 M2:4 M3:7 w2; J2 M1:1 M2:6 M3:8 w3
        """)
    void researchFilesAreRead(String rows, String problem, String expected) {
        TablePreview preview = Typed.preview(rows, "");

        assertThat(Typed.outcome(preview)).isEqualTo(expected);
        assertThat(preview.problems().get(0).id()).isEqualTo(problem);
    }

    @ParameterizedTest
    @ValueSource(strings = {"Job,L1,L2\nJ1,5,3\nJ2,4,\nJ3,7,8\n", "3 2\n5 3\n4 0\n7 8\n"})
    void aMatrixCanBeStatedToBeParallelMachines(String text) {
        Shop shop = (Shop) TablePreview.ofText(text, ReadOptions.NONE.withProblem("parallel-machines"))
                .instance()
                .orElseThrow();

        assertThat(IntStream.range(0, 3).map(job -> shop.options(job, 0).size()))
                .containsExactly(2, 1, 2);
        assertThat(shop.operationCount()).isEqualTo(3);
    }

    private static Shop shopIn(Path file, ReadOptions options) {
        return (Shop) InstanceReader.readings(file, options, note -> {})
                .get(0)
                .instances()
                .get(0);
    }

    @Test
    void aRowThatWasLeftOutIsNotedAndNotRemembered() {
        TablePreview preview = Typed.preview("Job,Cut¶A,1¶B,x", "row 3=ignore");

        assertThat(preview.notes()).contains("row 3 is left out");
        assertThat(ChoicesFile.of(ReadOptions.NONE.with(TableChoices.ofColumns(Map.of("row 3", "ignore"))), preview)
                        .options())
                .isEqualTo(ReadOptions.NONE);
    }
}
