package io.swarmshop.app.session;

import io.swarmshop.explain.Pseudocode;
import io.swarmshop.run.Plan;
import io.swarmshop.search.Algorithm;
import io.swarmshop.search.Context;
import io.swarmshop.search.Member;
import io.swarmshop.search.Method;
import io.swarmshop.search.Pheromone;
import io.swarmshop.search.SearchOver;
import io.swarmshop.search.internal.Nudge;
import io.swarmshop.search.internal.Nudgeable;
import java.util.List;
import java.util.Optional;

/** A method's algorithm that logs its crashes. A run keeps only their message, so the trace must be taken on the way. */
final class LoggedAlgorithm extends Algorithm implements Nudgeable {
    private final Algorithm inner;

    private LoggedAlgorithm(Context context, Algorithm inner) {
        super(context);
        this.inner = inner;
    }

    /** The same plan for the run's own use: its method equals no other. */
    static Plan within(Plan plan) {
        Method method = plan.method();
        return plan.withMethod(method.runBy(
                context -> new LoggedAlgorithm(context, method.factory().apply(context))));
    }

    @Override
    public void start() {
        logged(inner::start);
    }

    @Override
    public void step() {
        logged(inner::step);
    }

    @Override
    public List<Member> members() {
        return inner.members();
    }

    @Override
    public boolean isFinished() {
        return inner.isFinished();
    }

    @Override
    public Optional<Pheromone> pheromone() {
        return inner.pheromone();
    }

    @Override
    public Pseudocode pseudocode() {
        return inner.pseudocode();
    }

    @Override
    public void close() {
        inner.close();
    }

    @Override
    public void nudge(Nudge nudge) {
        if (inner instanceof Nudgeable swarm) swarm.nudge(nudge);
    }

    private static void logged(Runnable work) {
        try {
            work.run();
        } catch (RuntimeException failure) {
            if (!(failure instanceof SearchOver)) FaultLog.record(failure);
            throw failure;
        }
    }
}
