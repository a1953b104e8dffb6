package io.swarmshop.app.document;

import static java.util.stream.Collectors.joining;

import io.swarmshop.model.Instance;
import io.swarmshop.model.Objective;
import io.swarmshop.run.Snapshot;
import java.util.List;
import java.util.Optional;
import java.util.function.ToLongFunction;
import java.util.stream.Stream;

/** One document from its opening to its closing: its undo history, and whether it has unsaved changes. */
public final class Work {
    UndoHistory history;
    Origin origin;

    /** A schedule made by hand on a lesson's page is only an exercise, so it is dropped without asking. */
    private final boolean isExercise;

    Work(Document document, Origin origin, boolean isExercise) {
        history = UndoHistory.of(document);
        this.origin = origin;
        this.isExercise = isExercise;
    }

    public Document document() {
        return history.now();
    }

    public Origin origin() {
        return origin;
    }

    /** Whether saving would write anything else than the origin has. */
    public boolean differsFromFile() {
        Document now = document();
        return origin.saved()
                .filter(saved -> now.hasWorkOf(saved)
                        && now.results().equals(saved.results())
                        && now.run().progress().equals(saved.run().progress()))
                .isEmpty();
    }

    public boolean isInstanceUnsaved() {
        return !origin.holds(document().instance());
    }

    /** What closing would lose that is worth a question, such as "your own schedule". */
    public Optional<String> unsaved() {
        Document now = document();
        Optional<Document> saved = origin.saved();
        if (isInstanceUnsaved())
            return Optional.of("your changes to " + now.instance().name());
        if (!isExercise && now.mine().isPresent() && !saved.map(Document::mine).equals(Optional.of(now.mine())))
            return Optional.of("your own schedule");
        if (!saved.map(Document::pins).orElse(List.of()).containsAll(now.pins()))
            return Optional.of("your pinned schedules");
        if (origin.isPlay()) return Optional.empty();
        if (hasFoundMoreThan(saved))
            return Optional.of("the best schedule found for " + now.instance().name());
        return saved.filter(any -> origin.file().isPresent()).flatMap(this::newSince);
    }

    /** Whoever has saved a workspace expects all that is new in it to be kept, and not only the best. */
    private Optional<String> newSince(Document saved) {
        Document now = document();
        boolean ranOn = now.run().isWorthComingBackTo()
                && saved.run().outcome().isPresent()
                && !now.run()
                        .reached()
                        .map(Snapshot::evaluations)
                        .equals(saved.run().reached().map(Snapshot::evaluations));
        boolean found = now.results().all().stream()
                .anyMatch(each -> each.maker().kind() == Maker.Kind.SEARCH
                        && !saved.results().all().contains(each));
        String all = Stream.of(
                        ranOn || found ? "your new results" : "",
                        saved.race().equals(now.race()) ? "" : "your race",
                        saved.draft().equals(now.draft()) ? "" : "your experiment's plan")
                .filter(part -> !part.isEmpty())
                .collect(joining(" and "));
        return Optional.of(all).filter(words -> !words.isEmpty());
    }

    /** What is left once the user has let the unsaved work go; empty if the instance was never saved. */
    public Optional<Document> withoutUnsaved() {
        Document now = document();
        if (unsaved().isEmpty()) return Optional.of(now);
        if (origin.file().isPresent() || isInstanceUnsaved())
            return origin.saved().or(() -> origin.instanceOnDisk().map(Document::of));
        Optional<Document> same =
                origin.saved().filter(saved -> saved.instance().equals(now.instance()));
        return Optional.of(now.withMine(same.flatMap(Document::mine))
                .withPins(same.map(Document::pins).orElse(List.of())));
    }

    /** A rule's schedule does not count, since choosing the rule brings it back. */
    private boolean hasFoundMoreThan(Optional<Document> saved) {
        Document now = document();
        Instance instance = now.instance();
        ToLongFunction<Objective> savedBest = objective ->
                saved.map(kept -> bestIn(kept, instance, objective)).orElse(Long.MAX_VALUE);
        if (now.run().isWorthComingBackTo()
                && now.run().bestValue()
                        < savedBest.applyAsLong(now.run().plan().objective())) return true;
        KeptResults savedResults = saved.map(Document::results).orElse(KeptResults.NONE);
        return now.results().all().stream()
                .filter(found -> found.maker().kind() != Maker.Kind.RULE && found.isFor(instance))
                .anyMatch(found -> found.value() < savedBest.applyAsLong(found.objective())
                        || found.bound() > savedResults.bound(instance, found.objective()));
    }

    private static long bestIn(Document saved, Instance instance, Objective objective) {
        long kept = saved.results()
                .best(instance, objective)
                .map(best -> best.value(objective))
                .orElse(Long.MAX_VALUE);
        boolean runCounts =
                saved.run().plan().objective() == objective && saved.instance().equals(instance);
        return runCounts ? Math.min(kept, saved.run().bestValue()) : kept;
    }
}
