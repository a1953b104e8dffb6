package io.swarmshop.problem.flexible;

import static java.util.Objects.requireNonNull;

import io.swarmshop.common.Dice;
import io.swarmshop.common.InputException;
import io.swarmshop.common.Ranks;
import io.swarmshop.common.internal.Permutations;
import io.swarmshop.model.internal.TimeText;
import io.swarmshop.model.internal.WorkingTime;
import io.swarmshop.timing.internal.Resources;
import java.util.Arrays;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/**
 * Times for the fixed steps and for the free ones that they wait for, such that every fixed step is met. With these in place
 * any order of the other steps is feasible. Whether there are such times is a hard question, so they are sought by list
 * scheduling, the most urgent first, with a few hundred shakes.
 */
final class Reservations {
    private static final int MOST_ATTEMPTS = 300;
    private static final int MOST_PLACINGS = 1_000_000;

    private record Booking(int operation, int option, long start) {}

    private final Resources shop;

    /** Machine by machine, in the order of time. */
    private final Booking[] fixed;

    private final Booking[] all;
    private final boolean[] reserved;

    /** Refuses fixed steps that clash or cannot be met, by name. */
    Reservations(Resources shop, IntUnaryOperator familyOfJob) {
        this.shop = shop;
        reserved = new boolean[shop.size()];
        fixed = Arrays.stream(shop.fixedOn)
                .flatMapToInt(Arrays::stream)
                .mapToObj(each -> new Booking(each, 0, shop.fixedStarts[each]))
                .toArray(Booking[]::new);
        all = fixed.length == 0 ? fixed : book(new MachineQueues(shop, familyOfJob, true));
    }

    private Booking[] book(MachineQueues queues) {
        for (int machine = 0; machine < shop.count(); machine++) requireApart(machine);
        search(queues);
        return IntStream.range(0, shop.count())
                .flatMap(machine -> Arrays.stream(queues.queueOf(machine)))
                .mapToObj(each -> new Booking(
                        each, Permutations.placeOf(queues.machineOf[each], shop.options[each]), queues.starts[each]))
                .toArray(Booking[]::new);
    }

    /** Whether some fixed step waits for a free one. */
    boolean hasDeadlines() {
        return all.length > fixed.length;
    }

    boolean isReserved(int operation) {
        return reserved[operation];
    }

    void pinFixed(MachineQueues queues) {
        for (Booking each : fixed) queues.pin(each.operation(), 0, each.start());
    }

    void pinAll(MachineQueues queues) {
        for (Booking each : all) queues.pin(each.operation(), each.option(), each.start());
        for (Booking each : all) queues.confirm(each.operation());
    }

    /** The first fixed step that the placed steps do not meet, or none. */
    int firstMissed(MachineQueues queues) {
        for (Booking each : fixed) {
            if (!queues.confirm(each.operation())) return each.operation();
        }
        return Resources.NONE;
    }

    private void requireApart(int machine) {
        int before = Resources.NONE;
        long free = 0;
        for (int each : shop.fixedOn[machine]) {
            long start = shop.fixedStarts[each];
            long time = shop.times[each][0];
            long setup = shop.setup(machine, before, shop.jobOf[each]);
            if (!shop.canStartAt(start, machine, 0, 0, 0, time))
                throw refusal(
                        each,
                        "where it does not fit the working time of "
                                + shop.shop.machineNames().get(machine));
            if (start < free)
                throw refusal(
                        each,
                        "and clashes with " + shop.name(before) + ", which holds the machine until "
                                + TimeText.of(shop.shop).moment(free));
            if (!shop.canStartAt(start, machine, free, 0, setup, time))
                throw refusal(
                        each,
                        "which leaves no time for its setup"
                                + (before == Resources.NONE ? "" : " after the fixed " + shop.name(before)));
            before = each;
            free = shop.workingTime(machine).end(start, time);
        }
    }

    private void search(MachineQueues queues) {
        long[] latest = latestStarts();
        int[] awaited = Arrays.stream(shop.precedence.order())
                .flatMap(this::operationsOf)
                .filter(each -> reserved[each] && !shop.isFixed(each))
                .toArray();
        long longest = Arrays.stream(awaited)
                .mapToLong(each -> shop.times[each][0])
                .max()
                .orElse(0);
        int attempts =
                awaited.length == 0 ? 1 : Math.min(MOST_ATTEMPTS, 1 + MOST_PLACINGS / (awaited.length + fixed.length));
        Dice dice = new Dice(1);
        InputException first = null;
        for (int attempt = 0; attempt < attempts; attempt++) {
            queues.clear();
            pinFixed(queues);
            for (int each : byUrgency(awaited, latest, attempt == 0 ? 0 : dice.uniform(0, 8 * (double) longest), dice))
                placeEarliest(each, queues, attempt == 0 ? 0 : 0.15, dice);
            int missed = firstMissed(queues);
            if (missed == Resources.NONE) return;
            if (first == null)
                first = refusal(
                        missed,
                        "but the work that it waits for, and any setup, cannot be done by then; at best its job is there at about "
                                + TimeText.of(shop.shop).moment(queues.readyFor(missed)));
        }
        throw requireNonNull(first);
    }

    /** By operation, as if no machine were ever busy. It also marks the reserved ones. */
    private long[] latestStarts() {
        long[] latest = new long[shop.size()];
        int[] jobs = shop.precedence.order();
        for (int place = jobs.length - 1; place >= 0; place--) {
            long deadline = Arrays.stream(shop.precedence.followers(jobs[place]))
                    .mapToLong(job -> latest[shop.numberOf(job, 0)])
                    .min()
                    .orElse(Long.MAX_VALUE);
            int[] route = operationsOf(jobs[place]).toArray();
            for (int step = route.length - 1; step >= 0; step--) {
                int each = route[step];
                if (shop.isFixed(each)) deadline = shop.fixedStarts[each];
                else if (deadline != Long.MAX_VALUE)
                    deadline -= Arrays.stream(shop.times[each]).min().orElseThrow();
                latest[each] = deadline;
                reserved[each] = deadline != Long.MAX_VALUE;
            }
        }
        return latest;
    }

    /** No step overtakes one that it waits for, whatever the noise. */
    private int[] byUrgency(int[] awaited, long[] latest, double noise, Dice dice) {
        double[] keys = new double[shop.size()];
        Arrays.fill(keys, Double.NEGATIVE_INFINITY);
        for (int each : awaited) {
            keys[each] = Math.max(
                    (double) latest[each] + noise * dice.uniform(),
                    shop.isFirstOfJob(each) ? Double.NEGATIVE_INFINITY : keys[each - 1]);
            for (int job : shop.precedence.before(shop.jobOf[each]))
                keys[each] = Math.max(keys[each], keys[operationsOf(job).max().orElseThrow()]);
        }
        return Arrays.stream(Ranks.ascending(awaited.length, place -> keys[awaited[place]]))
                .map(place -> awaited[place])
                .toArray();
    }

    private void placeEarliest(int operation, MachineQueues queues, double whim, Dice dice) {
        long ready = queues.readyFor(operation);
        long[] starts = IntStream.range(0, shop.options[operation].length)
                .mapToLong(option -> queues.findStart(operation, option, ready))
                .toArray();
        int[] quickestFirst = Arrays.stream(Ranks.ascending(
                        starts.length, option -> (double) (starts[option] + shop.times[operation][option])))
                .filter(option -> starts[option] < WorkingTime.NEVER)
                .toArray();
        int option = quickestFirst[dice.chance(whim) ? dice.below(quickestFirst.length) : 0];
        queues.place(operation, option, starts[option], ready);
    }

    private IntStream operationsOf(int job) {
        return IntStream.range(0, shop.shop.jobs().get(job).route().size()).map(step -> shop.numberOf(job, step));
    }

    private InputException refusal(int operation, String cause) {
        return new InputException(shop.name(operation) + " is fixed at "
                + TimeText.of(shop.shop).moment(shop.fixedStarts[operation]) + ", " + cause);
    }
}
