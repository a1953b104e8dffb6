package io.swarmshop.homework.internal;

import io.swarmshop.common.InputException;
import io.swarmshop.common.Ticks;
import io.swarmshop.edit.Analysis;
import io.swarmshop.edit.Edits;
import io.swarmshop.edit.TypedOrder;
import io.swarmshop.edit.internal.ScheduleGraph;
import io.swarmshop.explain.internal.Working;
import io.swarmshop.model.Names;
import io.swarmshop.model.Objective;
import io.swarmshop.model.Operation;
import io.swarmshop.model.Schedule;
import io.swarmshop.model.Shop;
import io.swarmshop.tree.internal.Branching;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/** Tasks that time a schedule: a given order, a job shop, and a node of a tree. */
final class ShopTasks {
    private ShopTasks() {}

    static Task evaluate(Exercise exercise, Numbers numbers) {
        Shop shop = numbers.datedShop(false);
        List<Integer> order = numbers.order();
        Schedule schedule = Edits.inOrder(shop, order);
        Schedule listed = Edits.inOrder(shop, numbers.listedOrder());
        BiFunction<Objective, Schedule, Integer> value =
                (objective, of) -> Numbers.units(Marking.valueOf(shop, objective, of));
        String finishes = order.stream()
                .map(job ->
                        shop.jobNames().get(job) + " at " + Ticks.format(endOf(schedule, job, shop.machineCount() - 1)))
                .collect(Collectors.joining(", ", "The jobs finish: ", "."));
        List<Objective> asked = List.of(Objective.MAKESPAN, Objective.FLOW_TIME, Objective.TARDINESS);
        List<Question> questions = asked.stream()
                .map(objective -> Question.ofNumber(
                        objective.id(),
                        "What is the " + (objective == Objective.MAKESPAN ? "" : "total ")
                                + objective.title().toLowerCase(Locale.ROOT) + "?",
                        value.apply(objective, schedule),
                        given -> given == value.apply(objective, listed)
                                ? "That is the value of the jobs as they are listed."
                                : finishes))
                .toList();
        Working.Step ends = new Working.Step(
                "A job starts on a machine when it has left the one before, and the job before it has left this one. These are the ends.",
                Stream.of(List.of("Job"), shop.machineNames(), List.of("d", "tardiness"))
                        .flatMap(List::stream)
                        .toList(),
                order.stream()
                        .map(job -> Stream.of(
                                        Stream.of(shop.jobNames().get(job)),
                                        IntStream.range(0, shop.machineCount())
                                                .mapToObj(machine -> Ticks.format(endOf(schedule, job, machine))),
                                        LongStream.of(
                                                        shop.jobs().get(job).due(),
                                                        Math.max(
                                                                0,
                                                                endOf(schedule, job, shop.machineCount() - 1)
                                                                        - shop.jobs()
                                                                                .get(job)
                                                                                .due()))
                                                .mapToObj(Ticks::format))
                                .flatMap(cells -> cells)
                                .toList())
                        .toList(),
                Set.of());
        return new Task(
                shop,
                List.of(Numbers.table(
                        shop, "d", exercise.text() + " The jobs go in the order " + Answers.textOf(shop, order) + ".")),
                questions,
                () -> List.of(ends),
                Optional.of(schedule),
                value.apply(Objective.TARDINESS, schedule) > 0
                        && asked.stream().noneMatch(objective -> value.apply(objective, schedule)
                                .equals(value.apply(objective, listed))));
    }

    static Task jobShop(Exercise exercise, Numbers numbers) {
        Shop shop = numbers.jobShop();
        Solved optimum = Solved.by("bnb", shop, Objective.MAKESPAN);
        String listed = shop.machineNames().stream()
                .map(machine -> machine + ": " + Answers.textOf(shop, numbers.listedOrder()))
                .collect(Collectors.joining("; "));
        Question question = new Question(
                "sequences",
                "In which order does each machine take the jobs? Write it in the form " + listed + ".",
                TypedOrder.byMachine(shop, optimum.schedule()),
                shop.machineNames().stream()
                        .map(machine -> new Question.Lane(machine, shop.jobNames()))
                        .toList(),
                text -> withCriticalPath(
                        optimum,
                        TypedOrder.schedule(
                                shop, Answers.tidied(text).replaceAll("[\\s,;]+(?=[Mm]\\d\\s*:)|\\s*[/|]\\s*", "; "))));
        Working.Step routes = new Working.Step(
                exercise.text(),
                Stream.concat(Stream.of("Job"), Names.numbered("Step ", shop.machineCount()).stream())
                        .toList(),
                shop.jobs().stream()
                        .map(job -> Stream.concat(
                                        Stream.of(job.name()),
                                        job.route().stream()
                                                .map(step -> shop.machineNames().get(step.machine()) + " ("
                                                        + Ticks.format(step.time()) + ")"))
                                .toList())
                        .toList(),
                Set.of());
        return new Task(
                shop,
                List.of(routes),
                List.of(question),
                () -> List.of(headsAndTails(shop, optimum)),
                Optional.of(optimum.schedule()),
                !question.mark(listed).isFull()
                        && !optimum.mark(numbers.listedOrder()).isFull());
    }

    static Task bound(Exercise exercise, Numbers numbers) {
        Shop shop = numbers.flowShop();
        int[] path = numbers.order().stream().limit(2).mapToInt(job -> job).toArray();
        Branching branching = Branching.of(shop, Objective.MAKESPAN, Branching.Strength.STRONG);
        Working working = new Working();
        working.open();
        int bound = Numbers.units(branching.bound(path, working));
        Working.Step sums = working.steps().get(0);
        int best = Numbers.units(Edits.inOrder(shop, numbers.order()).end());
        List<String> row = sums.rows().get(sums.marked().iterator().next());
        String deciding = row.get(0) + " is free at " + row.get(1) + ", has " + row.get(2)
                + " left to do and a least tail of " + row.get(3) + ".";
        String verdict = bound > best
                ? "Its bound, " + bound + ", cannot beat " + best + ", so it is cut."
                : "Its bound, " + bound + ", is below " + best + ", so it is branched.";
        Question cut = new Question(
                "cut",
                "The best schedule so far ends at " + best + ". Is the node cut? Write yes or no.",
                bound > best ? "yes" : "no",
                List.of(),
                text -> {
                    if (!text.matches("(?is)(y|yes|n|no|true|false)\\b.*"))
                        throw new InputException("expected yes or no");
                    return text.matches("(?is)[yt].*") == (bound > best) ? Mark.right("Right.") : Mark.wrong(verdict);
                });
        String text = exercise.text()
                + " For each machine, add the time at which it is free, the work left for it, and the least time that one of the jobs left needs on the later machines.";
        long lastMachine =
                Branching.of(shop, Objective.MAKESPAN, Branching.Strength.WEAK).bound(path, new Working());
        return new Task(
                shop,
                List.of(Numbers.table(shop, "", text)),
                List.of(
                        Question.ofNumber(
                                "bound",
                                "What is the bound of the node that begins with "
                                        + Working.listed(shop, Arrays.stream(path)) + "?",
                                bound,
                                given -> deciding),
                        cut),
                () -> List.of(
                        new Working.Step(sums.text() + " " + verdict, sums.headings(), sums.rows(), sums.marked())),
                Optional.of(branching.schedule(path)),
                bound != best
                        && Numbers.units(lastMachine) < bound
                        && Math.abs(bound - best) <= exercise.longest() / 2
                        && !Arrays.equals(path, new int[] {0, 1}));
    }

    private static Mark withCriticalPath(Solved optimum, Schedule schedule) {
        Mark mark = optimum.mark(schedule);
        Shop shop = (Shop) optimum.plan().instance();
        return mark.isFull()
                ? mark
                : new Mark(
                        mark.value(),
                        mark.feedback()
                                + new Analysis(shop, schedule)
                                        .criticalPath().stream()
                                                .map(each -> nameOf(shop, each))
                                                .collect(Collectors.joining(
                                                        ", ", " Only a change on its critical path can help: ", ".")));
    }

    private static Working.Step headsAndTails(Shop shop, Solved optimum) {
        ScheduleGraph graph = Edits.graphOf(shop, optimum.schedule());
        List<ScheduleGraph.Vertex> byHead = graph.vertices().stream()
                .sorted(Comparator.comparingLong(ScheduleGraph.Vertex::head))
                .toList();
        return new Working.Step(
                "Each operation starts at its head, and its tail must follow it. The marked ones are critical: their head + p + tail is "
                        + Ticks.format(graph.length()) + ". Branch and bound proves with "
                        + Names.count((int) optimum.last().evaluations(), "node") + " that no schedule is shorter.",
                List.of("Operation", "head", "p", "tail"),
                byHead.stream()
                        .map(each -> List.of(
                                nameOf(shop, each.operation()),
                                Ticks.format(each.head()),
                                Ticks.format(each.time()),
                                Ticks.format(each.tail())))
                        .toList(),
                IntStream.range(0, byHead.size())
                        .filter(row -> graph.isCritical(byHead.get(row)))
                        .boxed()
                        .collect(Collectors.toSet()));
    }

    private static String nameOf(Shop shop, Operation operation) {
        return shop.jobNames().get(operation.job()) + " on "
                + shop.machineNames().get(operation.machine());
    }

    private static long endOf(Schedule schedule, int job, int machine) {
        return schedule.operations().stream()
                .filter(each -> each.job() == job && each.machine() == machine)
                .findFirst()
                .orElseThrow()
                .end();
    }
}
