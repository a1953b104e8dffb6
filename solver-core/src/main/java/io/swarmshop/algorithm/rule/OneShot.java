package io.swarmshop.algorithm.rule;

import io.swarmshop.explain.internal.Working;
import io.swarmshop.search.Context;
import io.swarmshop.search.Evaluator;
import io.swarmshop.search.Method;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;

/** A rule whose orders the decoder builds. */
final class OneShot extends BuiltAtOnce {
    private final Function<Evaluator, List<int[]>> build;

    private OneShot(Context context, Function<Evaluator, List<int[]>> build) {
        super(context);
        this.build = build;
    }

    /** The method for decoders of one kind, which do the building. They get a checkpoint to call during long work. */
    static <T> Method of(
            String id,
            String shortName,
            String title,
            String summary,
            Class<T> kind,
            BiFunction<T, Runnable, List<int[]>> build) {
        return new Method(
                        id,
                        shortName,
                        title,
                        summary,
                        Method.Family.RULE,
                        List.of(),
                        context -> new OneShot(
                                context,
                                evaluator -> build.apply(kind.cast(evaluator.decoder()), evaluator::checkpoint)))
                .needing((instance, decoder) -> kind.isInstance(decoder));
    }

    @Override
    public void start() {
        evaluator.scoreAll(build.apply(evaluator));
        if (notes.working().isWanted() && decoder instanceof Working.Shown shown) shown.show(notes.working());
    }
}
