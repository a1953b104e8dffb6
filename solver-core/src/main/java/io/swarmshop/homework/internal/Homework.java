package io.swarmshop.homework.internal;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.swarmshop.common.Dice;
import io.swarmshop.common.InputException;
import io.swarmshop.common.internal.Formats;
import io.swarmshop.common.internal.PlainNames;
import io.swarmshop.explain.internal.Working;
import io.swarmshop.io.Csv;
import io.swarmshop.io.InstanceJson;
import io.swarmshop.io.JsonText;
import io.swarmshop.io.JsonValue;
import io.swarmshop.io.SafeFiles;
import io.swarmshop.model.Names;
import io.swarmshop.model.SizeLimits;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;

/**
 * An exercise as it was set for a class.
 *
 * @param aliases by a student's name, the e-mail address and the id by which a form may name them
 */
public record Homework(Exercise exercise, long seed, List<Student> students, Map<String, List<String>> aliases) {
    /**
     * One of the class.
     *
     * @param file the name of their files, without folder or ending; it is made of ASCII letters, digits and dashes
     * @param seed gives their task
     * @param fingerprint of that task, by which a later release notices if it would draw another
     */
    public record Student(String name, String file, long seed, int fingerprint) {
        public String instanceFile() {
            return "instances/" + file + ".json";
        }
    }

    public static final String FILE = "homework.json";
    public static final String ANSWERS = "answers.csv";
    private static final int MOST_STUDENTS = 5_000;

    /** A student's numbers follow from the seed and the name, so they stay the same if the class changes. No two get the same. */
    public static Homework set(Exercise exercise, List<String> names, long seed) {
        SizeLimits.requireAtMost(names.size(), MOST_STUDENTS, "students");
        Names.requireDistinct("student", names);
        Set<List<Working.Step>> taken = new HashSet<>();
        List<Student> students = new ArrayList<>();
        for (String name : names) {
            long own = exercise.fairSeed(
                    new Dice(name.chars()
                            .asLongStream()
                            .reduce(
                                    new Dice(seed).between(0, Integer.MAX_VALUE),
                                    (hash, letter) -> 1_000_003 * hash + letter)),
                    task -> taken.add(task.data()));
            String plain = PlainNames.of(name, "-");
            students.add(new Student(
                    name,
                    String.format(Locale.ROOT, "%03d", students.size() + 1) + (plain.isEmpty() ? "" : "-" + plain),
                    own,
                    fingerprintOf(exercise.task(own))));
        }
        return new Homework(exercise, seed, students, Map.of());
    }

    public Homework withAliases(Map<String, List<String>> known) {
        return new Homework(exercise, seed, students, known);
    }

    /** From its folder, or from the file in it. */
    public static Homework read(Path place) {
        Path file = Files.isRegularFile(place) ? place : place.resolve(FILE);
        if (Files.notExists(file))
            throw new InputException(place + " has no " + FILE + "; give the folder that the homework was written to");
        return JsonValue.parse(file, json -> {
            Exercise exercise = Exercise.read(json.field("homework"));
            return new Homework(
                    exercise,
                    json.field("seed").whole(Long.MIN_VALUE),
                    json.field("students")
                            .items()
                            .map(each -> {
                                Student student = new Student(
                                        each.field("student").text(),
                                        each.field("file").text(),
                                        each.field("seed").whole(0),
                                        (int) each.field("fingerprint").whole(Long.MIN_VALUE));
                                if (fingerprintOf(exercise.task(student.seed)) != student.fingerprint)
                                    throw each.fault("this no longer gives the problem on the sheet of " + student.name
                                            + "; undo any change to the sizes or the seeds");
                                return student;
                            })
                            .toList(),
                    json.field("students")
                            .items()
                            .collect(Collectors.toMap(
                                    each -> each.field("student").text(),
                                    each -> each.optional("also").stream()
                                            .flatMap(JsonValue::items)
                                            .map(JsonValue::text)
                                            .toList(),
                                    (first, second) -> first)));
        });
    }

    public Task taskOf(Student student) {
        return exercise.task(student.seed);
    }

    /** Writes all but the sheets and the keys. Answers that are there already stay. */
    public void writeTo(Path folder, Consumer<String> notes) {
        if (Files.exists(folder.resolve(FILE))) requireExtends(read(folder), folder);
        for (String part : List.of("instances", "sheets", "keys")) {
            try {
                Files.createDirectories(folder.resolve(part));
            } catch (IOException e) {
                throw new InputException(
                        "cannot make the folder " + folder.resolve(part) + ": " + SafeFiles.reason(e), e);
            }
        }
        SafeFiles.write(folder.resolve(FILE), json());
        List<List<String>> rows = new ArrayList<>(List.of(List.of("student", "instance", "question", "answer")));
        for (Student student : students) {
            Task task = taskOf(student);
            SafeFiles.write(folder.resolve(student.instanceFile()), InstanceJson.write(task.shop()));
            task.questions()
                    .forEach(question -> rows.add(List.of(student.name, student.instanceFile(), question.id(), "")));
        }
        boolean isFilledIn = Files.exists(folder.resolve(ANSWERS))
                && ClassTable.rowsOf(folder.resolve(ANSWERS)).stream().skip(1).anyMatch(row -> !row.get(row.size() - 1)
                        .isBlank());
        if (isFilledIn) notes.accept(ANSWERS + " has answers and is kept; the empty table is answers-blank.csv");
        SafeFiles.write(folder.resolve(isFilledIn ? "answers-blank.csv" : ANSWERS), Csv.of(rows));
    }

    /** Sheets that were handed out must stay markable. */
    private void requireExtends(Homework earlier, Path folder) {
        if (exercise.kind() != earlier.exercise.kind() || !students.containsAll(earlier.students))
            throw new InputException(folder
                    + " holds another homework; choose another folder. To add students to that one, put them at the end of its list and keep its seed, "
                    + earlier.seed);
    }

    private String json() {
        ObjectNode root = JsonText.object().put("format", Formats.THIRD).put("seed", seed);
        root.set("homework", exercise.json());
        ArrayNode list = root.putArray("students");
        for (Student student : students) {
            ArrayNode also = list.addObject()
                    .put("student", student.name)
                    .put("file", student.file)
                    .put("seed", student.seed)
                    .put("fingerprint", student.fingerprint)
                    .putArray("also");
            aliases.getOrDefault(student.name, List.of()).forEach(also::add);
        }
        return JsonText.of(root);
    }

    private static int fingerprintOf(Task task) {
        return task.data().stream().map(Working.Step::rows).toList().hashCode();
    }
}
