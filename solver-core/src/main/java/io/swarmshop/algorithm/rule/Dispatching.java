package io.swarmshop.algorithm.rule;

import io.swarmshop.common.Ids;
import io.swarmshop.model.Decoder;
import io.swarmshop.model.Dispatcher;
import io.swarmshop.model.Objective;
import io.swarmshop.model.Schedule;
import io.swarmshop.model.Shop;
import io.swarmshop.operator.PriorityRule;
import io.swarmshop.parameter.Parameter;
import io.swarmshop.rules.internal.Desk;
import io.swarmshop.rules.internal.DispatchRule;
import io.swarmshop.search.Method;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.Stream;

/** The textbook's priority rules. */
public final class Dispatching {
    /** Off is how release 0.1.0 applied its four rules, so that their saved runs replay. */
    private static final Parameter BY_CLOCK = Parameter.toggle("by-clock", "By the clock", true)
            .withHelp(
                    "Chooses only among the jobs that have been released. Off, a line sorts all its jobs at once, and Explain shows no working.")
            .needingRestart()
            .foldedAway();

    public static final Method SPT = method(
            DispatchRule.SPT,
            "Shortest first",
            "Always takes the shortest job or waiting operation next. From Smith (1956), who showed that this gives the least flow time on one machine.");
    public static final Method LPT = method(
            DispatchRule.LPT,
            "Longest first",
            "Always takes the longest job or waiting operation next, which leaves the short ones to fill the gaps. From Graham (1969), who used it to balance parallel machines.");
    public static final Method EDD = dated(
            method(
                    DispatchRule.EDD,
                    "Earliest due date",
                    "Always takes the job that is due soonest next. From Jackson (1955), who showed that this keeps the worst lateness least on one machine."));

    /** Where genes are whole jobs, it would only repeat {@link #LPT}. */
    public static final Method MWKR = method(
                    DispatchRule.MWKR,
                    "Most work remaining",
                    "Gives a free machine to the waiting job that has the most work left. A classic rule for the makespan of job shops, from the survey of Panwalkar and Iskander (1977).")
            .needing((instance, decoder) -> DispatchRule.dispatchesOperations(instance));

    public static final Method FCFS = method(
            DispatchRule.FCFS,
            "First come, first served",
            "Takes the job that has waited longest for the machine. It is what happens without a plan, and so the baseline of Conway, Maxwell and Miller (1967).");
    public static final Method WSPT = method(
            DispatchRule.WSPT,
            "Weighted shortest first",
            "Takes the job with the greatest weight for its time. From Smith (1956), who showed that this gives the least weighted completion on one machine.");
    public static final Method MS = dated(
            method(
                    DispatchRule.MS,
                    "Minimum slack",
                    "Takes the job with the least time to spare before its due date. A classic rule for lateness, from the survey of Panwalkar and Iskander (1977)."));
    public static final Method CR = dated(
            method(
                    DispatchRule.CR,
                    "Critical ratio",
                    "Takes the job with the least time left for each unit of its remaining work. A rule of the shop floor, from the survey of Panwalkar and Iskander (1977)."));
    public static final Method ATC = dated(
                    method(
                            DispatchRule.ATC,
                            "Apparent tardiness cost",
                            "Follows WSPT, but discounts a job by its slack and its setup. From Vepsalainen and Morton (1987) and Lee, Bhaskaran and Pinedo (1997), for weighted tardiness."))
            .adding(DispatchRule.LOOK_AHEAD, DispatchRule.SETUP_SCALE);

    public static final Method CRITICAL_PATH = method(
                    DispatchRule.CRITICAL_PATH,
                    "Critical path",
                    "Takes the job that heads the longest chain of work that waits for it. From Hu (1961), and optimal for unit times in an in-tree on identical machines.")
            .needing((instance, decoder) -> DispatchRule.CRITICAL_PATH.meansAnythingIn((Shop) instance));

    private Dispatching() {}

    /** A dispatcher never keeps a machine waiting, so the delay is 0. */
    private static Method method(DispatchRule rule, String title, String summary) {
        Optional<PriorityRule> released = Stream.of(
                        PriorityRule.SPT, PriorityRule.LPT, PriorityRule.EDD, PriorityRule.MWKR)
                .filter(each -> each.name().equals(rule.name()))
                .findFirst();
        BiFunction<Desk, Decoder, Schedule> build = (desk, decoder) ->
                released.isPresent() && !desk.settings().isOn(BY_CLOCK) && decoder instanceof Dispatcher dispatcher
                        ? decoder.schedule(dispatcher.dispatch(released.get()::index))
                        : rule.apply(desk);
        return new Method(
                        Ids.of(rule),
                        rule == DispatchRule.CRITICAL_PATH ? "CP" : rule.name(),
                        title,
                        summary,
                        Method.Family.RULE,
                        released.isPresent() ? List.of(BY_CLOCK) : List.of(),
                        context -> new Textbook(context, Ids.of(rule), build))
                .needing((instance, decoder) -> DispatchRule.suits(instance))
                .decodingWith(Map.of("delay", 0));
    }

    private static Method dated(Method rule) {
        return rule.needing((instance, decoder) -> !instance.isAlwaysZero(Objective.TARDINESS));
    }
}
