package io.swarmshop.app.homework;

import io.swarmshop.app.export.Handout;
import io.swarmshop.app.gantt.GanttChart;
import io.swarmshop.app.theme.Fonts;
import io.swarmshop.homework.internal.AnswerTable;
import io.swarmshop.homework.internal.Homework;
import io.swarmshop.homework.internal.Question;
import io.swarmshop.homework.internal.Task;
import io.swarmshop.io.Csv;
import io.swarmshop.io.SafeFiles;
import io.swarmshop.io.SaveFormat;
import io.swarmshop.io.internal.Endings;
import io.swarmshop.model.Names;
import io.swarmshop.table.Table;
import io.swarmshop.table.Xlsx;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;

/** Writes a homework's folder, with a sheet for each student and its key for the lecturer. */
public final class HomeworkFolder {
    private HomeworkFolder() {}

    public static void write(Homework homework, Path folder, Consumer<String> notes) {
        Fonts.require();
        homework.writeTo(folder, notes);
        homework.students().parallelStream().forEach(student -> {
            Task task = homework.taskOf(student);
            String title = homework.exercise().title();
            SafeFiles.write(
                    folder.resolve("sheets").resolve(student.file() + ".pdf"),
                    sheetOf(student, task).pdf(title));
            SafeFiles.write(
                    folder.resolve("keys").resolve(student.file() + ".pdf"),
                    keyOf(student, task).pdf(title + ": key"));
        });
    }

    /** As a workbook or as CSV, by the file's name. */
    public static void writeMarks(List<AnswerTable.Result> results, Path file) {
        List<List<String>> rows = AnswerTable.rowsOf(results);
        SafeFiles.write(
                file,
                formatOfMarks(file) == SaveFormat.XLSX
                        ? Xlsx.write(List.of(Table.of("Marks", rows)))
                        : Csv.of(rows).getBytes(StandardCharsets.UTF_8));
    }

    private static SaveFormat formatOfMarks(Path file) {
        return Endings.choose(file, List.of(SaveFormat.CSV, SaveFormat.XLSX), SaveFormat::extension);
    }

    /** "3 students, mean mark 0.67, 2 with full marks". */
    public static String summaryOf(List<AnswerTable.Result> results) {
        return String.format(
                Locale.ROOT,
                "%s, mean mark %.2f, %d with full marks",
                Names.count(results.size(), "student"),
                results.stream()
                        .mapToDouble(result -> result.mark().value())
                        .average()
                        .orElse(0),
                results.stream().filter(result -> result.mark().isFull()).count());
    }

    private static Handout sheetOf(Homework.Student student, Task task) {
        Handout sheet = problemOf(student, task);
        for (Question question : task.questions()) sheet.blank(numbered(task, question));
        return sheet;
    }

    private static Handout keyOf(Homework.Student student, Task task) {
        Handout key = problemOf(student, task).heading("Answers");
        task.questions()
                .forEach(question -> key.text(numbered(task, question) + "\nAnswer: " + question.modelAnswer()));
        key.heading("Working");
        task.working().get().forEach(step -> key.step("", step));
        task.solution()
                .ifPresent(schedule -> key.picture(
                        "", GanttChart.of(task.shop(), schedule).picture(), Handout.heightOfChart(task.shop())));
        return key;
    }

    private static Handout problemOf(Homework.Student student, Task task) {
        Handout handout = new Handout().heading(student.name());
        task.data().forEach(step -> handout.step("", step));
        return handout;
    }

    private static String numbered(Task task, Question question) {
        return (task.questions().indexOf(question) + 1) + ". " + question.prompt();
    }
}
