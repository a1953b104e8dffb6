package io.swarmshop.app.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.swarmshop.algorithm.Methods;
import io.swarmshop.app.document.Document;
import io.swarmshop.app.document.DocumentFile;
import io.swarmshop.app.document.Edit;
import io.swarmshop.catalogue.Catalogue;
import io.swarmshop.edit.TypedOrder;
import io.swarmshop.io.Workspace;
import io.swarmshop.io.WorkspaceJson;
import io.swarmshop.model.Instance;
import io.swarmshop.run.Plan;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SwarmShopCommandTest {
    private record Outcome(int exit, String out, String err) {
        JsonNode json() throws IOException {
            return new ObjectMapper().readTree(out);
        }
    }

    @TempDir
    Path folder;

    private final List<Optional<String>> opened = new ArrayList<>();

    @Test
    void noArgumentsAndOpenGoToTheWindow() {
        run("");
        run("open ta001");
        assertThat(opened).containsExactly(Optional.empty(), Optional.of("ta001"));
    }

    @Test
    void solvingEndsAtTheOptimumWithASummaryAndAChart() {
        Outcome outcome = run("solve bakery");
        assertThat(outcome.exit()).isZero();
        assertThat(outcome.out())
                .contains("Makespan 34, optimal", "no better schedule exists")
                .containsPattern("(?m)^Bake +\\.+A+")
                .contains("=Croissant");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "ta011 --algorithm ga",
                "ta21 --algorithm best",
                "print-shop --objective makespan,tardiness",
                "grocery-hub",
                "dye-works",
                "circuit-boards"
            })
    void aWorkspaceShowsTheResultThatWasSavedInIt(String what) throws IOException {
        JsonNode solved = run("solve " + what + " --evaluations 777 --json --out @run.swarmshop")
                .json();
        JsonNode shown = run("show @run.swarmshop --json --gantt @run.svg").json();

        for (String field :
                List.of("objectives", "evaluations", "iterations", "front", "optimal", "algorithm", "order"))
            assertThat(shown.get(field)).as(field).isEqualTo(solved.get(field));
        assertThat(shown.path("schedule")).containsExactlyInAnyOrderElementsOf(solved.path("schedule"));
        assertThat(folder.resolve("run.svg")).isNotEmptyFile();
        assertThat(run("show @run.swarmshop --mine").err()).contains("no schedule made by hand");
    }

    @ParameterizedTest
    @ValueSource(strings = {"json", "csv", "xlsx"})
    void aRunIsNeverWorseThanItsStart(String ending) throws IOException {
        JsonNode good = run("solve ta01 --algorithm tabu --evaluations 100000 --json --out @start." + ending)
                .json();
        assertThat(run("solve ta01 --algorithm random --evaluations 50 --json --start @start." + ending)
                        .json()
                        .get("objectives"))
                .isEqualTo(good.get("objectives"));
    }

    @Test
    void anInfeasibleStartIsRefusedWithItsFault() throws IOException {
        run("solve bakery --out @start.json");
        Path start = folder.resolve("start.json");
        Files.writeString(start, Files.readString(start).replace("\"start\": 0,", "\"start\": 0.5,"));
        Outcome outcome = run("solve bakery --start @start.json");
        assertThat(outcome.exit()).isEqualTo(2);
        assertThat(outcome.err()).contains("start.json cannot be the start", "lasts");
    }

    @Test
    void replanFixesThePastAndItsNewPlanIsFeasible() {
        run("solve pump-workshop --algorithm edd --out " + folder.resolve("plan.xlsx"));
        String replan = "replan pump-workshop " + folder.resolve("plan.xlsx") + " --now 2027-03-02T09:00 --out "
                + folder.resolve("tuesday.json");

        assertThat(run(replan + " --down Mil=1..2").err()).contains("no machine \"Mil\"");
        assertThat(run(replan
                                + " --down Mill=2027-03-02T09:00..2027-03-03T10:00 --rush Flanges=9000 --time 200ms --plan "
                                + folder.resolve("new.csv"))
                        .err())
                .contains("of them later");
        assertThat(run("check " + folder.resolve("tuesday.json") + " " + folder.resolve("new.csv"))
                        .out())
                .contains("is feasible");
        assertThat(run("convert " + folder.resolve("tuesday.json")).out())
                .contains("\"now\": 1620", "fixed", "Rush Flanges");
    }

    @Test
    void aPoorFitIsSaidUntilItsRemedyIsOn() {
        String command = "solve kitchen-fronts --algorithm pso --evaluations 100";
        assertThat(run(command).err()).contains("fits setups poorly", "--set local-search=on");
        assertThat(run(command + " --set local-search=on").err()).doesNotContain("poorly");
    }

    @Test
    void aWorkspaceWithoutResultsIsReplayedAndShowsMySchedule() throws IOException {
        Instance bakery = Catalogue.find("bakery").orElseThrow().load();
        Plan plan = Plan.of(bakery, Methods.byId("ga"));
        Workspace workspace =
                new Workspace(plan, 3, plan.settings(), Optional.of(TypedOrder.schedule(bakery, "1 2 3 4 5")));
        Files.writeString(folder.resolve("old.swarmshop"), WorkspaceJson.write(workspace));

        assertThat(run("show @old.swarmshop --json").json().get("iterations").asInt())
                .isEqualTo(3);
        assertThat(run("show @old.swarmshop --mine --json")
                        .json()
                        .at("/objectives/makespan")
                        .asInt())
                .isEqualTo(40);
    }

    @Test
    void theResultIsTheSameOnAnyThreadsAndInAGermanLocale() throws IOException {
        String command = "solve ta011 --algorithm pso --set inertia=0,5 --evaluations 3000 --seed 7 --json --threads ";
        ObjectNode plain = (ObjectNode) run(command + 1).json();
        Locale before = Locale.getDefault();
        Locale.setDefault(Locale.GERMANY);
        try {
            JsonNode german = ((ObjectNode) run(command + 4).json()).without("seconds");
            assertThat(german).isEqualTo(plain.without("seconds"));
            assertThat(run("solve ta011 --evaluations 3000").out())
                    .contains("evaluation 3,000")
                    .containsPattern("\\d\\.\\d % above the optimum");
        } finally {
            Locale.setDefault(before);
        }
        assertThat(plain.at("/parameters/inertia").asDouble()).isEqualTo(0.5);
        assertThat(plain.get("evaluations").asInt()).isEqualTo(3000);
        assertThat(plain.get("bestKnown").asInt()).isEqualTo(1582);
        assertThat(plain.get("schedule")).hasSize(200);
    }

    @ParameterizedTest
    @CsvSource({
        "--iterations 3,steps",
        "--stagnation 2,stagnation",
        "--time 1ms,time",
        "--algorithm neh,complete",
        "--algorithm random,evaluations"
    })
    void eachLimitEndsTheRun(String option, String ending) throws IOException {
        assertThat(run("solve ta011 --json " + option).json().get("ending").asText())
                .isEqualTo(ending);
    }

    @Test
    void aGeneratedInstanceIsSolvedAndItsResultChecked() throws IOException {
        run("generate flow-shop --jobs 3 --machines 5 --due-dates --seed 4 --out @shop.json");
        assertThat(run("convert @shop.json").json().at("/jobs/2/times")).hasSize(5);
        assertThat(folder.resolve("shop.json")).content().contains("\"due\"", "seed4");
        run("solve @shop.json --objective tardiness --iterations 2 --out @result.json");
        assertThat(run("check @shop.json @result.json").exit()).isZero();
        Path result = folder.resolve("result.json");
        Files.writeString(result, Files.readString(result).replace("\"start\": 0,", "\"start\": 0.5,"));
        Outcome outcome = run("check @shop.json @result.json");
        assertThat(outcome.exit()).isOne();
        assertThat(outcome.out()).contains("infeasible", "on M1 lasts");
    }

    @Test
    void aBareTableSaysHowItWasReadAndHowToChangeThat() throws IOException {
        Files.writeString(folder.resolve("bare.txt"), "2 2\n1 2\n3 4\n");
        assertThat(run("convert @bare.txt").err())
                .contains(
                        "read as a flow shop with a row for each machine; change that with --problem open-shop or --rows jobs|machines");
        Outcome told = run("convert @bare.txt --problem open-shop --rows jobs");
        assertThat(told.out()).contains("open-shop", "[1, 2]");
        assertThat(told.err()).isEmpty();
        assertThat(run("convert @bare.txt --problem job-shop").exit()).isEqualTo(2);
    }

    @Test
    void aFileOfManyNeedsAPick() throws IOException {
        Files.writeString(folder.resolve("many.txt"), "instance one\n1 1\n0 4\ninstance two\n1 1\n0 9\n");
        assertThat(run("convert @many.txt").err()).contains("--pick", "1  one", "2  two");
        assertThat(run("convert @many.txt --pick 2").out()).contains("[9]");
        assertThat(run("convert @many.txt --pick ONE").out()).contains("[4]");
        assertThat(run("convert @many.txt --pick 3").exit()).isEqualTo(2);
    }

    @Test
    void listsAndHelpDeriveFromTheDeclarations() throws IOException {
        assertThat(run("list instances --json").json().findValuesAsText("id")).contains("bakery", "ta120");
        assertThat(run("list algorithms --json").json().findValuesAsText("id")).contains("pso", "inertia");
        assertThat(run("list algorithms").out()).contains("inertia=");
        assertThat(run("generate flow-shop --help").out()).contains("--jobs", "--due-range");
        assertThat(run("--version").out()).startsWith("SwarmShop ");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
    slove ta001                            | solve
    solve                                  | INSTANCE
    solve ta999                            | no file or catalogue instance "ta999"
    solve ta001 --algorithm bees           | choose from pso
    solve ta001 --set wings=2              | no parameter "wings"
    solve ta001 --time soon                | such as 500ms
    solve ta001 --evaluations 0            | at least 1
    solve ta001 --algorithm ga --objective makespan,flow-time | one objective
    solve ta001 --out @no/result.json      | folder does not exist
    convert ta001 --out @ta001.doc         | must end in .json
    generate                               | subcommand
    generate flow-shop --jobs 0            | jobs must be a whole number
    check bakery @absent.json              | no such file
    list bees                              | choose from instances
    """)
    void badInputExitsWithTwoAndOneLine(String command, String message) {
        Outcome outcome = run(command);
        assertThat(outcome.exit()).isEqualTo(2);
        assertThat(outcome.out()).isEmpty();
        assertThat(outcome.err()).hasLineCount(1).contains(message);
    }
    /** A word that starts with @ is a file in the test's folder. */
    private Outcome run(String command) {
        String[] args = Pattern.compile(" ")
                .splitAsStream(command)
                .filter(word -> !word.isEmpty())
                .map(word ->
                        word.startsWith("@") ? folder.resolve(word.substring(1)).toString() : word)
                .toArray(String[]::new);
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        int exit = SwarmShopCommand.execute(
                args,
                (instance, lesson) -> {
                    opened.add(instance);
                    return 0;
                },
                new Terminal(new PrintWriter(out), new PrintWriter(err)));
        return new Outcome(exit, out.toString(), err.toString());
    }

    @Test
    void aStudyThatTheFirstReleaseBeganGoesOnWithItsOwnPlanAndSaysSo() throws IOException {
        Files.writeString(Files.createDirectory(folder.resolve("old")).resolve("plan.json"), """
   {"format": 1, "title": "Sha-Lin: MOPSO against a GA on open shops (quick, Taillard's instances)", "study": "sha-lin-open",
    "objective": "makespan,flow-time,idle-time", "seeds": 1, "evaluations": 200, "instances": ["tai_4x4_1"],
    "algorithms": [{"id": "mopso", "label": "MOPSO"}, {"id": "nsga2", "label": "NSGA-II"}]}""");
        assertThat(run("experiment sha-lin-open --size full --out @old").err()).contains("belongs to another plan");
        Outcome resumed = run("experiment sha-lin-open --out @old");
        assertThat(resumed.exit()).isZero();
        assertThat(resumed.err()).contains("goes on with its own plan", "1 instance × 2 algorithms");
        assertThat(resumed.out()).contains("no random control");
    }

    @ParameterizedTest
    @CsvFileSource(resources = "/released-options.csv")
    void aReleasedCommandKeepsItsOptions(String command, String options) {
        Outcome help = run(command + " --help");
        assertThat(help.exit()).isZero();
        assertThat(Pattern.compile("--[a-z-]+").matcher(help.out()).results().map(MatchResult::group))
                .contains(options.split(" ", -1));
    }

    @Test
    void aTypedOrderIsCheckedLikeASchedule() throws IOException {
        assertThat(run("check bakery --order 2,3,4,5,1 --json")
                        .json()
                        .at("/objectives/makespan")
                        .asInt())
                .isEqualTo(35);
        Outcome differing = run("check bakery --order 1,2,3,4,5;1,2,3,4,5;2,1,3,4,5");
        assertThat(differing.exit()).isEqualTo(1);
        assertThat(differing.out()).contains("Pack differs from Mix");
        assertThat(run("check bakery --order 1,2,x").exit()).isEqualTo(2);
        assertThat(run("check bakery").err()).contains("give either a SCHEDULE file or --order");
    }

    @Test
    void aRuleThatALimitCutOffIsUnfinishedAndHasNoTheorem() throws IOException {
        Path jobs = folder.resolve("jobs.json");
        run("generate single-machine --jobs 3000 --out " + jobs);
        String solve = "solve " + jobs + " --algorithm spt --objective flow-time --time 1ms";
        assertThat(run(solve).out()).contains("unfinished").doesNotContain("Smith");
        JsonNode result = run(solve + " --json").json();
        assertThat(result.path("unfinished").asBoolean()).isTrue();
        assertThat(result.has("whyOptimal")).isFalse();
        assertThat(run("solve tailor --algorithm spt --json").json().has("unfinished"))
                .isFalse();
    }

    @Test
    void anExperimentSaysWhichRuleItsBudgetCutOff() throws IOException {
        Path plan = Files.writeString(
                folder.resolve("cut.json"),
                "{\"instances\": [\"ta001\"], \"evaluations\": 20, \"algorithms\": [\"neh\", \"spt\"]}");
        assertThat(run("experiment " + plan + " --out " + folder.resolve("cut")).out())
                .contains("neh was unfinished at the limit in 1 run")
                .doesNotContain("spt was");
    }

    @Test
    void showGivesTheKeptPlanOfAWorkspaceWhoseRunHasNotBegun() throws IOException {
        Path file = folder.resolve("solved.swarmshop");
        run("solve bakery --out " + file);
        Document solved = DocumentFile.read(file).orElseThrow().document();
        DocumentFile.write(file, Edit.seed(2).change().apply(solved));
        Outcome shown = run("show " + file + " --json");
        assertThat(shown.json().at("/objectives/makespan").asInt()).isEqualTo(34);
        assertThat(shown.err()).contains("best kept result");
        assertThat(run("show " + file + " --best --json").out()).isEqualTo(shown.out());
    }
}
