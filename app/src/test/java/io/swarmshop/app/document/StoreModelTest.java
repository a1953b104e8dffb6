package io.swarmshop.app.document;

import static org.assertj.core.api.Assertions.assertThat;

import io.swarmshop.algorithm.Methods;
import io.swarmshop.catalogue.Catalogue;
import io.swarmshop.edit.Edits;
import io.swarmshop.model.Instance;
import io.swarmshop.model.Job;
import io.swarmshop.model.Objective;
import io.swarmshop.model.Schedule;
import io.swarmshop.model.Shop;
import io.swarmshop.problem.flowshop.FlowShop;
import io.swarmshop.run.Limits;
import io.swarmshop.run.Plan;
import io.swarmshop.run.Search;
import io.swarmshop.run.Snapshot;
import io.swarmshop.run.internal.Outcome;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Holds the store against a plain model of it, over generated sequences of commands. */
class StoreModelTest {
    private static final int SEQUENCES = 40;
    private static final int COMMANDS = 150;
    private static final List<Objective> OBJECTIVES = List.of(Objective.MAKESPAN, Objective.FLOW_TIME);

    /** What undo restores. A pin is its name and its instance. */
    private record Made(
            Instance instance,
            String method,
            Objective objective,
            long seed,
            Optional<List<Integer>> order,
            Map<String, Instance> pins,
            long budget) {}

    /** A list of states with a place in it, which is all that undo is. */
    private static final class Model {
        final List<Made> states = new ArrayList<>();
        final List<String> names = new ArrayList<>(List.of(""));
        /** By state: the best found for each objective while it was the open one, or an earlier one with its instance was. */
        final List<Map<Objective, Long>> bests = new ArrayList<>();

        int place;
        Made saved;

        Model(Made first) {
            states.add(first);
            bests.add(new HashMap<>());
            saved = first;
        }

        Made now() {
            return states.get(place);
        }

        void edit(String name, Made next, boolean evenIfSame) {
            if (next.equals(now()) && !evenIfSame) return;
            Map<Objective, Long> known = next.instance().equals(now().instance()) ? bests.get(place) : new HashMap<>();
            place++;
            for (List<?> list : List.of(states, names, bests))
                list.subList(place, list.size()).clear();
            states.add(next);
            names.add(name);
            bests.add(known);
        }
    }

    @TempDir
    Path folder;

    private final Instance bakery = Catalogue.find("bakery").orElseThrow().load();
    private Random random;
    private Store store;
    private Model model;
    private final List<String> account = new ArrayList<>();

    @Test
    void anySequenceOfCommandsLeavesTheStoreWhereTheModelIs() {
        int fullLists = 0;
        for (int seed = 0; seed < SEQUENCES; seed++) {
            random = new Random(seed);
            account.clear();
            Document first = Document.of(bakery);
            store = new Store(first, Origin.play(first));
            model = new Model(madeIn(first));
            while (account.size() < COMMANDS) {
                account.add(command());
                check("seed " + seed + ": " + account);
            }
            if (store.document().results().all().size() >= KeptResults.MOST) fullLists++;
        }
        assertThat(fullLists).as("sequences that filled the list of results").isGreaterThan(SEQUENCES / 10);
    }

    private String command() {
        Made now = model.now();
        switch (random.nextInt(16)) {
            case 0 -> {
                String id = pick(List.of("pso", "ga", "sa"));
                return edit(
                        Edit.method(Methods.byId(id)),
                        new Made(
                                now.instance(), id, now.objective(), now.seed(), now.order(), now.pins(), now.budget()),
                        true);
            }
            case 1 -> {
                Objective objective = pick(OBJECTIVES);
                return edit(
                        Edit.objectives(List.of(objective)),
                        new Made(
                                now.instance(),
                                now.method(),
                                objective,
                                now.seed(),
                                now.order(),
                                now.pins(),
                                now.budget()),
                        true);
            }
            case 2, 3, 4 -> {
                long seed = random.nextInt(1000);
                return edit(
                                Edit.seed(seed),
                                new Made(
                                        now.instance(),
                                        now.method(),
                                        now.objective(),
                                        seed,
                                        now.order(),
                                        now.pins(),
                                        now.budget()),
                                true)
                        + ", " + run();
            }
            case 5 -> {
                List<Integer> order = new ArrayList<>(List.of(0, 1, 2, 3, 4));
                Collections.shuffle(order, random);
                boolean discards = random.nextInt(4) == 0;
                return edit(
                        discards ? Edit.discardMine() : Edit.mine("move bar", Edits.inOrder(now.instance(), order)),
                        new Made(
                                now.instance(),
                                now.method(),
                                now.objective(),
                                now.seed(),
                                Optional.of(order).filter(any -> !discards),
                                now.pins(),
                                now.budget()),
                        false);
            }
            case 6 -> {
                Map<String, Instance> pins = new HashMap<>(now.pins());
                String name = "pin " + random.nextInt(3);
                Edit edit = pins.remove(name) != null ? Edit.unpin(name) : Edit.pin(byHand(name, now.instance()));
                if (!now.pins().containsKey(name)) pins.put(name, now.instance());
                return edit(
                        edit,
                        new Made(
                                now.instance(),
                                now.method(),
                                now.objective(),
                                now.seed(),
                                now.order(),
                                pins,
                                now.budget()),
                        false);
            }
            case 7 -> {
                Shop shop = (Shop) now.instance();
                List<Job> jobs = new ArrayList<>(shop.jobs());
                Job first = jobs.get(0);
                jobs.set(
                        0,
                        random.nextBoolean()
                                ? first.withRelease(first.release() + 1000)
                                : new Job(
                                        "Job " + account.size(),
                                        first.route(),
                                        first.release(),
                                        first.due(),
                                        first.weight()));
                Instance edited = new FlowShop(shop.name(), shop.machineNames(), jobs);
                Set<Objective> sought = Set.copyOf(model.bests.get(model.place).keySet());
                String done = edit(
                        Edit.instance(shop, edited, List.of()),
                        new Made(
                                edited,
                                now.method(),
                                now.objective(),
                                now.seed(),
                                now.order(),
                                now.pins(),
                                now.budget()),
                        true);
                // Some plan must have come along, whatever retiming made of its value.
                sought.forEach(objective -> model.bests.get(model.place).put(objective, Long.MAX_VALUE));
                return done;
            }
            case 8 -> {
                long budget = 1000L * (1 + random.nextInt(3));
                return edit(
                        Edit.race("change budget", "", new RaceSetup(List.of(), budget)),
                        new Made(
                                now.instance(),
                                now.method(),
                                now.objective(),
                                now.seed(),
                                now.order(),
                                now.pins(),
                                budget),
                        false);
            }
            case 9, 10, 11 -> {
                store.undo();
                model.place = Math.max(0, model.place - 1);
                return "undo";
            }
            case 12, 13 -> {
                store.redo();
                model.place = Math.min(model.states.size() - 1, model.place + 1);
                return "redo";
            }
            case 14 -> {
                Document before = store.document();
                store.openScratch(Document.of(bakery));
                store.apply(Edit.seed(5));
                store.undo();
                store.undo();
                store.closeScratch();
                assertThat(store.document()).isSameAs(before);
                return "lesson";
            }
            default -> {
                return random.nextInt(4) == 0 ? save() : run();
            }
        }
    }

    private String edit(Edit edit, Made next, boolean restarts) {
        boolean givesUpRun = restarts && store.document().run().reached().isPresent();
        store.apply(edit);
        model.edit(edit.name(), next, givesUpRun);
        return edit.name();
    }

    /** Plays the part of the playback: the run comes some way, and either ends or waits there. */
    private String run() {
        OpenRun run = store.document().run();
        if (run.reached().isPresent()) return "nothing";
        Plan plan = run.plan().withThreads(1).withLimits(Limits.NONE.withSteps(random.nextBoolean() ? 1 : 9));
        try (Search search = new Search(
                plan.settings().parameters().stream().anyMatch(each -> each.id().equals("population"))
                        ? plan.withSettings(plan.settings().with("population", "4"))
                        : plan)) {
            search.advance();
            search.advance();
            Snapshot last = search.snapshot();
            store.note(now -> now.withProgress(new OpenRun(
                    run.number(),
                    run.plan(),
                    1,
                    Optional.of(Outcome.of(plan.instance(), last, List.of(), Optional.empty())))));
            model.bests.get(model.place).merge(plan.objective(), last.best().value(), Math::min);
            return last.isFinal() ? "run to the end" : "run and pause";
        }
    }

    private String save() {
        Document document = store.document();
        DocumentFile file = DocumentFile.write(folder.resolve("model.swarmshop"), document);
        store.setOrigin(store.work(), Origin.workspace(file, document));
        model.saved = model.now();
        Document read = DocumentFile.read(file.path()).orElseThrow().document();
        assertThat(madeIn(read)).isEqualTo(model.now());
        assertThat(read.results().all())
                .zipSatisfy(document.results().all(), (one, other) -> assertThat(one.isTwinOf(other))
                        .isTrue());
        assertThat(store.work().differsFromFile()).isFalse();
        assertThat(store.work().unsaved()).isEmpty();
        return "save";
    }

    private void check(String story) {
        Document document = store.document();
        Made now = model.now();
        assertThat(madeIn(document)).as(story).isEqualTo(now);
        assertThat(store.undoName().orElse("")).as(story).isEqualTo(model.names.get(model.place));
        assertThat(store.redoName().isPresent()).as(story).isEqualTo(model.place + 1 < model.states.size());
        KeptResults held = document.settled().results();
        model.bests.get(model.place).forEach((objective, value) -> assertThat(
                        held.best(now.instance(), objective).map(best -> best.value(objective)))
                .as(story)
                .hasValueSatisfying(best -> assertThat(best).as(story).isLessThanOrEqualTo(value)));
        assertThat(document.results().all()).as(story).hasSizeLessThanOrEqualTo(KeptResults.MOST);
        if (!now.equals(model.saved))
            assertThat(store.work().differsFromFile()).as(story).isTrue();
        boolean madeByHand = !now.instance().equals(model.saved.instance())
                || (now.order().isPresent() && !now.order().equals(model.saved.order()))
                || !model.saved.pins().entrySet().containsAll(now.pins().entrySet());
        if (madeByHand || store.work().origin().isPlay())
            assertThat(store.work().unsaved().isPresent()).as(story).isEqualTo(madeByHand);
    }

    private static KeptResult byHand(String name, Instance instance) {
        return KeptResult.of(
                name,
                instance,
                Edits.inOrder(instance, List.of(0, 1, 2, 3, 4)),
                Objective.MAKESPAN,
                Maker.only(Maker.Kind.BY_HAND));
    }

    private static Made madeIn(Document document) {
        Plan plan = document.plan();
        return new Made(
                plan.instance(),
                plan.method().id(),
                plan.objective(),
                plan.seed(),
                document.mine().map(Schedule::jobsByStart),
                document.pins().stream().collect(Collectors.toMap(KeptResult::name, KeptResult::instance)),
                document.race().evaluations());
    }

    private <T> T pick(List<T> all) {
        return all.get(random.nextInt(all.size()));
    }
}
