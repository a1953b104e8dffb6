package io.swarmshop.homework.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.swarmshop.common.Dice;
import io.swarmshop.common.Ids;
import io.swarmshop.common.Ticks;
import io.swarmshop.io.Csv;
import io.swarmshop.io.InstanceFiles;
import io.swarmshop.model.Job;
import io.swarmshop.model.Names;
import io.swarmshop.model.Objective;
import io.swarmshop.model.Shop;
import io.swarmshop.problem.flowshop.FlowShop;
import io.swarmshop.tree.internal.SmallShops;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class HomeworkTest {
    private static final List<String> CLASS = List.of("Ann Lee", "=1+1", "../../etc/passwd", "王芳", "007");

    @TempDir
    Path folder;

    @ParameterizedTest
    @EnumSource
    void everyDrawnTaskIsFairAndItsKeyEarnsFullMarks(Kind kind) {
        Homework homework = Homework.set(Exercise.find(Ids.of(kind)), Names.numbered("S", 25), 3);

        assertThat(homework.students())
                .map(homework::taskOf)
                .allSatisfy(task -> {
                    assertThat(Marking.of(task, answersTo(task, Question::modelAnswer))
                                    .value())
                            .isEqualTo(1);
                    assertThat(Marking.of(
                                            task,
                                            answersTo(
                                                    task,
                                                    any -> String.join(
                                                            " ", task.shop().jobNames())))
                                    .value())
                            .isLessThan(1);
                    assertThat(Marking.of(task, answersTo(task, any -> "no idea, sorry?"))
                                    .value())
                            .isLessThanOrEqualTo(0.5);
                    assertThat(task.shop().jobs())
                            .flatMap(Job::route)
                            .allMatch(step -> step.time() % Ticks.PER_UNIT == 0
                                    && step.time() >= Ticks.of(1)
                                    && step.time() <= Ticks.of(9));
                    assertThat(task.working().get()).isNotEmpty();
                })
                .map(Task::data)
                .doesNotHaveDuplicates();
    }

    /** A stored homework holds only seeds. */
    @Test
    void whatASeedDrawsDoesNotChange() {
        assertThat(Exercise.all())
                .map(exercise -> Homework.set(exercise, List.of("Ann"), 1)
                        .students()
                        .get(0)
                        .fingerprint())
                .containsExactly(
                        1301311157,
                        132537340,
                        -2106997023,
                        1268568894,
                        693311978,
                        -937268204,
                        1330439002,
                        -1264752708,
                        -1317075051,
                        -2026711782);
    }

    /** Listing the jobs in another order makes the program's own rule break its ties in another way. */
    @ParameterizedTest
    @CsvSource({"johnson,johnson", "moore,moore", "neh,neh", "dispatching,wspt"})
    void anyTieBreakEarnsFullMarksAndAnyOtherOrderAPart(String id, String rule) {
        Exercise usual = Exercise.find(id);
        Exercise tied = new Exercise(usual.kind(), "", "", 5, usual.machines(), 4, usual.variant());
        int different = 0;
        for (int seed = 0; seed < 40; seed++) {
            Dice dice = new Dice(seed);
            Task task = tied.task(tied.fairSeed(dice, any -> true));
            Question question = task.questions().get(0);
            Shop shuffled = new FlowShop(
                    "",
                    task.shop().machineNames(),
                    Arrays.stream(dice.permutation(5))
                            .mapToObj(task.shop().jobs()::get)
                            .toList());
            Solved other = Solved.by(rule, shuffled, id.equals("moore") ? Objective.TARDY_JOBS : Objective.MAKESPAN);
            String answer = Answers.textOf(shuffled, id.equals("neh") ? other.workedOrder() : other.order());

            assertThat(question.mark(answer).value()).as(answer).isEqualTo(1);
            assertThat(question.mark("1 2 3 4 5").value()).isStrictlyBetween(0.0, 1.0);
            if (!answer.equals(question.modelAnswer())) different++;
        }
        assertThat(different).isPositive();
    }

    @ParameterizedTest
    @ValueSource(strings = {"3 1 2", "J3-J1-J2", "(3, 1, 2)", "312", "j3 -> j1 -> j2.", "Order: J3;J1;J2", "J3J1J2"})
    void anOrderIsReadHoweverItIsTyped(String text) {
        assertThat(Answers.orderIn(SmallShops.draw("flow shop", 3, 2, 1), text)).containsExactly(2, 0, 1);
    }

    @ParameterizedTest
    @ValueSource(strings = {"0.5 -1.25", "0,5; −1,25", "(0.5,-1.25)", "J1: 1/2, J2: -5/4", "50 %, -1.25"})
    void numbersAreReadHoweverTheyAreTyped(String text) {
        assertThat(Answers.numbersIn(text, 2)).containsExactly(0.5, -1.25);
    }

    @Test
    void aJobShopsAnswerIsItsSequencesAndACycleEarnsNothing() {
        Homework homework = Homework.set(Exercise.find("job-shop"), List.of("Ann"), 1);
        Question question =
                homework.taskOf(homework.students().get(0)).questions().get(0);
        List<String> orders = List.of("1 2 3", "3 2 1");

        assertThat(question.mark(question.modelAnswer().replace(";", ",").replace("J", ""))
                        .value())
                .isEqualTo(1);
        assertThat(question.mark("1 2 3; 1 2 3; 1 2 3").feedback()).contains("is possible", "critical path");
        assertThat(IntStream.range(0, 8)
                        .mapToObj(bits -> question.mark(orders.get(bits & 1) + ";" + orders.get((bits >> 1) & 1) + ";"
                                + orders.get(bits >> 2))))
                .anyMatch(mark -> mark.value() == 0 && mark.feedback().contains("cycle"));
    }

    @Test
    void troubleInTheAnswersIsReportedAndStopsNothing() throws IOException {
        Homework homework = written("johnson");
        List<String> notes = new ArrayList<>();
        List<AnswerTable.Result> results = mark(
                "student,instance,question,answer\nann  LEE,,order,"
                        + keyOf(homework, 0).replace(' ', ',') + "\n'=1+1,,order,1 2 3 4 5\n'=1+1,,order,"
                        + keyOf(homework, 1) + "\nNobody,,order,1\n王芳,,order,banana\n7,,order,1 2 3 4 5\n",
                notes);

        assertThat(results).map(AnswerTable.Result::student).containsExactlyElementsOf(CLASS);
        assertThat(results)
                .map(result -> Math.ceil(result.mark().value())
                        + Math.floor(result.mark().value()))
                .containsExactly(2.0, 2.0, 0.0, 0.0, 1.0);
        assertThat(results.get(4).mark().feedback()).contains("should come before");
        assertThat(String.join("\n", notes))
                .contains(
                        "=1+1: an answer is repeated",
                        "\"Nobody\" is unknown",
                        "passwd: an answer is blank",
                        "王芳: The answer cannot be read");
        assertThat(Csv.of(AnswerTable.rowsOf(results))).contains("'=1+1");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Timestamp;Your name;What is the makespan?;What is the total flow time?;What is the total tardiness?\n1;Ann Lee;%s;%s;%s",
                "Surname,First name,Grade/10,Question 1,Response 1,Question 2,Response 2,Question 3,Response 3\nLee,Ann,-,a,%s,b,%s,c,%s",
                "Week 3\n\nstudent\tQ1\tQ2\tQ3\nAnn Lee\t%s\t%s\t%s"
            })
    @SuppressWarnings("FormatStringAnnotation") // Each pattern has a place for the three answers.
    void aFormsExportIsMarked(String table) throws IOException {
        Homework homework = written("evaluate");

        assertThat(mark(
                                table.formatted(
                                        homework.taskOf(homework.students().get(0)).questions().stream()
                                                .map(Question::modelAnswer)
                                                .toArray()),
                                new ArrayList<>())
                        .get(0)
                        .mark()
                        .value())
                .isEqualTo(1);
    }

    @Test
    void namesStayTextAndEveryFileStaysInTheFolder() throws IOException {
        Homework homework = written("johnson");

        assertThat(homework.students())
                .map(Homework.Student::file)
                .containsExactly("001-Ann-Lee", "002-1-1", "003-etc-passwd", "004", "005-007");
        assertThat(Files.readString(folder.resolve(Homework.ANSWERS)))
                .contains("'=1+1,instances/002-1-1.json,order,\r\n");
        assertThat(InstanceFiles.read(folder.resolve("instances/004.json")))
                .containsExactly(homework.taskOf(homework.students().get(3)).shop());
    }

    @Test
    void aLateStudentCanBeAddedButAnotherHomeworkReplacesNothing() throws IOException {
        Exercise exercise = written("johnson").exercise();
        String answers = Files.readString(Files.writeString(
                folder.resolve(Homework.ANSWERS), "student,instance,question,answer\nAnn Lee,,order,1 2 3 4 5\n"));
        Homework.set(exercise, Stream.concat(CLASS.stream(), Stream.of("Bo")).toList(), 1)
                .writeTo(folder, note -> {});

        assertThat(folder.resolve(Homework.ANSWERS)).hasContent(answers);
        assertThat(Homework.read(folder).students()).hasSize(6);
        assertThatThrownBy(() -> Homework.set(exercise, CLASS, 2).writeTo(folder, note -> {}))
                .hasMessageContaining("holds another homework");
    }

    @Test
    void anExerciseFileChangesSizesAndWording() throws IOException {
        Path file = Files.writeString(
                folder.resolve("mine.json"),
                "{\"exercise\": \"dispatching\", \"rule\": \"cr\", \"jobs\": 7, \"text\": \"Eine Maschine.\"}");
        Task task = Exercise.find(file.toString()).task(1);

        assertThat(task.shop().jobCount()).isEqualTo(7);
        assertThat(task.data().get(0).text()).startsWith("Eine Maschine. Use CR");
        Files.writeString(file, "{\"exercise\": \"johnson\",\n\"jobs\": 40}");
        assertThatThrownBy(() -> Exercise.find(file.toString())).hasMessageContaining("line 2: jobs: at most 9");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Name,Your solution,Any comments?\nAnn Lee,%s,fine",
                "Name,Your sequence,How long did it take you?\nAnn Lee,%s,10",
                "Name;Antwort 1;Richtige Antwort 1\nAnn Lee;%s;-",
                "Name,Answer\nAnn Lee,\"%s (by the rule), makespan 26\"",
                "Email Address,Answer\nann@example.org,%s",
                "Timestamp,Name,Answer\n2026/12/02 1:00:00 PM,Ann Lee,%s\n2026/12/02 11:00:00 AM,Ann Lee,1 2 3 4 5"
            })
    void theRightAnswerIsFoundAmongOtherColumnsRowsAndWords(String table) throws IOException {
        Path list = Files.writeString(folder.resolve("class.csv"), "Name,E-mail\nAnn Lee,ann@example.org\n");
        Homework homework = Homework.set(Exercise.find("johnson"), ClassTable.studentsIn(list), 1)
                .withAliases(ClassTable.aliasesIn(list));
        homework.writeTo(folder, note -> {});

        assertThat(mark(table.formatted(keyOf(homework, 0)), new ArrayList<>())
                        .get(0)
                        .mark()
                        .value())
                .isEqualTo(1);
    }

    @Test
    void aSpreadsheetsErrorIsNoZero() {
        assertThat(Question.ofNumber("tardiness", "", 0, given -> "")
                        .mark("#DIV/0!")
                        .value())
                .isZero();
    }

    private Homework written(String id) {
        Homework.set(Exercise.find(id), CLASS, 1).writeTo(folder, note -> {});
        return Homework.read(folder);
    }

    private List<AnswerTable.Result> mark(String table, List<String> notes) throws IOException {
        return AnswerTable.mark(
                Homework.read(folder),
                ClassTable.rowsOf(Files.writeString(folder.resolve("given.csv"), table)),
                notes::add);
    }

    private static String keyOf(Homework homework, int student) {
        return homework.taskOf(homework.students().get(student))
                .questions()
                .get(0)
                .modelAnswer();
    }

    private static Map<String, String> answersTo(Task task, Function<Question, String> answer) {
        return task.questions().stream().collect(Collectors.toMap(Question::id, answer));
    }
}
