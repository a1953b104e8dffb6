package io.swarmshop.app.race;

import io.swarmshop.app.session.Frame;
import io.swarmshop.app.session.Notices;
import io.swarmshop.app.session.Race;
import io.swarmshop.app.session.Session;
import io.swarmshop.parameter.Parameter;
import io.swarmshop.run.Contender;
import io.swarmshop.run.Limits;
import io.swarmshop.run.Plan;
import io.swarmshop.search.Method;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.CompletionException;
import java.util.stream.IntStream;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.LongProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleLongProperty;
import javafx.beans.property.SimpleObjectProperty;
import org.jspecify.annotations.Nullable;

/** Who races, with what budget, and how they stand. The instance, the objectives and the seed are the session's. */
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
                    : frame.objective().format(frame.snapshot().best().value());
        }
    }

    static final int FEWEST = 2;
    static final int MOST = 4;

    final ObjectProperty<List<Contender>> contenders = new SimpleObjectProperty<>(List.of());
    final LongProperty budget = new SimpleLongProperty(20_000);
    final BooleanProperty playing = new SimpleBooleanProperty();
    /** In the order of the lanes. */
    final ObjectProperty<List<Standing>> standings = new SimpleObjectProperty<>(List.of());

    private final Session session;
    private final Notices notices;
    private @Nullable Race race;
    private List<Plan> plans = List.of();

    RaceModel(Session session, Notices notices) {
        this.session = session;
        this.notices = notices;
        contenders.subscribe(this::reset);
        budget.subscribe(this::reset);
    }

    /** Keeps the contenders that suit what is open now, and fills up with the session's method and the next in line. */
    void prepare() {
        Plan plan = session.plan();
        List<Method> suiting = session.suitingMethods();
        List<Contender> fit = new ArrayList<>(contenders.get().stream()
                .filter(each -> suiting.contains(each.method())
                        && each.method().defaults(plan.instance()).parameters().stream()
                                .map(Parameter::id)
                                .toList()
                                .containsAll(each.values().keySet()))
                .toList());
        if (fit.isEmpty()) fit.add(Contender.of(plan.method(), plan.settings()));
        for (Method method : suiting) {
            if (fit.size() < FEWEST
                    && fit.stream().noneMatch(each -> each.method().equals(method)))
                fit.add(Contender.of(method, Map.of()));
        }
        if (!fit.equals(contenders.get())) contenders.set(List.copyOf(fit));
        else if (!plans.equals(plans())) reset();
    }

    void togglePlay() {
        if (race == null || race.isOver()) reset();
        playing.set(!playing.get());
    }

    void reset() {
        close();
        playing.set(false);
        plans = plans();
        race = new Race(plans);
    }

    /** Moves on by so many seconds of watching. */
    void pulse(double seconds) {
        if (race == null) return;
        try {
            race.poll(playing.get() ? seconds : 0)
                    .ifPresent(frames -> standings.set(IntStream.range(0, frames.size())
                            .mapToObj(
                                    lane -> new Standing(lane, contenders.get().get(lane), frames.get(lane)))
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

    private void finish() {
        playing.set(false);
        for (Standing each : standings.get()) {
            String failure = each.frame().snapshot().failure();
            if (failure != null) notices.runFailed(each.contender().label() + " ended early: " + failure);
        }
    }

    private List<Plan> plans() {
        Plan plan = session.plan();
        return contenders.get().stream()
                .map(each -> each.planFor(
                        plan.instance(), plan.objectives(), plan.seed(), Limits.NONE.withEvaluations(budget.get())))
                .toList();
    }
}
