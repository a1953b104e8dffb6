package io.swarmshop.plugin.internal;

import io.swarmshop.common.InputException;
import io.swarmshop.explain.Pseudocode;
import io.swarmshop.search.Algorithm;
import io.swarmshop.search.Context;
import io.swarmshop.search.Member;
import io.swarmshop.search.Method;
import io.swarmshop.search.Pheromone;
import io.swarmshop.search.SearchOver;
import io.swarmshop.search.Solution;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Stands between a run and a user's algorithm, whose every mistake must end as a message about the user's file. */
final class GuardedAlgorithm extends Algorithm implements Watchdog.Watched {
    private final Watchdog watchdog;

    /** Null once it has filled the heap. */
    private @Nullable Algorithm inner;

    private boolean finished;

    /** Of a question between two steps. It waits for the next step, where a failure keeps the run's best. */
    private @Nullable InputException failure;

    GuardedAlgorithm(Context context, OwnClasses classes, Method declared, Duration patience) {
        super(context);
        evaluator.distrustOrders();
        watchdog = new Watchdog(classes, this, patience);
        inner = ask("METHOD's factory", () -> declared.factory().apply(context));
    }

    @Override
    public void start() {
        advance(Algorithm::start);
    }

    @Override
    public void step() {
        advance(Algorithm::step);
    }

    /** They are copied, since the views keep them while the algorithm may write to its own. */
    @Override
    public List<Member> members() {
        List<Member> members = ask("members()", () -> inner().members());
        return watchdog.guard(() -> members.stream().map(this::copyOf).toList());
    }

    @Override
    public boolean isFinished() {
        return finished;
    }

    @Override
    public Optional<Pheromone> pheromone() {
        return askBetweenSteps("pheromone()", Algorithm::pheromone, Optional.empty());
    }

    @Override
    public Pseudocode pseudocode() {
        return askBetweenSteps("pseudocode()", Algorithm::pseudocode, Pseudocode.NONE);
    }

    @Override
    public void close() {
        askBetweenSteps(
                "close()",
                algorithm -> {
                    algorithm.close();
                    return true;
                },
                false);
    }

    @Override
    public long evaluations() {
        return evaluator.evaluations();
    }

    @Override
    public boolean mustEnd() {
        return evaluator.isCutShort();
    }

    @Override
    public void checkpoint() {
        evaluator.checkpoint();
    }

    @Override
    public void abandon() {
        inner = null;
    }

    private Member copyOf(@Nullable Member member) {
        if (member == null || member.current() == null) throw new InputException("members() has a member that is null");
        Solution best = member.personalBest();
        try {
            return new Member(
                    evaluator.checkedCopy(member.current()), best == null ? null : evaluator.checkedCopy(best));
        } catch (InputException e) {
            throw e.at("members()");
        }
    }

    private Algorithm inner() {
        return Objects.requireNonNull(inner);
    }

    private void advance(Consumer<Algorithm> step) {
        if (failure != null) throw failure;
        finished = watchdog.guard(() -> {
            step.accept(inner());
            return inner().isFinished();
        });
    }

    private <T> T askBetweenSteps(String what, Function<Algorithm, T> question, T otherwise) {
        if (inner == null || failure != null) return otherwise;
        try {
            return ask(what, () -> question.apply(inner()));
        } catch (InputException mistake) {
            failure = mistake;
            return otherwise;
        } catch (SearchOver over) {
            return otherwise;
        }
    }

    private <T> T ask(String what, Supplier<T> code) {
        return watchdog.guard(
                () -> Optional.ofNullable(code.get()).orElseThrow(() -> new InputException(what + " returned null")));
    }
}
