package io.swarmshop.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.swarmshop.check.Checker;
import io.swarmshop.common.Dice;
import io.swarmshop.common.InputException;
import io.swarmshop.model.Decoder;
import io.swarmshop.model.Instance;
import io.swarmshop.model.Job;
import io.swarmshop.model.Problem;
import io.swarmshop.model.Schedule;
import io.swarmshop.parameter.Settings;
import io.swarmshop.problem.AwkwardInstances;
import io.swarmshop.problem.ScheduledProblems;
import io.swarmshop.problem.line.FlexibleLine;
import io.swarmshop.table.Book;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class SaveFormatTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @ScheduledProblems
    void instancesAndSchedulesComeBackUnchanged(Problem problem) throws IOException {
        for (int seed = 0; seed < 5; seed++) {
            Instance instance = AwkwardInstances.draw(problem, new Dice(seed));
            Decoder decoder = instance.decoder(instance.objectives().subList(0, 1), Settings.NONE);
            Schedule schedule =
                    decoder.schedule(IntStream.range(0, decoder.size()).toArray());
            for (SaveFormat format : SaveFormat.values()) {
                if (format == SaveFormat.CSV
                        && !Set.of(Problem.FLOW_SHOP, Problem.JOB_SHOP, Problem.OPEN_SHOP)
                                .contains(problem))
                    assertThatThrownBy(() -> format.write(instance)).hasMessageContaining("save it as .xlsx");
                else
                    assertThat(InstanceFiles.read(file(instance.name(), format.write(instance))))
                            .containsExactly(instance);
                Schedule read = SaveFormat.readSchedule(instance, file("schedule", format.write(instance, schedule)));
                assertThat(Checker.faults(instance, read)).isEmpty();
                assertThat(Checker.measure(instance, read)).isEqualTo(Checker.measure(instance, schedule));
                assertThat(read).isEqualTo(ResultJson.readSchedule(instance, ResultJson.write(instance, schedule)));
            }
        }
    }

    @ParameterizedTest
    @EnumSource(SaveFormat.class)
    void awkwardNamesStayPlainText(SaveFormat format) throws IOException {
        List<String> names = List.of(
                "=1+1",
                "<b>&",
                "黑麥",
                "Total",
                "Due",
                "Machine",
                "Job",
                "Time",
                "First",
                "007",
                "1",
                " a ",
                "\"q\"",
                "a,b;c\td",
                "-");
        Instance line = FlexibleLine.hybrid(
                "mine",
                names,
                Collections.nCopies(names.size(), 2),
                names.stream()
                        .map(name -> Job.withTimes(
                                name, LongStream.range(0, names.size()).toArray()))
                        .toList());
        assertThat(InstanceFiles.read(file("mine", format.write(line)))).containsExactly(line);
    }

    @ParameterizedTest
    @ScheduledProblems
    void aDamagedTableGivesAnInstanceOrARefusal(Problem problem) throws IOException {
        Dice dice = new Dice(1);
        Instance instance = AwkwardInstances.draw(problem, dice);
        byte[] text = Csv.of(Book.asOneTable(instance)).getBytes(UTF_8);
        byte[] workbook = SaveFormat.XLSX.write(instance);
        int refused = 0;
        for (int trial = 0; trial < 100; trial++)
            refused += readOrRefuse(damaged(text, dice)).isEmpty() ? 1 : 0;
        assertThat(refused).isPositive();
        for (int trial = 0; trial < 15; trial++) {
            assertThat(readOrRefuse(damaged(workbook, dice))).allMatch(instance::equals);
            assertThat(readOrRefuse(damagedInside(workbook, dice))).hasSizeLessThan(2);
        }
    }

    private static byte[] damaged(byte[] content, Dice dice) {
        if (dice.chance(0.3)) return Arrays.copyOf(content, dice.below(content.length));
        byte[] copy = content.clone();
        for (int change = dice.below(3); change >= 0; change--)
            copy[dice.below(copy.length)] =
                    (byte) (dice.chance(0.8) ? ",;\t\n\"-.09e ".charAt(dice.below(11)) : dice.below(256));
        return copy;
    }

    /** A sound archive with one damaged part, which gets past the checksums. */
    private byte[] damagedInside(byte[] workbook, Dice dice) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipFile source = new ZipFile(file("source", workbook).toFile());
                ZipOutputStream target = new ZipOutputStream(bytes)) {
            int victim = dice.below(source.size());
            for (ZipEntry entry : source.stream().toList()) {
                byte[] part = source.getInputStream(entry).readAllBytes();
                target.putNextEntry(new ZipEntry(entry.getName()));
                target.write(victim-- == 0 ? damaged(part, dice) : part);
            }
        }
        return bytes.toByteArray();
    }

    private List<Instance> readOrRefuse(byte[] content) throws IOException {
        try {
            return InstanceFiles.read(file("damaged", content));
        } catch (InputException refusal) {
            assertThat(refusal).hasMessageStartingWith("damaged.data: ");
            return List.of();
        }
    }

    private Path file(String name, byte[] content) throws IOException {
        return Files.write(folder.resolve(name + ".data"), content);
    }
}
