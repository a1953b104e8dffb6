package io.swarmshop.solver.exact;

import com.google.ortools.sat.BoolVar;
import com.google.ortools.sat.IntVar;
import com.google.ortools.sat.LinearArgument;
import com.google.ortools.sat.LinearExpr;
import com.google.ortools.sat.LinearExprBuilder;
import io.swarmshop.model.internal.Window;
import java.util.List;

/** A machine on which work pauses. Its intervals lie in its own working time, and this ties that to the clock. */
final class PausedTime {
    private final ShopModel owner;
    private final List<Window> timeOff;

    /** By time off: the working time before it. */
    private final long[] workBefore;

    private final long allWork;

    /** In grains. */
    PausedTime(ShopModel owner, List<Window> timeOff) {
        this.owner = owner;
        this.timeOff = timeOff;
        workBefore = new long[timeOff.size()];
        long lost = 0;
        for (int next = 0; next < workBefore.length; next++) {
            workBefore[next] = timeOff.get(next).from() - lost;
            lost += timeOff.get(next).length();
        }
        allWork = workUntil(owner.horizon);
    }

    /** The working time before an operation that, if it is taken here, has this start and end. */
    IntVar workBefore(IntVar start, IntVar end, long time, BoolVar taken) {
        IntVar work = owner.number(0, allWork, workUntil(owner.hinted(start)));
        LinearExpr first = momentAfter(work);
        owner.model.addEquality(start, first).onlyEnforceIf(taken);
        owner.model
                .addEquality(
                        end, time == 0 ? first : Formulation.plus(momentAfter(Formulation.plus(work, time - 1)), 1))
                .onlyEnforceIf(taken);
        return work;
    }

    /** The working moment that has so much work before it: a literal for each time off says whether it has passed. */
    LinearExpr momentAfter(LinearArgument work) {
        LinearExprBuilder moment = LinearExpr.newBuilder().add(work);
        for (int next = 0; next < workBefore.length; next++) {
            BoolVar passed = owner.choice(owner.hinted(work) >= workBefore[next]);
            owner.model.addGreaterOrEqual(work, workBefore[next]).onlyEnforceIf(passed);
            owner.model.addLessThan(work, workBefore[next]).onlyEnforceIf(passed.not());
            moment.addTerm(passed, timeOff.get(next).length());
        }
        return moment.build();
    }

    private long workUntil(long time) {
        return time
                - timeOff.stream()
                        .mapToLong(off -> Math.max(0, off.within(0, time).length()))
                        .sum();
    }
}
