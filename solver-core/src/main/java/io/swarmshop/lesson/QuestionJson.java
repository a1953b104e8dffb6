package io.swarmshop.lesson;

import io.swarmshop.common.Ids;
import io.swarmshop.io.JsonValue;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Reads a page's "ask". */
final class QuestionJson {
    private static final List<String> WAYS = List.of("down", "nowhere", "up");
    private static final Set<Integer> ANY_WAY = Set.of(-1, 0, 1);

    private QuestionJson() {}

    static Lesson.Question read(JsonValue ask) {
        ask.allowOnly("question", "measure", "choices");
        Optional<Lesson.Measure> measure = ask.optional("measure")
                .map(id -> id.as(word -> Ids.find("measure", word, List.of(Lesson.Measure.values()), Ids::of)));
        List<Lesson.Choice> choices = ask.field("choices")
                .items()
                .map(choice -> measure.isPresent() ? measured(choice) : fixed(choice))
                .toList();
        if (choices.size() < 2) throw ask.field("choices").fault("a question needs at least two choices");
        if (choices.stream().allMatch(choice -> choice.ways().isEmpty()))
            throw ask.fault("mark a choice as \"right\", or name a \"measure\" that decides");
        return new Lesson.Question(ask.field("question").text(), measure, choices);
    }

    static double bound(JsonValue claim, String name, double none) {
        return claim.optional(name)
                .map(number -> number.decimal().doubleValue())
                .orElse(none);
    }

    private static Lesson.Choice measured(JsonValue choice) {
        choice.allowOnly("text", "from", "to", "moves");
        return choice(
                choice,
                choice.optional("moves")
                        .map(way -> Set.of(
                                WAYS.indexOf(way.as(word -> Ids.find("direction", word, WAYS, each -> each))) - 1))
                        .orElse(ANY_WAY));
    }

    private static Lesson.Choice fixed(JsonValue choice) {
        choice.allowOnly("text", "right");
        return choice(choice, choice.optional("right").map(JsonValue::isTrue).orElse(false) ? ANY_WAY : Set.of());
    }

    private static Lesson.Choice choice(JsonValue choice, Set<Integer> ways) {
        return new Lesson.Choice(
                choice.field("text").text(),
                bound(choice, "from", Double.NEGATIVE_INFINITY),
                bound(choice, "to", Double.POSITIVE_INFINITY),
                ways);
    }
}
