package io.swarmshop.solver.exact;

import com.google.ortools.sat.BoolVar;
import com.google.ortools.sat.CircuitConstraint;
import com.google.ortools.sat.IntVar;
import com.google.ortools.sat.IntervalVar;
import com.google.ortools.sat.LinearArgument;
import com.google.ortools.sat.LinearExpr;
import com.google.ortools.sat.LinearExprBuilder;
import com.google.ortools.sat.Literal;
import io.swarmshop.common.InputException;
import io.swarmshop.model.Families;
import io.swarmshop.model.Job;
import io.swarmshop.model.Objective;
import io.swarmshop.model.Operation;
import io.swarmshop.model.Schedule;
import io.swarmshop.model.Shop;
import io.swarmshop.model.internal.Feature;
import io.swarmshop.model.internal.Fix;
import io.swarmshop.model.internal.Precedence;
import io.swarmshop.model.internal.Window;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A flexible job shop: an optional interval for each machine that can do an operation, of which just one is present. It
 * holds the setup too, so that neither meets a break. A machine with setups is also a path through its intervals.
 */
final class ChoiceModel extends ShopModel {
    private static final long PARTS_PER_OPTION = 20;
    private static final int MOST_STRETCHES = 20_000;

    /** One way to do an operation. Its start is the operation's own or, where work pauses, the machine's working time until then. */
    private record Way(int job, int step, Job.Step option, long time, BoolVar taken, IntVar start) {
        LinearExpr end() {
            return plus(start, time);
        }
    }

    private final boolean pauses;
    private final List<PausedTime> pausedTimes = new ArrayList<>();
    private final Map<List<Integer>, IntVar> starts = new HashMap<>();
    private final Map<Way, LinearArgument> arrivals = new HashMap<>();
    private final List<Way> ways = new ArrayList<>();
    private final LinearExprBuilder unprepared = LinearExpr.newBuilder();

    /** By job and step: the operation's place in the hint. */
    private final Map<List<Integer>, Integer> hintedPlaces = new HashMap<>();

    /** By job and step. Times cannot tell the order of operations of length zero, and with setups it matters. */
    private final Map<List<Integer>, IntVar> turns = new HashMap<>();

    ChoiceModel(Shop shop, Objective objective, Schedule hint) {
        super(shop, objective, hint, parts(shop));
        for (Operation each : hint.operations())
            hintedPlaces.put(List.of(each.job(), each.step()), hintedPlaces.size());
        pauses = shop.workshop().calendar().pause();
        requireRoom(IntStream.range(0, shop.machineCount())
                        .mapToLong(machine -> timeOff(machine).size())
                        .max()
                        .orElseThrow()
                * (pauses ? 3L * hint.operations().size() : shop.machineCount()));
        for (int machine = 0; pauses && machine < shop.machineCount(); machine++)
            pausedTimes.add(new PausedTime(this, timeOff(machine)));
        LinearArgument[] finishes = new LinearArgument[shop.jobCount()];
        for (int job : Precedence.of(shop).order())
            finishes[job] = addJob(
                    job,
                    shop.workshop().after(job).stream()
                            .map(earlier -> finishes[earlier])
                            .toList());
        if ((shop.longestSetup() > 0 || Feature.PRECEDENCE.isIn(shop))
                && ways.stream().anyMatch(way -> way.time() == 0)) addTurns();
        ways.stream()
                .collect(Collectors.groupingBy(way -> way.option().machine(), TreeMap::new, Collectors.toList()))
                .forEach(this::addMachine);
        minimise(() -> List.of(finishes), () -> unprepared);
    }

    /** The sort is stable, so operations of length zero that tie stay in the order of their routes. */
    @Override
    List<Operation> sequence(Values values) {
        return ways.stream()
                .filter(way -> values.holds(way.taken()))
                .sorted(Comparator.<Way>comparingLong(
                                way -> values.of(Objects.requireNonNull(starts.get(List.of(way.job(), way.step())))))
                        .thenComparingLong(Way::time)
                        .thenComparingLong(way -> turns.isEmpty() ? 0 : values.of(turnOf(way))))
                .map(way -> Operation.plain(
                        way.job(),
                        way.step(),
                        way.option().machine(),
                        0,
                        way.option().time()))
                .toList();
    }

    private void addTurns() {
        for (int job : Precedence.of(shop).order()) {
            for (int step = 0; step < shop.jobs().get(job).route().size(); step++) {
                IntVar turn = number(0, hintedPlaces.size(), hintedPlace(job, step));
                turns.put(List.of(job, step), turn);
                if (step > 0) model.addGreaterThan(turn, turns.get(List.of(job, step - 1)));
                else
                    for (int earlier : shop.workshop().after(job))
                        model.addGreaterThan(
                                turn,
                                turns.get(List.of(
                                        earlier,
                                        shop.jobs().get(earlier).route().size() - 1)));
            }
        }
    }

    private IntVar turnOf(Way way) {
        return Objects.requireNonNull(turns.get(List.of(way.job(), way.step())));
    }

    /** Returns its finish. */
    private LinearArgument addJob(int job, List<LinearArgument> awaited) {
        LinearArgument ready = LinearExpr.constant(release(job));
        if (!awaited.isEmpty())
            ready = after(Stream.concat(Stream.of(ready), awaited.stream()).toList());
        for (int step = 0; step < shop.jobs().get(job).route().size(); step++) ready = addStep(job, step, ready);
        return ready;
    }

    /** Returns its end. */
    private IntVar addStep(int job, int step, LinearArgument ready) {
        Operation known = hint.operations().get(hintedPlace(job, step));
        Optional<Fix> fix = shop.workshop().fixOf(job, step);
        IntVar start = newStart(job, step);
        starts.put(List.of(job, step), start);
        IntVar end = number(0, horizon, grains(known.end()));
        model.addGreaterOrEqual(start, ready);
        if (fix.isPresent()) model.addEquality(start, grains(fix.get().start()));
        else model.addGreaterOrEqual(start, grains(shop.workshop().now()));
        LinearExprBuilder length = LinearExpr.newBuilder();
        List<Literal> choices = new ArrayList<>();
        for (Job.Step option : shop.options(job, step)) {
            if (fix.isPresent() && fix.get().machine() != option.machine()) continue;
            BoolVar taken = choice(option.machine() == known.machine());
            long time = grains(option.time());
            Way way = new Way(
                    job,
                    step,
                    option,
                    time,
                    taken,
                    pauses ? pausedTimes.get(option.machine()).workBefore(start, end, time, taken) : start);
            ways.add(way);
            arrivals.put(way, ready);
            choices.add(taken);
            length.addTerm(taken, time);
            unprepared.addTerm(taken, time(job, step) - time);
        }
        model.addExactlyOne(choices);
        if (pauses) model.addGreaterOrEqual(end, length.add(start));
        else model.addEquality(end, length.add(start));
        return end;
    }

    /** In grains, up to the horizon. */
    private List<Window> timeOff(int machine) {
        if (!shop.workshop().isReal())
            return shop.breaks(machine).spans().stream()
                    .map(span -> new Window(grains(span.from()), grains(span.to())))
                    .toList();
        long reach = (horizon + 1) * shop.grain();
        List<Window> stretches = shop.workingTime(machine)
                .stretches(0, reach)
                .limit(MOST_STRETCHES + 1)
                .toList();
        if (stretches.size() > MOST_STRETCHES)
            throw new InputException(
                    "this instance is too large for CP-SAT: its plans could span over " + MOST_STRETCHES + " shifts");
        long grain = shop.grain();
        return new Window(0, reach)
                .without(stretches).stream()
                        .map(off -> new Window(off.from() / grain, off.to() / grain))
                        .toList();
    }

    private void addMachine(int machine, List<Way> here) {
        List<LinearExprBuilder> setups = hasSetups(shop, machine) ? addPath(machine, here) : List.of();
        List<IntervalVar> intervals = new ArrayList<>();
        for (Way way : here)
            intervals.add(
                    setups.isEmpty()
                            ? model.newOptionalFixedSizeIntervalVar(way.start(), way.time(), way.taken(), "")
                            : withSetup(way, setups.get(intervals.size())));
        for (Window off : pauses ? List.<Window>of() : timeOff(machine))
            intervals.add(model.newFixedInterval(off.from(), off.length(), ""));
        model.addNoOverlap(intervals);
        if (objective == Objective.IDLE_TIME) addLastFinish(machine, here);
    }

    private IntervalVar withSetup(Way way, LinearExprBuilder setup) {
        IntVar length = number(way.time(), way.time() + grains(shop.longestSetup()), way.time() + hinted(setup));
        IntVar begin = number(0, horizon, hinted(way.start()) - hinted(setup));
        int machine = way.option().machine();
        if (Feature.NOW.isIn(shop)
                && shop.workshop().fixOf(way.job(), way.step()).isEmpty())
            model.addGreaterOrEqual(
                            begin,
                            grains(
                                    pauses
                                            ? shop.workingTime(machine)
                                                    .workUntil(shop.workshop().now())
                                            : shop.workshop().now()))
                    .onlyEnforceIf(way.taken());
        if (shop.setupAwaitsJob())
            model.addGreaterOrEqual(pauses ? pausedTimes.get(machine).momentAfter(begin) : begin, arrivals.get(way))
                    .onlyEnforceIf(way.taken());
        model.addEquality(length, plus(setup, way.time()));
        unprepared.addTerm(setup, -1);
        return model.newOptionalIntervalVar(begin, length, way.end(), way.taken(), "");
    }

    /** Returns each way's setup. Node 0 is outside, and a way that is not taken loops to itself. */
    private List<LinearExprBuilder> addPath(int machine, List<Way> here) {
        List<Integer> queue = IntStream.rangeClosed(1, here.size())
                .filter(node -> hinted(here.get(node - 1).taken()) == 1)
                .boxed()
                .sorted(Comparator.comparingInt(node ->
                        hintedPlace(here.get(node - 1).job(), here.get(node - 1).step())))
                .toList();
        int[] hintedNext = IntStream.rangeClosed(0, here.size()).toArray();
        for (int place = 0; place <= queue.size(); place++)
            hintedNext[place == 0 ? 0 : queue.get(place - 1)] = place == queue.size() ? 0 : queue.get(place);

        CircuitConstraint path = model.addCircuit();
        BoolVar unused = choice(queue.isEmpty());
        path.addArc(0, 0, unused);
        for (int from = 1; from <= here.size(); from++) path.addArc(from, 0, choice(hintedNext[from] == 0));
        List<LinearExprBuilder> setups = new ArrayList<>();
        for (int to = 1; to <= here.size(); to++) {
            Way way = here.get(to - 1);
            LinearExprBuilder setup = LinearExpr.newBuilder();
            path.addArc(to, to, way.taken().not());
            model.addImplication(unused, way.taken().not());
            for (int from = 0; from <= here.size(); from++) {
                Way before = from == 0 ? null : here.get(from - 1);
                if (before != null && before.job() == way.job() && before.step() >= way.step()) continue;
                BoolVar follows = choice(hintedNext[from] == to);
                long time = grains(shop.setup(machine, before == null ? -1 : before.job(), way.job()));
                path.addArc(from, to, follows);
                setup.addTerm(follows, time);
                if (before != null)
                    model.addGreaterOrEqual(way.start(), plus(before.end(), time))
                            .onlyEnforceIf(follows);
                if (before != null && before.time() == 0 && way.time() == 0)
                    model.addGreaterThan(turnOf(way), turnOf(before)).onlyEnforceIf(follows);
            }
            setups.add(setup);
        }

        return setups;
    }

    private void addLastFinish(int machine, List<Way> here) {
        IntVar last = number(
                0,
                horizon,
                here.stream()
                        .mapToLong(way -> hinted(way.taken()) * hinted(way.end()))
                        .max()
                        .orElse(0));
        here.forEach(way -> model.addGreaterOrEqual(last, way.end()).onlyEnforceIf(way.taken()));
        unprepared.add(last);
        for (Window off : pauses ? List.<Window>of() : timeOff(machine)) {
            BoolVar passed = choice(hinted(last) >= off.to());
            model.addGreaterOrEqual(last, off.to()).onlyEnforceIf(passed);
            unprepared.addTerm(passed, -off.length());
        }
    }

    private int hintedPlace(int job, int step) {
        return Objects.requireNonNull(hintedPlaces.get(List.of(job, step)));
    }

    private static boolean hasSetups(Shop shop, int machine) {
        return ((Families) shop).setups(machine).all().anyMatch(setup -> setup > 0);
    }

    private static long parts(Shop shop) {
        long[] ways = new long[shop.machineCount()];
        for (int job = 0; job < shop.jobCount(); job++) {
            for (int step = 0; step < shop.jobs().get(job).route().size(); step++)
                shop.options(job, step).forEach(option -> ways[option.machine()]++);
        }
        return IntStream.range(0, ways.length)
                .mapToLong(machine ->
                        ways[machine] * (PARTS_PER_OPTION + (hasSetups(shop, machine) ? 2 * ways[machine] : 0)))
                .sum();
    }
}
