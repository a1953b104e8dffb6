package io.swarmshop.app.document;

import io.swarmshop.io.Workspace;
import io.swarmshop.model.Instance;
import io.swarmshop.model.Objective;
import io.swarmshop.model.Schedule;
import io.swarmshop.parameter.Settings;
import io.swarmshop.plugin.internal.OwnAlgorithms;
import io.swarmshop.run.Plan;
import io.swarmshop.run.internal.RuleOutcome;
import io.swarmshop.search.Method;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * All that the user has made or found, as one value. Only the {@link Store} replaces it.
 *
 * @param mine the schedule made by hand, which no solver writes to
 * @param pins results under names of the user's; each keeps the instance that it was made for
 * @param draft empty until the user has touched the experiment that is suggested
 */
public record Document(
        Choices choices,
        OpenRun run,
        Optional<Schedule> mine,
        KeptResults results,
        List<KeptResult> pins,
        RaceSetup race,
        Optional<ExperimentDraft> draft,
        OnChart shown) {
    public static final String MINE = "My schedule";

    public Document {
        pins = List.copyOf(pins);
        if (shown == OnChart.Own.MINE && mine.isEmpty()) shown = OnChart.Own.RUN;
    }

    public static Document of(Instance instance) {
        Plan plan = Choices.first(instance).forOpening().plan();
        return of(new Workspace(plan, 0, plan.settings(), Optional.empty()));
    }

    /** With a run that is yet to be replayed to its step, such as a lesson's. */
    public static Document of(Workspace workspace) {
        return new Document(
                Choices.of(workspace.plan().withSettings(workspace.sliders())),
                OpenRun.of(workspace.plan(), workspace.step(), Optional.empty()),
                workspace.mine(),
                KeptResults.NONE,
                List.of(),
                RaceSetup.NONE,
                Optional.empty(),
                OnChart.Own.MINE);
    }

    /** A new document for another instance, with those choices that suit it, the race and the experiment. */
    public Document forAnother(Instance instance, List<Method> own) {
        Choices next = choices.withInstance(instance, own).forOpening();
        return new Document(
                next,
                OpenRun.of(next.plan(), 0, Optional.empty()),
                Optional.empty(),
                KeptResults.NONE,
                List.of(),
                race,
                draft,
                OnChart.Own.RUN);
    }

    /** The choices as the controls show them. The open run may have started from earlier ones. */
    public Plan plan() {
        return choices.plan();
    }

    public Instance instance() {
        return plan().instance();
    }

    public Workspace workspace() {
        return new Workspace(run.plan().withLimits(plan().limits()), run.step(), plan().settings(), mine);
    }

    /** What the chart shows in place of the run's schedules. This measures my schedule. */
    public Optional<KeptResult> held() {
        if (shown instanceof KeptResult result) return Optional.of(result);
        return myResult().filter(any -> shown == OnChart.Own.MINE);
    }

    public Optional<KeptResult> myResult() {
        return mine.map(schedule ->
                KeptResult.of(MINE, instance(), schedule, plan().objective(), Maker.only(Maker.Kind.BY_HAND)));
    }

    /** The name, with a number if a pin has it already. */
    public String freePinName(String name) {
        return IntStream.iterate(1, number -> number + 1)
                .mapToObj(number -> name + (number > 1 ? " (" + number + ")" : ""))
                .filter(each -> !hasPin(each))
                .findFirst()
                .orElseThrow();
    }

    public boolean hasPin(String name) {
        return pins.stream().anyMatch(pin -> pin.name().equals(name));
    }

    /** Whether the open run has already beaten every kept result. */
    public boolean isRunAhead() {
        Objective objective = plan().objective();
        return results.best(instance(), objective)
                .filter(best -> run.bestValue() < best.value(objective))
                .isPresent();
    }

    /** Whether the next run starts from my schedule, as it is by then. */
    public boolean startsFromMine() {
        return mine.isPresent() && plan().steering().start().equals(mine);
    }

    /** The same run, further on or on another course. Its best is kept if it has ended, or would otherwise be given up. */
    public Document withProgress(OpenRun next) {
        if (next.number() != run.number()) return this;
        Document moved = (next.bestValue() > run.bestValue() ? settled() : this).withRun(next);
        return next.isOver() && (!run.isOver() || next.bestValue() != run.bestValue()) ? moved.settled() : moved;
    }

    public Document withResult(KeptResult found) {
        return withResults(results.with(found, instance()));
    }

    /** For sliders that follow the run's timeline. */
    public Document withSliders(Settings sliders) {
        return withChoices(choices.with(plan().withSettings(sliders)));
    }

    /** With a run from elsewhere, such as a race's, to be replayed to a step. */
    public Document replaying(Plan plan, long step) {
        return settled()
                .withChoices(Choices.of(plan))
                .withRun(OpenRun.of(plan, step, Optional.empty()))
                .showing(OnChart.Own.RUN);
    }

    /** Gives the contenders a new version of the user's method, and the open run the code that it was waiting for. */
    public Document withCode(Method own) {
        Document renewed = withRace(race.withContenders(OwnContenders.renewed(race.contenders(), own)))
                .withDraft(draft.map(now -> now.withContenders(OwnContenders.renewed(now.contenders(), own))));
        if (!OwnAlgorithms.isDormant(plan().method())
                || !OwnAlgorithms.sourceOf(plan().method()).equals(OwnAlgorithms.sourceOf(own))) return renewed;
        return renewed.withChoices(choices.with(plan().withMethod(own)))
                .withRun(OpenRun.of(run.plan().withMethod(own), run.step(), run.outcome()));
    }

    /** With the open run's best among the results. */
    Document settled() {
        return runResult().map(this::withResult).orElse(this);
    }

    /** The open run's best, once it has more to show than a first population. */
    public Optional<KeptResult> runResult() {
        return run.reached().map(last -> KeptResult.of(run.plan(), last));
    }

    /** With a new run of these choices. If they name a rule, the chart shows its schedule in place of a kept result. */
    Document restarted(Choices next) {
        return settled()
                .withChoices(next)
                .withRun(OpenRun.of(next.plan(), 0, Optional.empty()))
                .showing(shown instanceof KeptResult && RuleOutcome.isRule(next.plan()) ? OnChart.Own.RUN : shown);
    }

    Document withMine(Optional<Schedule> changed) {
        return new Document(
                startsFromMine() ? choices.withStart(changed) : choices,
                run,
                changed,
                results,
                pins,
                race,
                draft,
                shown);
    }

    /** Whether the two differ in nothing that the user has chosen or made. */
    boolean hasWorkOf(Document other) {
        return plan().equals(other.plan())
                && mine.equals(other.mine)
                && pins.equals(other.pins)
                && race.equals(other.race)
                && draft.equals(other.draft);
    }

    public Document showing(OnChart changed) {
        return new Document(choices, run, mine, results, pins, race, draft, changed);
    }

    public Document withRace(RaceSetup changed) {
        return new Document(choices, run, mine, results, pins, changed, draft, shown);
    }

    public Document withDraft(Optional<ExperimentDraft> changed) {
        return new Document(choices, run, mine, results, pins, race, changed, shown);
    }

    Document withPins(List<KeptResult> changed) {
        return new Document(choices, run, mine, results, changed, race, draft, shown);
    }

    Document withChoices(Choices changed) {
        return new Document(changed, run, mine, results, pins, race, draft, shown);
    }

    Document withRun(OpenRun changed) {
        return new Document(choices, changed, mine, results, pins, race, draft, shown);
    }

    Document withResults(KeptResults changed) {
        return new Document(choices, run, mine, changed, pins, race, draft, shown);
    }
}
