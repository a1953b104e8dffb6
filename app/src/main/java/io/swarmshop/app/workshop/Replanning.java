package io.swarmshop.app.workshop;

import io.swarmshop.algorithm.Methods;
import io.swarmshop.edit.internal.Carryover;
import io.swarmshop.edit.internal.PlanChange;
import io.swarmshop.model.Objective;
import io.swarmshop.model.Schedule;
import io.swarmshop.model.Shop;
import io.swarmshop.moves.internal.Calming;
import io.swarmshop.run.Limits;
import io.swarmshop.run.Plan;
import io.swarmshop.run.Search;
import io.swarmshop.run.Snapshot;
import io.swarmshop.run.Steering;
import java.time.Duration;
import java.util.List;
import java.util.Optional;

/** A new plan for a changed shop, sought from the plan in hand. It touches no control. */
public record Replanning(Schedule plan, String changes) {
    public static final Duration USUAL_TIME = Duration.ofSeconds(3);

    public static Replanning of(Shop before, Schedule inHand, Shop changed, Objective objective, Limits limits) {
        Schedule carried = Carryover.of(before, inHand, changed).schedule().orElseThrow();
        Plan search = Plan.of(changed, Methods.byId("best"))
                .withObjectives(List.of(objective))
                .withLimits(limits)
                .withThreads(Runtime.getRuntime().availableProcessors())
                .withSteering(new Steering(Optional.of(carried), List.of()));
        Snapshot last = Search.solve(search);
        if (last.failure() != null) throw new IllegalStateException(last.failure());
        Schedule plan =
                Calming.towards(carried, changed, objective, last.best().schedule(search.decoder()), before.jobCount());
        return new Replanning(
                plan, PlanChange.between(before, inHand, changed, plan).inWords());
    }
}
