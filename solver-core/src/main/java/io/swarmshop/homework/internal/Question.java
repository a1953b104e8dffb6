package io.swarmshop.homework.internal;

import io.swarmshop.common.InputException;
import io.swarmshop.common.internal.Infeasible;
import io.swarmshop.explain.internal.Working;
import io.swarmshop.model.Instance;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * One thing that a task asks.
 *
 * @param id names it in the table of answers
 * @param lanes what can be dragged into order: the jobs, or each machine's; empty if the answer is typed
 * @param judge marks an answer that is not blank, and refuses one that it cannot read
 */
public record Question(String id, String prompt, String modelAnswer, List<Lane> lanes, Function<String, Mark> judge) {
    /** {@code machine} is empty for a single order of jobs. */
    public record Lane(String machine, List<String> jobs) {}

    private static final int LONGEST_ANSWER = 500;

    static Question ofOrder(
            String id, String prompt, Instance instance, List<Integer> model, Function<List<Integer>, Mark> judge) {
        return new Question(
                id,
                prompt,
                Answers.textOf(instance, model),
                List.of(new Lane("", instance.jobNames())),
                text -> judge.apply(Answers.orderIn(instance, text)));
    }

    static Question ofNumber(String id, String prompt, double model, DoubleFunction<String> whyWrong) {
        return new Question(id, prompt, Working.figure(model), List.of(), text -> {
            double given = Answers.numbersIn(text, 1)[0];
            return Answers.agree(given, model)
                    ? Mark.right("Right.")
                    : Mark.wrong("It is " + Working.figure(model) + ", not " + Working.figure(given) + ". "
                            + whyWrong.apply(given));
        });
    }

    /** Each right number earns its share. {@code howFound} explains the one of an index. */
    static Question ofNumbers(String id, String prompt, double[] model, IntFunction<String> howFound) {
        return new Question(
                id,
                prompt,
                Arrays.stream(model).mapToObj(Working::figure).collect(Collectors.joining(" ")),
                List.of(),
                text -> {
                    double[] given = Answers.numbersIn(text, model.length);
                    int[] wrong = IntStream.range(0, model.length)
                            .filter(index -> !Answers.agree(given[index], model[index]))
                            .toArray();
                    return wrong.length == 0
                            ? Mark.right("Right.")
                            : new Mark(
                                    1 - (double) wrong.length / model.length,
                                    "The first slip is " + Working.figure(given[wrong[0]]) + ": "
                                            + howFound.apply(wrong[0]) + ".");
                });
    }

    /** Any text gets a mark. */
    public Mark mark(String answer) {
        if (answer.isBlank()) return Mark.wrong("The answer is blank.");
        if (answer.length() > LONGEST_ANSWER) return Mark.wrong(Answers.UNREADABLE + "it is too long.");
        Mark whole = markAsWritten(answer);
        String bare = Answers.withoutRemarks(answer.strip());
        if (whole.isReadable() || bare.isBlank()) return whole;
        return Optional.of(markAsWritten(bare)).filter(Mark::isReadable).orElse(whole);
    }

    private Mark markAsWritten(String answer) {
        try {
            return judge.apply(answer.strip());
        } catch (InputException refusal) {
            return Mark.wrong((Infeasible.isBehind(refusal) ? "The answer is not feasible: " : Answers.UNREADABLE)
                    + refusal.getMessage() + ".");
        }
    }
}
