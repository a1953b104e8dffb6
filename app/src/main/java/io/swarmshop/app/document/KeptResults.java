package io.swarmshop.app.document;

import io.swarmshop.model.Instance;
import io.swarmshop.model.Objective;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** What the runs have found, newest first. When the list is full the oldest goes, but never a proof or an objective's best. */
public record KeptResults(List<KeptResult> all) {
    static final KeptResults NONE = new KeptResults(List.of());
    static final int MOST = 30;

    private static final int FEWEST = 5;
    /** Keeps a large instance's workspace to some 15 MB. */
    private static final int MOST_OPERATIONS = 200_000;

    public KeptResults {
        all = List.copyOf(all);
    }

    /** The best for an objective, whatever its own run sought. Of equals, the first that was found. */
    public Optional<KeptResult> best(Instance instance, Objective objective) {
        return on(instance).reduce((newer, older) -> newer.value(objective) < older.value(objective) ? newer : older);
    }

    /** What the search for the optimum has come to. */
    public Optional<KeptResult> proof(Instance instance, Objective objective) {
        return on(instance)
                .filter(each -> each.objective() == objective && each.maker().kind() == Maker.Kind.PROOF)
                .findFirst();
    }

    /** The highest bound that any search has proven, or {@link KeptResult#NO_BOUND}. */
    public long bound(Instance instance, Objective objective) {
        return on(instance)
                .filter(each -> each.objective() == objective)
                .mapToLong(KeptResult::bound)
                .max()
                .orElse(KeptResult.NO_BOUND);
    }

    /** The objectives that some result on the instance has sought. */
    List<Objective> sought(Instance instance) {
        return on(instance).map(KeptResult::objective).distinct().toList();
    }

    /** {@code open} is the instance whose bests must stay. */
    KeptResults with(KeptResult found, Instance open) {
        if (all.stream().anyMatch(each -> each.covers(found))) return this;
        return new KeptResults(Stream.concat(Stream.of(found), all.stream().filter(each -> !found.covers(each)))
                        .toList())
                .trimmed(open);
    }

    /** Adds what runs found in the other list. Plans that were only retimed for an edit of the instance are left out. */
    KeptResults withFindsOf(KeptResults other, Instance open) {
        KeptResults joined = this;
        for (int index = other.all.size() - 1; index >= 0; index--) {
            KeptResult found = other.all.get(index);
            boolean renamedHere = all.stream()
                    .anyMatch(each -> each.maker()
                                    .equals(found.maker()
                                            .carriedAs(found.maker().kind()))
                            && each.bound() >= found.bound()
                            && each.hasScheduleOf(found));
            if (!found.maker().carried() && !renamedHere) joined = joined.with(found, open);
        }
        return joined;
    }

    KeptResults renamed(Instance before, Instance after) {
        return new KeptResults(all.stream()
                .map(each -> each.isFor(before) ? each.renamed(after) : each)
                .toList());
    }

    /** Adds each objective's best, retimed for the edited instance. Of equals, the one on screen is taken. */
    KeptResults carriedOver(Instance before, Instance after, Optional<KeptResult> shown) {
        KeptResults carried = this;
        for (Objective objective : sought(before)) {
            KeptResult first = best(before, objective).orElseThrow();
            KeptResult best = shown.filter(
                            seen -> seen.isFor(before) && seen.value(objective) <= first.value(objective))
                    .orElse(first);
            KeptResult forObjective = new KeptResult(
                    best.name(), before, best.schedule(), objective, best.values(), KeptResult.NO_BOUND, best.maker());
            Optional<KeptResult> retimed = forObjective.carriedTo(after);
            if (retimed.isPresent()) carried = carried.with(retimed.get(), after);
        }
        return carried;
    }

    private Stream<KeptResult> on(Instance instance) {
        return all.stream().filter(each -> each.isFor(instance));
    }

    private KeptResults trimmed(Instance open) {
        int operations = Math.max(1, all.get(0).schedule().operations().size());
        int room = Math.max(FEWEST, Math.min(MOST, MOST_OPERATIONS / operations));
        List<KeptResult> left = new ArrayList<>(all);
        // The newest stays too, however many must.
        for (int index = all.size() - 1; index > 0 && left.size() > room; index--) {
            if (!mustStay(all.get(index), open)) left.remove(index);
        }
        return new KeptResults(left);
    }

    private boolean mustStay(KeptResult result, Instance open) {
        if (result.maker().kind() == Maker.Kind.PROOF || isFirstToProveItsBound(result)) return true;
        return result.isFor(open)
                && sought(open).stream()
                        .anyMatch(objective ->
                                best(open, objective).equals(Optional.of(result)) || isLastToSeek(result, objective));
    }

    /** Without it the objective would no longer count as sought. */
    private boolean isLastToSeek(KeptResult result, Objective objective) {
        return on(result.instance())
                .filter(each -> each.objective() == objective)
                .findFirst()
                .equals(Optional.of(result));
    }

    private boolean isFirstToProveItsBound(KeptResult result) {
        return result.bound() != KeptResult.NO_BOUND
                && on(result.instance())
                        .filter(each -> each.objective() == result.objective())
                        .reduce((newer, older) -> newer.bound() > older.bound() ? newer : older)
                        .equals(Optional.of(result));
    }
}
