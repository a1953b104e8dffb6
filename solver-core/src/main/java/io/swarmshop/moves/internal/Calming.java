package io.swarmshop.moves.internal;

import io.swarmshop.common.Ranks;
import io.swarmshop.model.Objective;
import io.swarmshop.model.Schedule;
import io.swarmshop.model.Shop;
import io.swarmshop.model.ShopScorer;
import io.swarmshop.timing.internal.ListTimer;
import io.swarmshop.timing.internal.Resources;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;

/** Takes a new plan back towards the old one, change by change, wherever that costs nothing. */
public final class Calming {
    /** In operations timed, which is about a second. */
    private static final long MOST_WORK = 40_000_000;

    private static final int DEPTHS = 4;

    private final Resources shop;
    private final ShopScorer scorer;
    private final ListEdits edits;
    private final ListTimer old;
    private final int[] oldPlaces;
    private final long[] values = new long[1];
    private ListTimer now;
    private ListTimer trial;
    private long value;
    private long work;

    private Calming(Shop instance, Objective objective, Schedule before, Schedule found) {
        shop = new Resources(instance);
        scorer = new ShopScorer(instance, List.of(objective));
        edits = new ListEdits(shop);
        old = new ListTimer(shop);
        old.load(before);
        oldPlaces = Ranks.of(old.list);
        now = new ListTimer(shop);
        trial = new ListTimer(shop);
        now.load(found);
        value = score(now);
    }

    /** Both are feasible schedules of the shop. The outcome is no worse than {@code found}. */
    public static Schedule towards(Schedule before, Shop shop, Objective objective, Schedule found, int firstNewJob) {
        Calming calming = new Calming(shop, objective, before, found);
        if (calming.value == Moves.IMPOSSIBLE) return found;
        if (calming.score(calming.old) <= calming.value) calming.now.copy(calming.old);
        calming.value = calming.score(calming.now);
        for (boolean changed = true; changed; ) {
            changed = false;
            for (int operation : calming.now.list.clone())
                changed |= calming.returnToMachine(operation) || calming.returnToTurn(operation);
        }
        calming.hurry(firstNewJob);
        return calming.now.schedule();
    }

    /** New jobs stood last in the old plan. They move up into gaps, where that delays nothing. */
    private void hurry(int firstNewJob) {
        for (int each = 0; each < shop.size(); each++) {
            int operation = each;
            if (shop.jobOf[operation] < firstNewJob) continue;
            int[] ahead = IntStream.iterate(
                            now.onResource[operation], other -> other != Resources.NONE, other -> now.onResource[other])
                    .toArray();
            for (int place = ahead.length - 1; place >= 0; place--) {
                int target = ahead[place];
                if (adopts(() -> edits.pass(trial, operation, target, true) && trial.time() && onlyHurries(operation)))
                    break;
            }
        }
    }

    private boolean onlyHurries(int hurried) {
        return trial.starts[hurried] < now.starts[hurried]
                && IntStream.range(0, shop.size()).allMatch(each -> trial.starts[each] <= now.starts[each]);
    }

    private boolean returnToMachine(int operation) {
        for (int depth = 0; depth < DEPTHS && now.choices[operation] != old.choices[operation]; depth++) {
            double share = (depth + 0.5) / DEPTHS;
            if (adopts(() -> edits.reassign(trial, operation, old.choices[operation], share))) return true;
        }
        return false;
    }

    private boolean returnToTurn(int operation) {
        int before = now.onResource[operation];
        return before != Resources.NONE
                && oldPlaces[before] > oldPlaces[operation]
                && adopts(() -> edits.pass(trial, operation, before, true) && timesAfter(before, operation));
    }

    /** A fixed step keeps its turn, whatever the list says. */
    private boolean timesAfter(int later, int earlier) {
        return trial.time() && trial.onResource[later] == earlier;
    }

    private boolean adopts(BooleanSupplier edit) {
        work += shop.size();
        if (work > MOST_WORK) return false;
        trial.copy(now);
        if (!edit.getAsBoolean() || score(trial) > value) return false;
        value = values[0];
        ListTimer left = now;
        now = trial;
        trial = left;
        now.sortByStart();
        return true;
    }

    private long score(ListTimer timer) {
        if (!timer.time()) return Moves.IMPOSSIBLE;
        timer.score(scorer, values);
        return values[0];
    }
}
