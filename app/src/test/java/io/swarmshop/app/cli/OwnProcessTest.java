package io.swarmshop.app.cli;

import static org.assertj.core.api.Assertions.assertThat;

import io.swarmshop.plugin.internal.Starter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** What depends on the whole process: its fonts, its heap and its standard output. */
class OwnProcessTest {
    @TempDir
    Path folder;

    @Test
    @EnabledOnOs(OS.LINUX)
    void withoutSystemFontsTheTablesAreWrittenAndOneLineSaysWhatToInstall() throws Exception {
        Files.writeString(folder.resolve("plan.json"), """
            {"instances": ["bakery"], "evaluations": 50, "seeds": 2, "algorithms": ["pso", "ga"]}""");

        assertThat(run("experiment", "plan.json", "--out", "out")).isZero();
        assertThat(folder.resolve("out/summary.csv")).isNotEmptyFile();
        assertThat(printed("err")).contains("install the packages").doesNotContain("\tat ");
        assertThat(run("solve", "bakery", "--gantt", "chart.png")).isEqualTo(SwarmShopCommand.BAD_INPUT);
        assertThat(printed("out")).contains("34");
        assertThat(printed("err")).contains("install the packages").doesNotContain("\tat ");
    }

    @Test
    void anAlgorithmThatPrintsAndFillsTheHeapStillGivesItsBestAsJson() throws Exception {
        Files.writeString(
                folder.resolve("Mine.java"),
                Starter.HILL_CLIMBING
                        .textFor("Mine.java")
                        .replace(
                                "private Solution current;",
                                "Solution current; static List<int[]> all = new ArrayList<>();")
                        .replace(
                                "void step() {",
                                "void step() { System.out.println(\"hello\"); while (all != null) all.add(new int[999]);"));

        assertThat(run("solve", "ta001", "--algorithm", "Mine.java", "--json")).isEqualTo(SwarmShopCommand.FAILED);
        assertThat(printed("out")).startsWith("{").contains("makespan").doesNotContain("hello");
        assertThat(printed("err")).contains("hello", "Mine.java: line 26: the memory is full");
    }

    private int run(String... arguments) throws IOException, InterruptedException {
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Xmx128m",
                "-XX:TieredStopAtLevel=1",
                "-Duser.home=" + folder,
                "-cp",
                System.getProperty("java.class.path"),
                io.swarmshop.app.Main.class.getName()));
        command.addAll(List.of(arguments));
        ProcessBuilder process = new ProcessBuilder(command)
                .directory(folder.toFile())
                .redirectOutput(folder.resolve("out.txt").toFile())
                .redirectError(folder.resolve("err.txt").toFile());
        process.environment()
                .put(
                        "FONTCONFIG_FILE",
                        Files.writeString(folder.resolve("fonts.conf"), "<fontconfig/>")
                                .toString());
        return process.start().waitFor();
    }

    private String printed(String stream) throws IOException {
        return Files.readString(folder.resolve(stream + ".txt"));
    }
}
