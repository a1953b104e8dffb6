package io.swarmshop.moves.internal;

import static io.swarmshop.timing.internal.Resources.NONE;

import io.swarmshop.common.Dice;
import io.swarmshop.model.Decoder;
import io.swarmshop.model.Objective;
import io.swarmshop.model.Shop;
import io.swarmshop.model.ShopScorer;
import io.swarmshop.timing.internal.ListTimer;
import io.swarmshop.timing.internal.Resources;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;

/**
 * Moves on the critical path of a job that costs something, for any objective and with setups: an operation passes others on
 * its machine or, where jobs have no routes, in its job, or it changes machines. Each is scored by timing the whole schedule.
 */
public final class CriticalMoves implements Moves {
    private static final int CYCLE_AN_OPERATION = 200;
    private static final int TRIES = 8;

    private enum Kind {
        BEFORE_ON_RESOURCE,
        AFTER_ON_RESOURCE,
        BEFORE_IN_JOB,
        OTHER_RESOURCE,
        TRADE_RESOURCES
    }

    /** {@code target} is an operation to pass, or an option to take at the place that {@code depth}, from 0 to 1, says. */
    private record Move(Kind kind, int moved, int target, double depth) {}

    private final Resources shop;
    private final Decoder decoder;
    private final Objective objective;
    private final ShopScorer scorer;
    private final boolean jobsAreFree;
    private final List<Move> listed = new ArrayList<>();
    private final long[] values = new long[1];
    private final int[] path;
    private final int[] oneJob = new int[1];
    private final ListEdits edits;
    private ListTimer now;
    private ListTimer trial;
    /** The move whose outcome the trial holds. */
    private int tried = NONE;

    private long triedValue;
    private long value;

    public CriticalMoves(Shop instance, Objective objective, Decoder decoder, boolean jobsAreFree) {
        this.objective = objective;
        this.decoder = decoder;
        this.jobsAreFree = jobsAreFree;
        shop = new Resources(instance);
        scorer = new ShopScorer(instance, List.of(objective));
        now = new ListTimer(shop);
        trial = new ListTimer(shop);
        path = new int[shop.size()];
        edits = new ListEdits(shop);
    }

    public static Heuristic annealing(Supplier<Moves> moves, int operations) {
        long cycle = (long) CYCLE_AN_OPERATION * operations;
        return Heuristic.of(
                "annealing on critical paths",
                cycle,
                operations,
                control -> Walk.annealing(moves.get(), cycle, control));
    }

    @Override
    public void load(Incumbent start) {
        now.load(start.schedule(decoder));
        value = score(now);
    }

    @Override
    public long value() {
        return value;
    }

    @Override
    public Incumbent current() {
        ListTimer kept = new ListTimer(shop);
        kept.copy(now);
        return Incumbent.of(value, () -> {
            synchronized (kept) {
                kept.time();
                return kept.schedule();
            }
        });
    }

    @Override
    public int list(int most, Dice dice) {
        listed.clear();
        tried = NONE;
        for (int tries = TRIES + most; tries > 0 && listed.size() < most && path.length > 0; tries--) {
            int length = tracePath(culprit(dice), dice);
            for (int draws = TRIES, before = listed.size(); draws > 0 && length > 0 && listed.size() == before; draws--)
                draw(dice.below(length), length, dice);
        }
        return listed.size();
    }

    @Override
    public long estimate(int index) {
        Move move = listed.get(index);
        trial.copy(now);
        boolean possible =
                switch (move.kind()) {
                    case BEFORE_ON_RESOURCE -> edits.pass(trial, move.moved(), move.target(), true);
                    case AFTER_ON_RESOURCE -> edits.pass(trial, move.target(), move.moved(), true);
                    case BEFORE_IN_JOB -> edits.pass(trial, move.moved(), move.target(), false);
                    case OTHER_RESOURCE -> edits.reassign(trial, move.moved(), move.target(), move.depth());
                    case TRADE_RESOURCES -> edits.trade(trial, now, move.moved(), move.target());
                };
        tried = index;
        triedValue = possible ? score(trial) : IMPOSSIBLE;
        return triedValue;
    }

    @Override
    public boolean isTabu(int index, TabuList tabu) {
        Move move = listed.get(index);
        return tabu.forbids(move.moved(), changesResource(move) ? ~move.target() : move.target());
    }

    @Override
    public void make(int index, TabuList tabu) {
        if ((tried == index ? triedValue : estimate(index)) == IMPOSSIBLE) return;
        Move move = listed.get(index);
        if (changesResource(move)) tabu.forbid(move.moved(), ~now.choices[move.moved()]);
        else tabu.forbid(move.target(), move.moved());
        ListTimer left = now;
        now = trial;
        trial = left;
        value = triedValue;
        now.sortByStart();
    }

    private static boolean changesResource(Move move) {
        return move.kind() == Kind.OTHER_RESOURCE || move.kind() == Kind.TRADE_RESOURCES;
    }

    private long score(ListTimer timetable) {
        if (!timetable.time()) return IMPOSSIBLE;
        timetable.score(scorer, values);
        return values[0];
    }

    /** The last operation of a job or a machine whose earlier end would help. */
    private int culprit(Dice dice) {
        if (objective == Objective.IDLE_TIME) return now.lastOnResource[dice.below(shop.count())];
        int jobs = shop.jobs.length;
        int first = dice.below(jobs);
        for (int tries = 0; tries < jobs; tries++) {
            oneJob[0] = objective.isMaximum() ? (first + tries) % jobs : dice.below(jobs);
            scorer.score(oneJob, 1, now.finishes, 0, values);
            if (objective.isMaximum() ? values[0] == value : values[0] > 0) break;
        }
        return now.lastInJob[oneJob[0]];
    }

    /** From its end to its start, choosing at random where it forks. Returns its length. */
    private int tracePath(int last, Dice dice) {
        int length = 0;
        for (int at = last; at != NONE; ) {
            path[length++] = at;
            long resourceFree = now.onResource[at] == NONE ? -1 : now.ends[now.onResource[at]];
            long jobFree = now.inJob[at] == NONE ? shop.releases[shop.jobOf[at]] : now.ends[now.inJob[at]];
            long setup = shop.setup(now.resourceOf(at), now.onResource[at], shop.jobOf[at]);
            long lead = shop.leadOfResource(resourceFree, jobFree, setup);
            at = shop.isFixed(at)
                    ? NONE
                    : lead > 0 || (lead == 0 && dice.chance(0.5)) ? now.onResource[at] : now.inJob[at];
        }
        return length;
    }

    /** Lists a move of the operation at this place of the path, if it has one. */
    private void draw(int place, int length, Dice dice) {
        int moved = path[place];
        int options = shop.options[moved].length;
        if (options > 1 && dice.chance(0.6)) {
            listed.add(new Move(
                    dice.chance(0.5) ? Kind.OTHER_RESOURCE : Kind.TRADE_RESOURCES,
                    moved,
                    dice.belowExcept(options, now.choices[moved]),
                    dice.uniform()));
            return;
        }
        if (place + 1 == length) return;
        boolean onResource = path[place + 1] == now.onResource[moved];
        if (!onResource && !jobsAreFree) return;
        int[] before = onResource ? now.onResource : now.inJob;
        int reach = place + 1;
        while (reach + 1 < length && path[reach + 1] == before[path[reach]] && dice.chance(0.5)) reach++;
        listed.add(new Move(
                !onResource ? Kind.BEFORE_IN_JOB : dice.chance(0.5) ? Kind.BEFORE_ON_RESOURCE : Kind.AFTER_ON_RESOURCE,
                moved,
                path[reach],
                0));
    }
}
