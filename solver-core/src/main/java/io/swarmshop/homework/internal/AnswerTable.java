package io.swarmshop.homework.internal;

import static java.util.Objects.requireNonNull;

import io.swarmshop.common.InputException;
import io.swarmshop.table.internal.sheets.Vocabulary;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.ToLongFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Finds who answered what in a table with a row for each question, as ours has, or with a row for each student, as forms and learning platforms export. */
public final class AnswerTable {
    public record Result(String student, Mark mark) {}

    private final Homework homework;
    private final List<Question> questions;
    private final List<String> header;
    private final List<List<String>> rows;
    private final Consumer<String> notes;
    private final Map<String, List<String>> byPlainName = new HashMap<>();
    private final Map<String, Map<String, String>> answers = new HashMap<>();
    private final Set<String> repeating = new HashSet<>();

    private AnswerTable(Homework homework, List<List<String>> table, Consumer<String> notes) {
        this.homework = homework;
        this.notes = notes;
        questions = homework.exercise().task(0).questions();
        header = table.get(0);
        rows = Timestamps.oldestFirst(table.subList(1, table.size()));
        for (Homework.Student student : homework.students()) {
            Stream.concat(
                            Stream.of(student.name()),
                            homework.aliases().getOrDefault(student.name(), List.of()).stream())
                    .map(AnswerTable::plain)
                    .distinct()
                    .forEach(name -> byPlainName
                            .computeIfAbsent(name, any -> new ArrayList<>())
                            .add(student.name()));
            answers.put(student.name(), new HashMap<>());
        }
    }

    /** A result for each student, in the class's order. {@code notes} is told of every answer that could not be marked as usual. */
    public static List<Result> mark(Homework homework, List<List<String>> table, Consumer<String> notes) {
        AnswerTable read = new AnswerTable(homework, table, notes);
        read.gather();
        return homework.students().stream().map(read::resultOf).toList();
    }

    /** With a header, for a CSV file or a workbook. */
    public static List<List<String>> rowsOf(List<Result> results) {
        return Stream.concat(
                        Stream.of(List.of("student", "mark", "feedback")),
                        results.stream()
                                .map(result -> List.of(
                                        result.student,
                                        BigDecimal.valueOf(result.mark.value())
                                                .setScale(2, RoundingMode.HALF_UP)
                                                .stripTrailingZeros()
                                                .toPlainString(),
                                        result.mark.feedback())))
                .toList();
    }

    private void gather() {
        List<Integer> naming = namingColumns();
        OptionalInt asked = column(heading -> Vocabulary.bare(heading).equals("question"));
        Map<String, Integer> columns = asked.isPresent() ? Map.of() : columnsByQuestion(naming);
        int answer = column(heading -> Vocabulary.bare(heading).matches("answer|response"))
                .orElse(header.size() - 1);
        for (List<String> row : rows) {
            String name = ClassTable.joined(row, naming);
            Optional<String> student = studentCalled(name);
            if (student.isEmpty()) notes.accept("the student \"" + name + "\" is unknown, and the row is left out");
            else if (asked.isEmpty())
                columns.forEach((question, column) -> put(student.get(), question, cellOf(row, column)));
            else
                questionCalled(cellOf(row, asked.getAsInt()))
                        .ifPresentOrElse(
                                question -> put(student.get(), question, cellOf(row, answer)),
                                () -> notes.accept(student.get() + ": the question \"" + cellOf(row, asked.getAsInt())
                                        + "\" is unknown, and the row is left out"));
        }
    }

    private void put(String student, String question, String answer) {
        if (!answer.isBlank()
                && !answer.equals("-")
                && requireNonNull(answers.get(student)).put(question, answer) != null
                && repeating.add(student)) notes.accept(student + ": an answer is repeated, and the last one counts");
    }

    private Result resultOf(Homework.Student student) {
        Mark mark = Marking.of(homework.taskOf(student), requireNonNull(answers.get(student.name())));
        long blank = questions.size()
                - (long) requireNonNull(answers.get(student.name())).size();
        if (blank > 0)
            notes.accept(student.name() + ": " + (blank == 1 ? "an answer is" : blank + " answers are") + " blank");
        if (!mark.isReadable()) notes.accept(student.name() + ": " + mark.feedback());
        return new Result(
                student.name(),
                repeating.contains(student.name())
                        ? new Mark(mark.value(), mark.feedback() + " An answer was repeated, and the last one counts.")
                        : mark);
    }

    /** The column, or the pair of neighbours, that names the most of the class. */
    private List<Integer> namingColumns() {
        OptionalInt own = column(heading -> Vocabulary.bare(heading).equals("student"));
        if (own.isPresent()) return List.of(own.getAsInt());
        ToLongFunction<List<Integer>> known = columns -> rows.stream()
                .flatMap(row -> studentCalled(ClassTable.joined(row, columns)).stream())
                .distinct()
                .count();
        return Stream.concat(
                        IntStream.range(0, header.size()).mapToObj(List::of),
                        IntStream.range(1, header.size()).mapToObj(column -> List.of(column - 1, column)))
                .max(Comparator.comparingLong(known))
                .filter(columns -> known.applyAsLong(columns) > 0)
                .orElseThrow(() -> new InputException(
                        "no column of the answers names a student of this class; head that column \"student\""));
    }

    /** A column may be headed by its question's id or number, or mention the id. */
    private Map<String, Integer> columnsByQuestion(List<Integer> naming) {
        Map<String, Integer> columns = new LinkedHashMap<>();
        for (Question question : questions) {
            int number = columns.size() + 1;
            String id = Vocabulary.bare(question.id());
            String prompt = Vocabulary.bare(question.prompt().replaceFirst("\\?.*", ""));
            List<Predicate<String>> tests = List.of(
                    heading -> Vocabulary.bare(heading).equals(id),
                    heading -> Vocabulary.bare(heading)
                            .matches("(your)?(response|answer|antwort|reponse|respuesta)(" + number
                                    + (questions.size() == 1 ? ")?" : ")")),
                    heading -> heading.matches("(?is)(q|question)?\\s*" + number + "([.:) ].*)?"),
                    heading -> !prompt.isEmpty()
                            && Vocabulary.bare(heading.replaceFirst("(?s)\\?.*", ""))
                                    .equals(prompt),
                    heading -> heading.toLowerCase(Locale.ROOT)
                            .replace(" ", "")
                            .replace("-", "")
                            .contains(id));
            int found = tests.stream()
                    .flatMapToInt(test -> IntStream.range(0, header.size())
                            .filter(column -> !naming.contains(column)
                                    && !columns.containsValue(column)
                                    && test.test(header.get(column))))
                    .boxed()
                    .findFirst()
                    .or(() -> columnThatReads(naming))
                    .orElseThrow(() -> new InputException("no column of the answers is for the question \""
                            + question.id() + "\"; head one with that word, or with Answer " + number));
            if (!Vocabulary.bare(header.get(found)).matches(id + "|answer"))
                notes.accept("the answers to \"" + question.id() + "\" are taken from the column \"" + header.get(found)
                        + "\"");
            columns.put(question.id(), found);
        }
        return columns;
    }

    /** Of an exercise with one question: the column in which the most cells are valid answers, if it is the only such. */
    private Optional<Integer> columnThatReads(List<Integer> naming) {
        if (questions.size() > 1) return Optional.empty();
        TreeMap<Long, List<Integer>> byReadable = IntStream.range(0, header.size())
                .filter(column -> !naming.contains(column))
                .boxed()
                .collect(Collectors.groupingBy(
                        column -> rows.stream()
                                .map(row -> cellOf(row, column))
                                .filter(cell -> questions.get(0).mark(cell).value() > 0)
                                .count(),
                        TreeMap::new,
                        Collectors.toList()));
        return Optional.ofNullable(byReadable.lastEntry())
                .map(Map.Entry::getValue)
                .filter(best -> best.size() == 1)
                .map(best -> best.get(0));
    }

    private Optional<String> questionCalled(String text) {
        return IntStream.range(0, questions.size())
                .filter(index -> questions.size() == 1
                        || Vocabulary.bare(text)
                                .equals(Vocabulary.bare(questions.get(index).id()))
                        || text.matches("(?i)q?" + (index + 1)))
                .mapToObj(index -> questions.get(index).id())
                .findFirst();
    }

    private Optional<String> studentCalled(String name) {
        return answers.containsKey(name)
                ? Optional.of(name)
                : Optional.ofNullable(byPlainName.get(plain(name)))
                        .filter(alike -> alike.size() == 1)
                        .map(alike -> alike.get(0));
    }

    /** "Lee, Ann" is "ann lee", and a spreadsheet may have dropped the zeros of 007. */
    private static String plain(String name) {
        return Stream.of(Vocabulary.plainLetters(name).split("[\\s\\h,]+", -1))
                .filter(word -> !word.isEmpty())
                .map(word -> word.replaceFirst("^0+(?=\\d+$)", ""))
                .sorted()
                .collect(Collectors.joining(" "));
    }

    private OptionalInt column(Predicate<String> heading) {
        return IntStream.range(0, header.size())
                .filter(column -> heading.test(header.get(column)))
                .findFirst();
    }

    /** An answer such as 3,1,2 that was typed without quotes runs on past the last column. */
    private String cellOf(List<String> row, int column) {
        if (column >= row.size()) return "";
        return column < header.size() - 1
                ? row.get(column)
                : row.stream().skip(column).filter(cell -> !cell.isEmpty()).collect(Collectors.joining(", "));
    }
}
