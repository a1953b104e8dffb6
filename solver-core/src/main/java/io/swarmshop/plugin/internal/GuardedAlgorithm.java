package io.swarmshop.plugin.internal;

import io.swarmshop.common.InputException;
import io.swarmshop.explain.Pseudocode;
import io.swarmshop.search.Algorithm;
import io.swarmshop.search.Context;
import io.swarmshop.search.Member;
import io.swarmshop.search.Method;
import io.swarmshop.search.Pheromone;
import io.swarmshop.search.Solution;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Stands between a run and a user's algorithm, whose every mistake must end as a message about the user's file. */
final class GuardedAlgorithm extends Algorithm {
    private final OwnClasses classes;
    private final Watchdog watchdog;
    private final Algorithm inner;

    GuardedAlgorithm(Context context, OwnClasses classes, Method declared, Duration patience) {
        super(context);
        this.classes = classes;
        evaluator.distrustOrders();
        watchdog = new Watchdog(evaluator::evaluations, evaluator::checkpoint, patience);
        inner = ask("METHOD's factory", () -> declared.factory().apply(context));
    }

    @Override
    public void start() {
        run(inner::start);
    }

    @Override
    public void step() {
        run(inner::step);
    }

    /** They are copied, since the views keep them while the algorithm may write to its own. */
    @Override
    public List<Member> members() {
        List<Member> members = ask("members()", inner::members);
        return watchdog.guard(classes, () -> members.stream().map(this::copyOf).toList());
    }

    @Override
    public boolean isFinished() {
        return ask("isFinished()", inner::isFinished);
    }

    @Override
    public Optional<Pheromone> pheromone() {
        return ask("pheromone()", inner::pheromone);
    }

    @Override
    public Pseudocode pseudocode() {
        return ask("pseudocode()", inner::pseudocode);
    }

    @Override
    public void close() {
        run(inner::close);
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

    private void run(Runnable code) {
        watchdog.guard(classes, () -> {
            code.run();
            return true;
        });
    }

    private <T> T ask(String what, Supplier<T> code) {
        return watchdog.guard(classes, () -> Optional.ofNullable(code.get())
                .orElseThrow(() -> new InputException(what + " returned null")));
    }
}
