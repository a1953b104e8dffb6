package io.swarmshop.homework.internal;

import io.swarmshop.common.Ids;
import io.swarmshop.common.Ranks;
import io.swarmshop.common.Ticks;
import io.swarmshop.explain.internal.Working;
import io.swarmshop.model.Names;
import io.swarmshop.model.Setups;
import io.swarmshop.model.Shop;
import io.swarmshop.operator.Crossover;
import io.swarmshop.operator.Cut;
import io.swarmshop.problem.line.FlexibleLine;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** One step of a swarm, of a genetic algorithm and of an ant, with numbers that can be done by hand. */
final class SearchTasks {
    static final List<String> CROSSOVERS = List.of("ox", "opx", "two-point", "pmx");

    private static final double INERTIA = 0.5;
    private static final double PULL = 2;
    private static final double EVAPORATION = 0.2;
    /** A draw so near to a border of the wheel would depend on rounding. */
    private static final double CLEARANCE = 0.03;

    private SearchTasks() {}

    static Task particle(Exercise exercise, Numbers numbers) {
        Shop shop = numbers.flowShop();
        int size = shop.jobCount();
        Supplier<int[]> keys = () -> Arrays.stream(numbers.dice().permutation(Math.max(size, exercise.longest())))
                .limit(size)
                .map(key -> key + 1)
                .toArray();
        int[] x = keys.get();
        int[] own = keys.get();
        int[] swarm = keys.get();
        int[] v = IntStream.generate(() -> numbers.between(-4, 4)).limit(size).toArray();
        double r1 = numbers.between(1, 3) / 4.0;
        double r2 = numbers.between(1, 3) / 4.0;
        double[] velocity = IntStream.range(0, size)
                .mapToDouble(
                        job -> INERTIA * v[job] + PULL * r1 * (own[job] - x[job]) + PULL * r2 * (swarm[job] - x[job]))
                .toArray();
        double[] position = IntStream.range(0, size)
                .mapToDouble(job -> x[job] + velocity[job])
                .toArray();
        List<Integer> order = Arrays.stream(Ranks.ascending(size, job -> position[job]))
                .boxed()
                .toList();
        IntFunction<String> sum = job ->
                INERTIA + " × " + signed(v[job]) + " + 2 × " + r1 + " × (" + own[job] + " − " + x[job] + ") + 2 × " + r2
                        + " × (" + swarm[job] + " − " + x[job] + ") = " + Working.figure(velocity[job]);
        IntFunction<String> name = shop.jobNames()::get;
        Function<List<Integer>, Mark> judge = given -> IntStream.range(1, size)
                .filter(place -> position[given.get(place)] < position[given.get(place - 1)])
                .boxed()
                .findFirst()
                .map(place -> Mark.part(
                        (place - 1.0) / size,
                        name.apply(given.get(place)) + " has a smaller new key than " + name.apply(given.get(place - 1))
                                + ", so it goes before it."))
                .orElse(Mark.right("Right."));
        String text = exercise.text()
                + " Its new velocity is w v + c1 r1 (p − x) + c2 r2 (g − x), where p is its own best place and g the swarm's. It then moves by that velocity, with no limits. Take w = 0.5, c1 = c2 = 2, r1 = "
                + r1 + " and r2 = " + r2 + ".";
        return new Task(
                shop,
                List.of(rows(
                        text,
                        List.of("Job", "x", "v", "p", "g"),
                        size,
                        job -> Stream.of(name.apply(job), x[job], v[job], own[job], swarm[job]))),
                List.of(
                        Question.ofNumbers(
                                "velocity",
                                "What is the new velocity? Give a number for each job.",
                                velocity,
                                job -> "for " + name.apply(job) + " it is " + sum.apply(job)),
                        Question.ofNumbers(
                                "position",
                                "What are the new keys? Give a number for each job.",
                                position,
                                job -> "for " + name.apply(job) + " it is " + x[job] + " + " + signed(velocity[job])
                                        + " = " + Working.figure(position[job])),
                        Question.ofOrder("order", "Which order do the new keys give?", shop, order, judge)),
                () -> List.of(rows(
                        "Each key moves by itself. Sorted, the new keys give " + Answers.textOf(shop, order) + ".",
                        List.of("Job", "new velocity", "new key"),
                        size,
                        job -> Stream.of(name.apply(job), sum.apply(job), Working.figure(position[job])))),
                Optional.empty(),
                !judge.apply(numbers.listedOrder()).isFull()
                        && !judge.apply(Arrays.stream(Ranks.ascending(size, job -> x[job]))
                                        .boxed()
                                        .toList())
                                .isFull());
    }

    static Task crossover(Exercise exercise, Numbers numbers) {
        Shop shop = numbers.flowShop();
        int size = shop.jobCount();
        Crossover operator = Ids.find("crossover", exercise.variant(), List.of(Crossover.values()), Ids::of);
        int[] first = numbers.dice().permutation(size);
        int[] second = numbers.dice().permutation(size);
        int from = numbers.between(1, size - 3);
        int to = operator == Crossover.OPX ? size : numbers.between(from + 2, size - 1);
        List<Integer> child = Arrays.stream(operator.cross(first, second, new Cut(from, to, true)))
                .boxed()
                .toList();
        String block = "places " + (from + 1) + " to " + to;
        String rule =
                switch (operator) {
                    case OX ->
                        "Use the order crossover OX. The child keeps " + block + " of parent 1. From place " + (to + 1)
                                + " on, and round to the front, it takes the missing jobs as parent 2 has them from its place "
                                + (to + 1) + " on.";
                    case PMX ->
                        "Use the partially mapped crossover PMX. Start from parent 2. For each of " + block
                                + " in turn, swap two of its jobs so that the place has the job of parent 1.";
                    default ->
                        "Use the " + (operator == Crossover.OPX ? "one" : "two")
                                + "-point crossover. The child is parent 1, but with the jobs of " + block
                                + " in the order in which parent 2 has them.";
                };
        Function<List<Integer>, Mark> judge = given -> IntStream.range(0, size)
                .filter(place -> !given.get(place).equals(child.get(place)))
                .boxed()
                .findFirst()
                .map(place -> Mark.part(
                        (double) place / size,
                        "The first slip is at place " + (place + 1) + ", which gets "
                                + shop.jobNames().get(child.get(place)) + ", not "
                                + shop.jobNames().get(given.get(place)) + "."))
                .orElse(Mark.right("Right."));
        List<String> places = Stream.concat(Stream.of("Place"), Names.numbered("", size).stream())
                .toList();
        BiFunction<String, IntFunction<String>, List<String>> line = (label, cell) -> Stream.concat(
                        Stream.of(label), IntStream.range(0, size).mapToObj(cell))
                .toList();
        List<List<String>> parents = List.of(
                line.apply("Parent 1", place -> shop.jobNames().get(first[place])),
                line.apply("Parent 2", place -> shop.jobNames().get(second[place])));
        boolean keepsBlock = operator == Crossover.OX || operator == Crossover.PMX;
        List<List<String>> worked = List.of(
                line.apply(
                        "Kept from parent 1",
                        place -> (place >= from && place < to) == keepsBlock
                                ? shop.jobNames().get(first[place])
                                : "·"),
                line.apply("Child", place -> shop.jobNames().get(child.get(place))));
        return new Task(
                shop,
                List.of(new Working.Step(exercise.text() + " " + rule, places, parents, Set.of())),
                List.of(Question.ofOrder("child", "What is the child?", shop, child, judge)),
                () -> List.of(new Working.Step(
                        "First the kept places are filled, and then the others from parent 2.", places, worked, 1)),
                Optional.empty(),
                Stream.of(first, second)
                                .map(parent -> Arrays.stream(parent).boxed().toList())
                                .noneMatch(child::equals)
                        && !child.equals(numbers.listedOrder()));
    }

    static Task ant(Exercise exercise, Numbers numbers) {
        Shop plain = numbers.flowShop();
        int open = plain.jobCount() - 1;
        long[][] setups = Setups.drawMatrix(
                plain.jobCount(), () -> Ticks.of(numbers.dice().pick(List.of(1, 2, 2, 4, 5, 5, 10))));
        Shop shop = new FlexibleLine(
                plain.name(), plain.machineNames(), List.of(1), plain.jobs(), List.of(new Setups(setups, new long[0])));
        int[] trails = IntStream.generate(() -> numbers.between(1, exercise.longest()))
                .limit(open)
                .toArray();
        double[] appeals = IntStream.range(0, open)
                .mapToDouble(index -> (double) trails[index] / Numbers.units(setups[0][index + 1]))
                .toArray();
        double total = Arrays.stream(appeals).sum();
        double[] shares = Arrays.stream(appeals).map(appeal -> appeal / total).toArray();
        double[] borders = IntStream.range(0, open)
                .mapToDouble(index -> Arrays.stream(shares, 0, index + 1).sum())
                .toArray();
        double draw = numbers.between(5, 95) / 100.0;
        int chosen = IntStream.range(0, open)
                .filter(index -> draw < borders[index])
                .findFirst()
                .orElseThrow();
        int length = numbers.dice().pick(List.of(10, 20, 25));
        IntFunction<String> name = index -> shop.jobNames().get(index + 1);
        double[] updated = IntStream.range(0, open)
                .mapToDouble(index -> (1 - EVAPORATION) * trails[index] + (index == chosen ? 50.0 / length : 0))
                .toArray();
        IntFunction<String> update = index -> "0.8 × " + trails[index] + (index == chosen ? " + 50 / " + length : "")
                + " = " + Working.figure(updated[index]);
        String text = exercise.text()
                + " It has just taken J1. The appeal of a job is the pheromone τ from J1 to it, divided by the setup s from J1 to it (α = β = 1). A job's probability is its share of all appeals.";
        String wheel = "The probabilities add up past " + draw + " at " + name.apply(chosen) + ".";
        return new Task(
                shop,
                List.of(rows(
                        text,
                        List.of("Next job", "τ", "s"),
                        open,
                        index -> Stream.of(name.apply(index), trails[index], Ticks.format(setups[0][index + 1])))),
                List.of(
                        Question.ofNumbers(
                                "probabilities",
                                "What are the probabilities, to two decimals?",
                                shares,
                                index -> "for " + name.apply(index) + " it is " + Working.figure(appeals[index]) + " / "
                                        + Working.figure(total) + " = " + Working.figure(shares[index])),
                        new Question(
                                "choice",
                                "The ant draws " + draw
                                        + ", and adds up the probabilities in the order of the table until they pass it. Which job does it take?",
                                name.apply(chosen),
                                List.of(),
                                given -> Answers.jobIn(
                                                        shop,
                                                        Answers.tidied(given).replaceFirst("(?i)^job ", ""))
                                                == chosen + 1
                                        ? Mark.right("Right.")
                                        : Mark.wrong(wheel)),
                        Question.ofNumbers(
                                "pheromone",
                                "Its whole order has setups of L = " + length
                                        + ". Every trail now evaporates by ρ = 0.2, and the one that it took then gains 50 / L. What are the new τ?",
                                updated,
                                index -> "for " + name.apply(index) + " it is " + update.apply(index))),
                () -> List.of(new Working.Step(
                        wheel,
                        List.of("Next job", "τ / s", "probability", "added up", "new τ"),
                        IntStream.range(0, open)
                                .mapToObj(index -> List.of(
                                        name.apply(index),
                                        Working.figure(appeals[index]),
                                        Working.figure(shares[index]),
                                        Working.figure(borders[index]),
                                        update.apply(index)))
                                .toList(),
                        chosen)),
                Optional.empty(),
                Arrays.stream(borders).allMatch(border -> Math.abs(border - draw) > CLEARANCE)
                        && Arrays.stream(appeals).distinct().count() > 1);
    }

    private static Working.Step rows(String text, List<String> headings, int count, IntFunction<Stream<?>> cells) {
        return new Working.Step(
                text,
                headings,
                IntStream.range(0, count)
                        .mapToObj(row -> cells.apply(row).map(String::valueOf).toList())
                        .toList(),
                Set.of());
    }

    private static String signed(double number) {
        return number < 0 ? "(" + Working.figure(number) + ")" : Working.figure(number);
    }
}
