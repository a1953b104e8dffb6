package io.swarmshop.lesson;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.swarmshop.catalogue.Catalogue;
import io.swarmshop.io.InstanceJson;
import io.swarmshop.io.Workspace;
import io.swarmshop.lesson.internal.Figures;
import io.swarmshop.lesson.internal.LessonWriter;
import io.swarmshop.model.Instance;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Does what each page asks, and checks what its text promises. */
class LessonsTest {
    private static final int SEEDS = 10;

    /** The claims of a page, and its question, all speak of the same runs. */
    private static final Map<List<Object>, Figures> RUNS = new ConcurrentHashMap<>();

    static List<Lessons.Entry> lessons() {
        return Lessons.entries();
    }

    @ParameterizedTest
    @MethodSource("lessons")
    @Tag("sweep")
    void everyPageKeepsItsPromises(Lessons.Entry entry) {
        Lesson lesson = entry.load();
        assertThat(List.of(lesson.id(), lesson.title())).containsExactly(entry.id(), entry.title());
        assertThat(lesson.pages()).anyMatch(page -> !page.expected().isEmpty());
        for (Lesson.Page page : lesson.pages()) {
            for (Lesson.Claim claim : page.expected()) {
                if (claim instanceof Lesson.Claim.Within range) {
                    assertThat(measure(
                                    range.measure(),
                                    page.solved(),
                                    page.solved().plan().seed()))
                            .as("%s: %s", range.measure(), page.notice())
                            .isBetween(range.low(), range.high());
                } else if (claim instanceof Lesson.Claim.Moves way) {
                    long agreeing = LongStream.rangeClosed(1, SEEDS)
                            .parallel()
                            .filter(seed -> Math.signum(measure(way.measure(), page.solved(), seed)
                                            - measure(way.measure(), page.setup(), seed))
                                    == (way.up() ? 1 : -1))
                            .count();
                    assertThat(agreeing)
                            .as("seeds for which %s: %s", way, page.notice())
                            .isGreaterThanOrEqualTo(7);
                    long shown = page.solved().plan().seed();
                    assertThat(Math.signum(measure(way.measure(), page.solved(), shown)
                                    - measure(way.measure(), page.setup(), shown)))
                            .as("on the page's own seed: %s", page.notice())
                            .isEqualTo(way.up() ? 1 : -1);
                }
            }
        }
    }

    @Test
    void aLecturersLessonFindsItsInstanceBesideItAndAFaultNamesItsPlace(@TempDir Path folder) throws IOException {
        Instance garage = Catalogue.find("garage").orElseThrow().load();
        Files.writeString(folder.resolve("mine.json"), InstanceJson.write(garage));
        String lesson =
                "{\"lesson\": \"own\", \"title\": \"Own\",\n\"pages\": [{\"instance\": \"mine.json\", \"do\": {\"set\": {\"inertia\": 0.5}}}]}";
        String file = Files.writeString(folder.resolve("own.json"), lesson).toString();
        assertThat(Lessons.find(file).pages().get(0).setup().plan().instance()).isEqualTo(garage);
        Files.writeString(Path.of(file), lesson.replace("inertia", "wings"));
        assertThatThrownBy(() -> Lessons.find(file))
                .hasMessageStartingWith("own.json: line 2: pages, item 1, do, set, wings: there is no parameter");
    }

    @ParameterizedTest
    @MethodSource("lessons")
    void exactlyOneChoiceHoldsAndEveryFigureIsFilledIn(Lessons.Entry entry) {
        assertThat(entry.load().pages()).anyMatch(page -> page.question().isPresent());
        for (Lesson.Page page : entry.load().pages()) {
            Figures done = figures(page.solved(), page.solved().plan().seed());
            Figures before = figures(page.setup(), page.setup().plan().seed());
            assertThat(done.fillIn(page.notice(), before)).doesNotContain("{");
            page.question().ifPresent(question -> assertThat(question.choices())
                    .as(question.text())
                    .filteredOn(choice -> done.verdict(question, choice, before).contains("”, held"))
                    .hasSize(1));
        }
    }

    private static double measure(Lesson.Measure measure, Workspace state, long seed) {
        return figures(state, seed).value(measure);
    }

    private static Figures figures(Workspace state, long seed) {
        return RUNS.computeIfAbsent(List.of(state, seed), key -> Figures.of(state, seed));
    }

    @ParameterizedTest
    @MethodSource("lessons")
    void aLessonThatIsWrittenReadsBackAsItWas(Lessons.Entry entry, @TempDir Path folder) throws IOException {
        Lesson lesson = entry.load();
        String written = LessonWriter.write(lesson);
        Lesson read = Lessons.find(
                Files.writeString(folder.resolve("copy.json"), written).toString());
        assertThat(read.pages()).zipSatisfy(lesson.pages(), (copy, page) -> {
            assertThat(List.of(copy.say(), copy.task(), copy.notice(), copy.question(), copy.view(), copy.runs()))
                    .containsExactly(page.say(), page.task(), page.notice(), page.question(), page.view(), page.runs());
            assertThat(List.of(
                            copy.setup().plan(),
                            copy.solved().plan(),
                            copy.solved().mine().map(mine -> Set.copyOf(mine.operations()))))
                    .containsExactly(
                            page.setup().plan(),
                            page.solved().plan(),
                            page.solved().mine().map(mine -> Set.copyOf(mine.operations())));
        });
    }
}
