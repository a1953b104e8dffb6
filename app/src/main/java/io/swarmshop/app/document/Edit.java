package io.swarmshop.app.document;

import io.swarmshop.model.Instance;
import io.swarmshop.model.Objective;
import io.swarmshop.model.Schedule;
import io.swarmshop.parameter.Parameter;
import io.swarmshop.parameter.Settings;
import io.swarmshop.run.Limits;
import io.swarmshop.run.Plan;
import io.swarmshop.run.internal.RuleOutcome;
import io.swarmshop.search.Method;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/**
 * A change that can be undone.
 *
 * @param name follows "Undo" in the menu
 * @param slider the id of the control that is being dragged, whose edits in a row count as one; otherwise empty
 */
public record Edit(String name, String slider, UnaryOperator<Document> change) {
    private static Edit of(String name, UnaryOperator<Document> change) {
        return new Edit(name, "", change);
    }

    private static Edit restarting(String name, UnaryOperator<Choices> choose) {
        return of(name, now -> now.restarted(choose.apply(now.choices())));
    }

    public static Edit together(String name, List<Edit> edits) {
        return of(name, before -> {
            Document now = before;
            for (Edit each : edits) now = each.change().apply(now);
            return now;
        });
    }

    /** Starts the run over, as Reset does, and Run once it has ended. */
    public static Edit restart(String name) {
        return restarting(name, same -> same);
    }

    public static Edit method(Method method) {
        return restarting("choose " + method.shortName(), now -> now.withMethod(method));
    }

    public static Edit objectives(List<Objective> objectives) {
        return restarting("change objective", now -> now.withObjectives(objectives));
    }

    public static Edit seed(long seed) {
        return restarting("change seed", now -> now.with(now.plan().withSeed(seed)));
    }

    public static Edit settings(String name, Settings settings) {
        return restarting(name, now -> now.with(now.plan().withSettings(settings)));
    }

    /** With {@code restarts} the first population is drawn anew; without, the value waits for the next run. */
    public static Edit setting(Parameter parameter, double value, boolean restarts) {
        return new Edit("change " + parameter.label().toLowerCase(Locale.ROOT), parameter.id(), now -> {
            Document changed = now.withSliders(now.plan().settings().with(parameter, value));
            return restarts ? changed.restarted(changed.choices()) : changed;
        });
    }

    /** The open run goes on under them. */
    public static Edit limits(Limits limits) {
        return of(
                "change limits",
                now -> now.withChoices(now.choices().with(now.plan().withLimits(limits))));
    }

    /** Lets a schedule join the first population, or with none goes back to a wholly random one. */
    public static Edit start(String name, Optional<Schedule> schedule) {
        return restarting(name, now -> now.withStart(schedule));
    }

    public static Edit replay(Plan plan, long step) {
        return of("open run in Explore", now -> now.replaying(plan, step));
    }

    /** The schedule is one of the open instance. */
    public static Edit mine(String name, Schedule schedule) {
        return of(name, now -> now.withMine(now.mine()
                        .filter(same -> KeptResult.areSame(same, schedule))
                        .or(() -> Optional.of(schedule)))
                .showing(OnChart.Own.MINE));
    }

    public static Edit discardMine() {
        return of("discard my schedule", now -> now.withMine(Optional.empty()));
    }

    /** Takes the place of any pin with the same name. */
    public static Edit pin(KeptResult pin) {
        return of(
                "pin " + pin.name(),
                now -> now.withPins(
                        Stream.concat(others(now, pin.name()), Stream.of(pin)).toList()));
    }

    public static Edit unpin(String name) {
        return of("unpin " + name, now -> now.withPins(others(now, name).toList()));
    }

    public static Edit race(String name, String slider, RaceSetup race) {
        return new Edit(name, slider, now -> now.withRace(race));
    }

    public static Edit draft(String name, String slider, ExperimentDraft draft) {
        return new Edit(name, slider, now -> now.withDraft(Optional.of(draft)));
    }

    /** Takes my schedule, each objective's best and the experiment over to an edited instance. Pins stay as they are. */
    public static Edit instance(Instance before, Instance after, List<Method> own) {
        InstanceChange change = InstanceChange.between(before, after);
        return of(change.name(), now -> (change.isOnlyNames() ? renamed(now, after) : retimed(now, after, own))
                .withDraft(now.draft().map(draft -> draft.following(before, after))));
    }

    /** Names change nothing in a search, so even the run goes on. */
    private static Document renamed(Document now, Instance after) {
        UnaryOperator<Plan> moved = plan -> new Plan(
                after,
                plan.objectives(),
                plan.method(),
                plan.settings(),
                plan.seed(),
                plan.limits(),
                plan.threads(),
                plan.steering());
        OpenRun run = now.run();
        return new Document(
                now.choices().with(moved.apply(now.plan())),
                OpenRun.of(moved.apply(run.plan()), run.step(), run.outcome()),
                now.mine(),
                now.results().renamed(now.instance(), after),
                now.pins(),
                now.race(),
                now.draft(),
                now.shown() instanceof KeptResult shown && shown.isFor(now.instance())
                        ? shown.renamed(after)
                        : now.shown());
    }

    private static Document retimed(Document now, Instance after, List<Method> own) {
        Optional<Schedule> mine = now.myResult().flatMap(made -> made.scheduleOn(after));
        Choices choices = now.choices().withInstance(after, own).withStart(mine.filter(any -> now.startsFromMine()));
        Optional<KeptResult> seen = now.shown() instanceof KeptResult shown ? Optional.of(shown) : now.runResult();
        KeptResults results = now.settled().results().carriedOver(now.instance(), after, seen);
        return new Document(
                choices,
                OpenRun.of(choices.plan(), 0, Optional.empty()),
                mine,
                results,
                now.pins(),
                now.race(),
                now.draft(),
                shownAfter(now, choices.plan(), results));
    }

    /** My schedule stays on screen, and a rule is applied anew. Otherwise the best plan is shown. */
    private static OnChart shownAfter(Document before, Plan plan, KeptResults results) {
        boolean watchesRule = before.shown() == OnChart.Own.RUN && RuleOutcome.isRule(plan);
        if (before.shown() == OnChart.Own.MINE || watchesRule) return before.shown();
        return results.best(plan.instance(), plan.objective())
                .map(OnChart.class::cast)
                .orElse(OnChart.Own.RUN);
    }

    private static Stream<KeptResult> others(Document now, String name) {
        return now.pins().stream().filter(pin -> !pin.name().equals(name));
    }
}
