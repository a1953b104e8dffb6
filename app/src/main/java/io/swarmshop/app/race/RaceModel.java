package io.swarmshop.app.race;

import io.swarmshop.app.document.Edit;
import io.swarmshop.app.document.KeptResult;
import io.swarmshop.app.document.RaceSetup;
import io.swarmshop.app.document.Work;
import io.swarmshop.app.session.Frame;
import io.swarmshop.app.session.Notices;
import io.swarmshop.app.session.Race;
import io.swarmshop.app.session.Session;
import io.swarmshop.plugin.internal.OwnAlgorithms;
import io.swarmshop.run.Contender;
import io.swarmshop.run.Limits;
import io.swarmshop.run.Plan;
import io.swarmshop.run.internal.RuleOutcome;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.CompletionException;
import java.util.stream.IntStream;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import org.jspecify.annotations.Nullable;

/** Who races, with what budget, and how they stand. The instance, the objectives and the seed are those of Explore. */
final class RaceModel {
    /** One contender at one moment. */
    record Standing(int lane, Contender contender, Frame frame) {
        /** A number would read as a rank. */
        char letter() {
            return (char) ('A' + lane);
        }

        String name() {
            return letter() + "  " + contender.label();
        }

        /** Lower is better. */
        double score() {
            return frame.plan().hasFront()
                    ? -frame.snapshot().progress().hypervolume()
                    : (double) frame.snapshot().best().value();
        }

        String result() {
            return frame.plan().hasFront()
                    ? String.format(Locale.ROOT, "%.1f %%", -100 * score())
                    : RuleOutcome.marked(
                            frame.objective().format(frame.snapshot().best().value()), frame.plan(), frame.snapshot());
        }
    }

    private static final int MOST_REMEMBERED = 4;

    /** The document's race, made to suit what is open. */
    final ObjectProperty<RaceSetup> setup;

    final BooleanProperty playing = new SimpleBooleanProperty();
    /** In the order of the lanes. */
    final ObjectProperty<List<Standing>> standings = new SimpleObjectProperty<>(List.of());

    private final Session session;
    private final Notices notices;
    private @Nullable Race race;
    private List<Plan> plans = List.of();
    private @Nullable Work racedIn;
    /** The last races that ran to their end, so that undoing a change shows its race again. */
    private final Map<List<Plan>, List<Standing>> finished = new LinkedHashMap<>();

    RaceModel(Session session, Notices notices) {
        this.session = session;
        this.notices = notices;
        setup = new SimpleObjectProperty<>(session.document().race());
    }

    /** Follows the document, and starts over if that changes the race. */
    void prepare() {
        RaceSetup fit = session.document().race().fitting(session.plan(), session.suitingMethods());
        if (!fit.equals(setup.get())) setup.set(fit);
        else if (plans.equals(plans())) return;
        List<Standing> known = finished.get(plans());
        reset();
        if (known == null) return;
        close();
        standings.set(known);
    }

    void setContenders(List<Contender> contenders) {
        session.apply(Edit.race("change contenders", "", setup.get().withContenders(contenders)));
    }

    void setBudget(long evaluations) {
        session.apply(Edit.race(
                "change the race's budget",
                "race budget",
                new RaceSetup(setup.get().contenders(), evaluations)));
    }

    void togglePlay() {
        if (session.dormantCode().askIfDormant(setup.get().contenders())) return;
        // Those who have raced stay, whatever is chosen in Explore next.
        session.store().note(now -> now.withRace(setup.get()));
        if (race == null || race.isOver()) reset();
        playing.set(!playing.get());
    }

    void reset() {
        Runnable keepResults = keeping();
        close();
        playing.set(false);
        plans = plans();
        if (plans.stream().map(Plan::method).anyMatch(OwnAlgorithms::isDormant)) standings.set(List.of());
        else race = new Race(plans);
        racedIn = session.store().work();
        keepResults.run();
    }

    /** Moves on by so many seconds of watching. */
    void pulse(double seconds) {
        if (race == null) return;
        try {
            race.poll(playing.get() ? seconds : 0)
                    .ifPresent(frames -> standings.set(IntStream.range(0, frames.size())
                            .mapToObj(lane ->
                                    new Standing(lane, setup.get().contenders().get(lane), frames.get(lane)))
                            .toList()));
            if (race.isOver() && playing.get()) finish();
        } catch (CompletionException failure) {
            close();
            playing.set(false);
            notices.problem(failure);
        }
    }

    void close() {
        if (race != null) race.close();
        race = null;
    }

    /** Stops for now, and keeps what the lanes have found. */
    void rest() {
        playing.set(false);
        keeping().run();
    }

    /** What adds the lanes' bests to the results of the document that they raced in. */
    private Runnable keeping() {
        List<Standing> reached = race != null && session.store().work().equals(racedIn) ? standings.get() : List.of();
        return () -> reached.stream()
                .map(Standing::frame)
                .filter(frame -> frame.snapshot().step() > 0 || frame.snapshot().isFinal())
                .forEach(frame ->
                        session.store().note(now -> now.withResult(KeptResult.of(frame.plan(), frame.snapshot()))));
    }

    private void finish() {
        rest();
        finished.put(plans, standings.get());
        if (finished.size() > MOST_REMEMBERED)
            finished.remove(finished.keySet().iterator().next());
        for (Standing each : standings.get()) {
            String failure = each.frame().snapshot().failure();
            if (failure != null) notices.runFailed(each.contender().label() + " ended early: " + failure);
        }
    }

    private List<Plan> plans() {
        Plan plan = session.plan();
        return setup.get().contenders().stream()
                .map(each -> each.planFor(
                        plan.instance(),
                        plan.objectives(),
                        plan.seed(),
                        Limits.NONE.withEvaluations(setup.get().evaluations())))
                .toList();
    }
}
