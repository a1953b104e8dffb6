package io.swarmshop.homework.internal;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.swarmshop.common.Dice;
import io.swarmshop.common.Ids;
import io.swarmshop.common.InputException;
import io.swarmshop.common.internal.Formats;
import io.swarmshop.io.JsonText;
import io.swarmshop.io.JsonValue;
import java.io.File;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/**
 * A kind of exercise with a lecturer's sizes and wording.
 *
 * @param longest the greatest processing time
 * @param variant the dispatching rule or the crossover, for those two kinds
 */
public record Exercise(Kind kind, String title, String text, int jobs, int machines, int longest, String variant) {
    /** With one digit for each job, an answer such as 312 has one meaning. */
    private static final int MOST_JOBS = 9;

    private static final int MOST_IN_A_JOB_SHOP = 5;
    private static final int MOST_MACHINES = 5;
    private static final int USUAL_LONGEST = 9;
    private static final int MOST_DRAWS = 2_000;

    public static List<Exercise> all() {
        return Stream.of(Kind.values()).map(Exercise::of).toList();
    }

    private static Exercise of(Kind kind) {
        return new Exercise(
                kind,
                kind.title,
                kind.text,
                kind.jobs,
                kind.machines,
                USUAL_LONGEST,
                variantsOf(kind).get(0));
    }

    /** An exercise file or, if there is none of that name, a built-in exercise. */
    public static Exercise find(String fileOrId) {
        File file = new File(fileOrId);
        return file.isFile() || fileOrId.endsWith(".json")
                ? JsonValue.parse(file.toPath(), Exercise::read)
                : Ids.find("exercise", fileOrId, all(), Exercise::id);
    }

    static Exercise read(JsonValue json) {
        Exercise usual = json.field("exercise").as(id -> Ids.find("exercise", id, all(), Exercise::id));
        Kind kind = usual.kind;
        json.allowOnly(Stream.of(
                        "format",
                        "exercise",
                        "title",
                        "text",
                        "jobs",
                        "longest",
                        kind.takesMachines() ? "machines" : "",
                        variantField(kind))
                .filter(name -> !name.isEmpty())
                .toArray(String[]::new));
        return new Exercise(
                kind,
                json.optional("title").map(JsonValue::text).orElse(usual.title),
                json.optional("text").map(JsonValue::text).orElse(usual.text),
                sizeIn(
                        json,
                        "jobs",
                        kind == Kind.CROSSOVER || kind == Kind.BOUND || kind == Kind.ANT ? 4 : 3,
                        kind == Kind.JOB_SHOP ? MOST_IN_A_JOB_SHOP : MOST_JOBS,
                        usual.jobs),
                sizeIn(json, "machines", 2, MOST_MACHINES, usual.machines),
                sizeIn(json, "longest", 4, 99, usual.longest),
                json.optional(variantField(kind))
                        .map(value -> value.as(id -> Ids.find(variantField(kind), id, variantsOf(kind), each -> each)))
                        .orElse(usual.variant));
    }

    public String id() {
        return Ids.of(kind);
    }

    /** As an exercise file has it. */
    public ObjectNode json() {
        ObjectNode json = JsonText.object()
                .put("format", Formats.THIRD)
                .put("exercise", id())
                .put("title", title)
                .put("text", text)
                .put("jobs", jobs);
        if (kind.takesMachines()) json.put("machines", machines);
        if (!variant.isEmpty()) json.put(variantField(kind), variant);
        return json.put("longest", longest);
    }

    /** The task of a seed, fair or not. */
    public Task task(long seed) {
        return kind.maker.apply(this, new Numbers(this, new Dice(seed)));
    }

    /** The first seed of the dice whose task is fair and wanted. */
    public long fairSeed(Dice dice, Predicate<Task> isWanted) {
        return LongStream.generate(() -> dice.below(Integer.MAX_VALUE))
                .limit(MOST_DRAWS)
                .filter(seed -> {
                    Task task = task(seed);
                    return task.isFair() && isWanted.test(task);
                })
                .findFirst()
                .orElseThrow(
                        () -> new InputException(
                                "there are not enough fair problems of this size; raise \"jobs\" or \"longest\" in the exercise file"));
    }

    private static int sizeIn(JsonValue json, String field, int least, int most, int usual) {
        return json.optional(field)
                .map(value -> {
                    if (value.whole(least) > most) throw value.fault("at most " + most + " can be done by hand");
                    return (int) value.whole(least);
                })
                .orElse(usual);
    }

    private static String variantField(Kind kind) {
        return kind == Kind.DISPATCHING ? "rule" : kind == Kind.CROSSOVER ? "crossover" : "";
    }

    /** The usual one first. */
    private static List<String> variantsOf(Kind kind) {
        return kind == Kind.DISPATCHING
                ? DispatchTask.RULES
                : kind == Kind.CROSSOVER ? SearchTasks.CROSSOVERS : List.of("");
    }
}
