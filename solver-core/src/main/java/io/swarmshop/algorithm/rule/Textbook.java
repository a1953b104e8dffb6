package io.swarmshop.algorithm.rule;

import io.swarmshop.model.Decoder;
import io.swarmshop.model.Objective;
import io.swarmshop.model.Schedule;
import io.swarmshop.rules.internal.Desk;
import io.swarmshop.rules.internal.Lawler;
import io.swarmshop.rules.internal.LiuReeves;
import io.swarmshop.rules.internal.Moore;
import io.swarmshop.rules.internal.Palmer;
import io.swarmshop.rules.internal.ShiftingBottleneck;
import io.swarmshop.rules.internal.Theorems;
import io.swarmshop.search.Context;
import io.swarmshop.search.Method;
import io.swarmshop.search.Solution;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;

/** A rule that knows shops, and builds its one schedule at once. */
public final class Textbook extends BuiltAtOnce {
    public static final Method MOORE = of(
                    "moore",
                    "Moore",
                    "Moore-Hodgson",
                    "Takes the jobs by due date, and whenever one would be late, sends the longest so far to the end. From Moore (1968), and optimal for the number of tardy jobs on one machine.",
                    Moore::apply)
            .needing((instance, decoder) -> Moore.suits(instance));
    public static final Method LAWLER = of(
                    "lawler",
                    "Lawler",
                    "Lawler's rule",
                    "Builds the order from the back: of the jobs that no other waits for, the one that would be least late goes last. From Lawler (1973), and optimal for the largest lateness on one machine.",
                    Lawler::apply)
            .needing((instance, decoder) -> Lawler.suits(instance));

    public static final Method PALMER = of(
                    "palmer",
                    "Palmer",
                    "Palmer's slope",
                    "Puts first the jobs whose times grow most along the line. From Palmer (1965), for the makespan of flow shops.",
                    Palmer::apply)
            .needing(Johnson::hasSeveralInARow);
    public static final Method LR = of(
                    "lr",
                    "LR",
                    "Liu and Reeves's LR",
                    "Appends the job that leaves the machines least idle and holds the rest up least. From Liu and Reeves (2001), for the flow time of flow shops.",
                    LiuReeves::apply)
            .needing(Johnson::hasSeveralInARow);

    public static final Method SHIFTING_BOTTLENECK = of(
                    "shifting-bottleneck",
                    "SB",
                    "Shifting bottleneck",
                    "Solves each machine alone, keeps the order of the one that holds the shop up most, and repeats. From Adams, Balas and Zawack (1988), for job shops.",
                    ShiftingBottleneck::apply)
            .needing((instance, decoder) -> ShiftingBottleneck.suits(instance));

    private final Context context;
    private final String id;
    private final BiFunction<Desk, Decoder, Schedule> rule;

    Textbook(Context context, String id, BiFunction<Desk, Decoder, Schedule> rule) {
        super(context);
        this.context = context;
        this.id = id;
        this.rule = rule;
    }

    private static Method of(String id, String shortName, String title, String summary, Function<Desk, Schedule> rule) {
        return new Method(
                id,
                shortName,
                title,
                summary,
                Method.Family.RULE,
                List.of(),
                context -> new Textbook(context, id, (desk, decoder) -> rule.apply(desk)));
    }

    @Override
    public void start() {
        Objective objective = context.objectives().get(0);
        Solution built = offer(rule.apply(
                new Desk(
                        context.instance(),
                        objective,
                        context.settings().get(),
                        notes.working(),
                        evaluator::checkpoint),
                decoder));
        if (Theorems.whyOptimal(id, context.instance(), objective).isPresent()) evaluator.prove(built.value());
    }
}
