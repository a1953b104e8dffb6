package io.swarmshop.app.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.BooleanSupplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TerminalTest {
    @Test
    void aResultWhoseFileIsRefusedAfterTheRunIsKeptBesideIt(@TempDir Path folder) throws IOException {
        StringWriter notes = new StringWriter();
        Terminal terminal = new Terminal(new PrintWriter(new StringWriter()), new PrintWriter(notes));
        Files.writeString(folder.resolve("best-2.csv"), "older");
        assertThat(terminal.keep(Files.createDirectory(folder.resolve("best.csv")), to -> to.write('x')))
                .isFalse();
        assertThat(folder.resolve("best-2.csv")).hasContent("older");
        assertThat(folder.resolve("best-3.csv")).hasContent("x");
        assertThat(notes.toString()).contains("cannot write", "best-3.csv instead");
    }

    @Test
    void anOutputThatRunsOutOfMemoryOrIsRefusedSparesTheOthers(@TempDir Path folder) {
        StringWriter notes = new StringWriter();
        Terminal terminal = new Terminal(new PrintWriter(new StringWriter()), new PrintWriter(notes));
        Map<String, BooleanSupplier> outputs = new LinkedHashMap<>();
        outputs.put(
                "large.json",
                () -> terminal.keep(folder.resolve("large.json"), to -> {
                    throw new OutOfMemoryError();
                }));
        outputs.put("lost.csv", () -> terminal.keep(folder.resolve("gone/lost.csv"), to -> to.write('x')));
        outputs.put("front.csv", () -> terminal.keep(folder.resolve("front.csv"), to -> to.write('x')));
        assertThat(terminal.deliverAll(outputs)).isFalse();
        assertThat(folder.toFile().list()).containsExactly("front.csv");
        assertThat(notes.toString()).contains("large.json: out of memory", "its folder does not exist");
    }
}
