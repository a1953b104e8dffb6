package io.swarmshop.app.session;

import static org.assertj.core.api.Assertions.assertThat;

import io.swarmshop.algorithm.Methods;
import io.swarmshop.app.document.Document;
import io.swarmshop.app.document.Edit;
import io.swarmshop.app.document.KeptResult;
import io.swarmshop.app.document.Origin;
import io.swarmshop.check.Checker;
import io.swarmshop.common.Ticks;
import io.swarmshop.edit.TypedOrder;
import io.swarmshop.lesson.Lesson;
import io.swarmshop.lesson.Lessons;
import io.swarmshop.model.Instance;
import io.swarmshop.model.Job;
import io.swarmshop.model.Objective;
import io.swarmshop.model.Operation;
import io.swarmshop.model.Schedule;
import io.swarmshop.model.Shop;
import io.swarmshop.problem.jobshop.JobShop;
import io.swarmshop.run.Limits;
import io.swarmshop.run.Plan;
import io.swarmshop.run.Snapshot;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class NothingIsLostTest extends SessionTestBase {
    private static final String FIRST_JOB = "(\"jobs\": \\[\\s*\\{\"name\": )\"[^\"]*\"";

    @Test
    void aPlanStaysOnScreenAndInTheFileWhenAJobIsRenamed() {
        open("machine-shop");
        long found = run("best", 2).best().value();
        reopen(save());
        session.edit(edited(FIRST_JOB, "$1\"Rush\""));
        assertThat(store.undoName()).contains("rename job");
        reopen(save());
        assertThat(frame().snapshot().best().value()).isEqualTo(found);
        assertThat(frame().plan().instance().jobNames()).startsWith("Rush");
        assertThat(keptValues()).containsExactly(found);
    }

    @Test
    void aPlanStaysInTheFileWhenTheObjectiveChanges() {
        open("machine-shop");
        long found = run("best", 2).best().value();
        reopen(save());
        session.choose(List.of(Objective.TARDINESS));
        reopen(save());
        assertThat(keptValues()).containsExactly(found);
    }

    @Test
    void aBreakRetimesThePlanAndUndoBringsTheRunBack() {
        open("sign-maker");
        Snapshot found = run("best", 2);
        Instance withBreak =
                edited("(\"machines\": \\[\\s*\\{\"name\": \"[^\"]*\")", "$1, \"breaks\": [{\"from\": 0, \"to\": 50}]");
        session.edit(withBreak);
        KeptResult retimed = session.heldProperty().getValue().orElseThrow();
        assertThat(Checker.faults(withBreak, retimed.schedule())).isEmpty();
        assertThat(retimed.value()).isGreaterThan(found.best().value());
        assertThat(store.undoName()).contains("add break");

        store.undo();
        assertThat(frame().snapshot().best()).isEqualTo(found.best());
        assertThat(session.heldProperty().getValue()).isEmpty();
        assertThat(keptValues()).containsExactly(found.best().value());
    }

    static Stream<Arguments> waysToReplaceARun() {
        return Stream.of(
                way("run again", session -> session.playback().togglePlay()),
                way("reset", Session::reset),
                way("choose GA", session -> session.choose(Methods.byId("ga"))),
                way("change objective", session -> session.choose(List.of(Objective.FLOW_TIME))),
                way("change seed", session -> session.setSeed(2)));
    }

    @ParameterizedTest
    @MethodSource("waysToReplaceARun")
    void aReplacedRunIsKeptAndIsWhatUndoBringsBack(String name, Consumer<Session> replace) {
        open("machine-shop");
        session.apply(Edit.mine("move bar", frame().bestSchedule()));
        Snapshot found = run("best", 1);
        Plan chosen = session.plan();
        replace.accept(session);
        assertThat(keptValues()).containsExactly(found.best().value());
        assertThat(store.undoName()).contains(name);
        store.undo();
        assertThat(session.plan()).isEqualTo(chosen);
        assertThat(frame().snapshot().best()).isEqualTo(found.best());
        assertThat(session.document().mine()).isPresent();
    }

    @Test
    void aRunThatIsReplacedBeforeItsEndIsKeptWithItsSettings() {
        session.set(session.plan().settings().parameter("inertia"), 0.4);
        session.setSeed(3);
        stepTo(5);
        long reached = frame().snapshot().best().value();
        session.choose(Methods.byId("ga"));
        KeptResult kept = session.document().results().all().get(0);
        assertThat(List.of(kept.name(), kept.value(), kept.maker().inWords()))
                .containsExactly("PSO, seed 3", reached, "5 steps, inertia 0.4");
    }

    @Test
    void aLessonGivesMyDocumentBackUntouchedAndItsPagesLeavePinsUnsaved() {
        open("machine-shop");
        Snapshot found = run("best", 1);
        session.apply(Edit.pin(session.document().results().all().get(0)));
        Document mine = session.document();
        List<Lesson.Page> pages = Lessons.find("first-swarm").pages();

        store.openScratch(Document.of(pages.get(0).setup()));
        awaitRun();
        session.apply(Edit.pin(KeptResult.of(frame().plan(), frame().snapshot())));
        store.openScratch(Document.of(pages.get(1).setup()));
        assertThat(store.work().unsaved()).contains("your pinned schedules");
        assertThat(store.own().unsaved()).contains("your pinned schedules");

        store.closeScratch();
        assertThat(List.of(session.document().pins(), session.document().results()))
                .containsExactly(mine.pins(), mine.results());
        assertThat(session.plan()).isEqualTo(mine.plan());
        assertThat(frame().snapshot().best()).isEqualTo(found.best());
        assertThat(store.undoName()).contains("pin " + mine.pins().get(0).name());
    }

    @Test
    void aPinKeepsTheInstanceThatItWasMadeFor() {
        open("bakery");
        run("ga", 5);
        Instance before = session.plan().instance();
        KeptResult pin = session.document().results().all().get(0).named("Before the rush order");
        session.apply(Edit.pin(pin));
        session.edit(edited("\"jobs\": \\[", "\"jobs\": [{\"name\": \"Rush\", \"times\": [5, 5, 5]},"));
        assertThat(store.undoName()).contains("add job");
        reopen(save());
        assertThat(session.document().pins()).singleElement().matches(kept -> kept.isFor(before) && kept.isTwinOf(pin));
        session.show(session.document().pins().get(0));
        awaitRun();
        assertThat(status().value()).endsWith("on another version of the instance");
    }

    @Test
    void anEditRetimesMyScheduleInItsOrdersAndCanBeUndone() {
        open("machine-shop");
        Shop before = (Shop) frame().plan().instance();
        Schedule mine = frame().bestSchedule();
        List<Job> jobs = new ArrayList<>(before.jobs());
        jobs.set(0, jobs.get(0).withRelease(Ticks.of(1000)).withDue(Ticks.of(5)));
        Shop after = new JobShop(before.name(), before.machineNames(), jobs);
        session.apply(Edit.mine("move bar", mine));
        session.edit(after);
        Schedule retimed = session.document().mine().orElseThrow();
        assertThat(Checker.faults(after, retimed)).isEmpty();
        assertThat(queuesOf(retimed)).isEqualTo(queuesOf(mine));

        store.undo();
        assertThat(session.plan().instance()).isEqualTo(before);
        assertThat(session.document().mine()).contains(mine);
        store.redo();
        assertThat(session.plan().instance()).isEqualTo(after);
        assertThat(session.document().mine()).contains(retimed);
    }

    @Test
    void aRunThatStartsFromMyScheduleTakesItAsItIsNow() {
        open("bakery");
        Instance bakery = session.plan().instance();
        session.apply(Edit.mine("type order", TypedOrder.schedule(bakery, "1 2 3 4 5")));
        session.startFrom(session.document().mine());
        Schedule newer = TypedOrder.schedule(bakery, "5 4 3 2 1");
        session.apply(Edit.mine("type order", newer));
        run("pso", 1);
        assertThat(frame().plan().steering().start()).contains(newer);
        session.apply(Edit.discardMine());
        reopen(save());
        assertThat(session.plan().steering().start()).isEmpty();
    }

    @Test
    void onlyResultsOnTheUsersOwnInstanceAreWorthAQuestion() {
        open("bakery");
        long found = run("ga", 5).best().value();
        session.choose(Methods.byId("aco"));
        assertThat(store.work().unsaved()).isEmpty();
        open("tailor");
        open("bakery");
        assertThat(keptValues()).as("the results of the instance that was left").containsExactly(found);

        Document own = session.documentFor(edited("\"bakery\"", "\"ours\""));
        session.open(own, Origin.instanceFile(own));
        session.choose(Methods.byId("spt"));
        awaitRun();
        assertThat(store.work().unsaved()).isEmpty();
        run("ga", 5);
        assertThat(store.work().unsaved()).contains("the best schedule found for ours");
        save();
        assertThat(store.work().unsaved()).isEmpty();
        run("random", 1);
        assertThat(store.work().unsaved()).contains("your new results");
    }

    @Test
    void ofTwoEquallyGoodPlansAnEditTakesTheOneOnScreenAlong() {
        open("bakery");
        assertThat(run("ga", 20).best().value()).isEqualTo(run("pso", 20).best().value());
        session.edit(edited("\\[6, 8, 2\\]", "[7, 8, 2]"));
        assertThat(session.heldProperty().getValue().orElseThrow().name()).isEqualTo("PSO, seed 1");
    }

    @Test
    void theStatusLineNamesTheRunWhileItShowsAnotherSchedule() {
        open("tailor");
        session.choose(List.of(Objective.FLOW_TIME));
        session.choose(Methods.byId("spt"));
        awaitRun();
        assertThat(status().state()).isEqualTo("Finished: no better schedule exists");
        assertThat(status().why()).contains("Smith");
        session.apply(Edit.mine("type order", TypedOrder.schedule(session.plan().instance(), "1 2 3 4 5 6 7")));
        assertThat(status().value()).startsWith("My schedule").endsWith("above the optimum");
        assertThat(status().state()).isEqualTo("SPT finished at 113");
        assertThat(status().why()).isEmpty();
    }

    @Test
    void aRuleThatWasCutOffIsUnfinishedOnScreenAndInTheList() {
        session.setLimits(Limits.NONE.withEvaluations(5));
        session.choose(Methods.byId("neh"));
        runToTheEnd();
        assertThat(status().state()).isEqualTo("Unfinished: evaluation limit reached");
        assertThat(session.document().results().all())
                .extracting(KeptResult::name)
                .containsExactly("NEH, unfinished");
    }

    private StatusLine status() {
        return new StatusLine(frame(), session.heldProperty().getValue(), false, Secrets.NONE);
    }

    private static Arguments way(String name, Consumer<Session> replace) {
        return Arguments.of(name, replace);
    }

    private static Map<Integer, List<Integer>> queuesOf(Schedule schedule) {
        return schedule.operations().stream()
                .collect(Collectors.groupingBy(
                        Operation::machine, Collectors.mapping(Operation::job, Collectors.toList())));
    }
}
