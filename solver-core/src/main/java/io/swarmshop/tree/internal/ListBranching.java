package io.swarmshop.tree.internal;

import io.swarmshop.edit.TypedOrder;
import io.swarmshop.explain.internal.Working;
import io.swarmshop.model.Objective;
import io.swarmshop.model.Problem;
import io.swarmshop.model.Schedule;
import io.swarmshop.model.Shop;
import io.swarmshop.model.internal.WorkingTime;
import io.swarmshop.timing.internal.ListTimer;
import io.swarmshop.timing.internal.Resources;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Any other shop: each move places one operation on one machine, in the order of their starts. A move is the operation's number times the machines, plus its option. */
final class ListBranching implements Branching {
    private final Shop shop;
    private final Resources resources;
    private final ListTimer timer;
    private final FinishBound finishes;
    private final boolean strong;
    private final boolean isOpenShop;

    ListBranching(Shop shop, Objective objective, boolean strong) {
        this.shop = shop;
        this.strong = strong;
        resources = new Resources(shop);
        timer = new ListTimer(resources);
        finishes = new FinishBound(shop, objective);
        isOpenShop = shop.problem() == Problem.OPEN_SHOP;
    }

    static String inWords(Shop shop, Schedule partial) {
        return partial.operations().isEmpty() ? "no operation placed" : TypedOrder.byMachine(shop, partial);
    }

    @Override
    public String rule() {
        return "Each branch starts one more operation on one machine, no earlier than the one before.";
    }

    @Override
    public int depth() {
        return resources.size();
    }

    @Override
    public int jobOf(int move) {
        return resources.jobOf[move / resources.count()];
    }

    @Override
    public int[] movesAfter(int[] path) {
        BitSet placed = replay(path);
        long latest = path.length == 0 ? 0 : timer.starts[path[path.length - 1] / resources.count()];
        Set<Integer> unfinished = IntStream.range(0, depth())
                .filter(each -> !placed.get(each))
                .mapToObj(each -> resources.jobOf[each])
                .collect(Collectors.toSet());
        return IntStream.range(0, depth())
                .filter(each -> !placed.get(each)
                        && (isOpenShop || resources.isFirstOfJob(each) || placed.get(each - 1))
                        && Arrays.stream(resources.precedence.before(resources.jobOf[each]))
                                .noneMatch(unfinished::contains))
                .flatMap(each -> IntStream.range(0, resources.options[each].length)
                        .filter(option -> {
                            long start = timer.earliestStart(each, option, 0, true);
                            return start >= latest && start < WorkingTime.NEVER;
                        })
                        .map(option -> each * resources.count() + option))
                .toArray();
    }

    @Override
    public long bound(int[] path, Working working) {
        BitSet placed = replay(path);
        long latest = path.length == 0 || !strong ? 0 : timer.starts[path[path.length - 1] / resources.count()];
        long[] ends = timer.finishes.clone();
        for (int each = placed.nextClearBit(0); each < depth(); each = placed.nextClearBit(each + 1))
            ends[resources.jobOf[each]] = Math.max(ends[resources.jobOf[each]], latest)
                    + Arrays.stream(resources.times[each]).min().orElseThrow();
        return finishes.of(
                ends,
                "Each job is finished on its quickest machines without waiting"
                        + (strong ? ", from the latest start on." : "."),
                working);
    }

    @Override
    public Schedule schedule(int[] path) {
        replay(path);
        return new Schedule(Arrays.stream(path)
                .mapToObj(move -> timer.operation(move / resources.count()))
                .toList());
    }

    @Override
    public String inWords(int[] path) {
        return inWords(shop, schedule(path));
    }

    private BitSet replay(int[] path) {
        timer.clear();
        BitSet placed = new BitSet();
        for (int move : path) {
            timer.place(move / resources.count(), move % resources.count(), 0);
            placed.set(move / resources.count());
        }
        return placed;
    }
}
