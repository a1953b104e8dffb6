package io.swarmshop.algorithm.rule;

import io.swarmshop.common.Ids;
import io.swarmshop.model.Dispatcher;
import io.swarmshop.model.Objective;
import io.swarmshop.model.OperationDecoder;
import io.swarmshop.operator.PriorityRule;
import io.swarmshop.search.Method;
import java.util.List;
import java.util.Map;

/** The textbook's priority rules. */
public final class Dispatching {
    public static final Method SPT = method(
            PriorityRule.SPT,
            "Shortest first",
            "Always takes the shortest job or waiting operation next. From Smith (1956), who showed that this gives the least flow time on one machine.");
    public static final Method LPT = method(
            PriorityRule.LPT,
            "Longest first",
            "Always takes the longest job or waiting operation next, which leaves the short ones to fill the gaps. From Graham (1969), who used it to balance parallel machines.");
    public static final Method EDD = method(
                    PriorityRule.EDD,
                    "Earliest due date",
                    "Always takes the job that is due soonest next. From Jackson (1955), who showed that this keeps the worst lateness least on one machine.")
            .needing((instance, decoder) -> !instance.isAlwaysZero(Objective.TARDINESS));

    /** Where genes are whole jobs, it would only repeat {@link #LPT}. */
    public static final Method MWKR = method(
                    PriorityRule.MWKR,
                    "Most work remaining",
                    "Gives a free machine to the waiting job that has the most work left. A classic rule for the makespan of job shops, from the survey of Panwalkar and Iskander (1977).")
            .needing((instance, decoder) -> decoder instanceof OperationDecoder);

    private Dispatching() {}

    /** A dispatcher never keeps a machine waiting, so the delay is 0. */
    private static Method method(PriorityRule rule, String title, String summary) {
        return OneShot.of(
                        Ids.of(rule),
                        rule.name(),
                        title,
                        summary,
                        Dispatcher.class,
                        (dispatcher, checkpoint) -> List.of(dispatcher.dispatch(rule::index)))
                .decodingWith(Map.of("delay", 0));
    }
}
