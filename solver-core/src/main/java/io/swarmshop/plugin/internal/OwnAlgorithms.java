package io.swarmshop.plugin.internal;

import io.swarmshop.algorithm.Methods;
import io.swarmshop.common.InputException;
import io.swarmshop.model.Names;
import io.swarmshop.parameter.Parameter;
import io.swarmshop.parameter.Settings;
import io.swarmshop.run.Ending;
import io.swarmshop.run.Limits;
import io.swarmshop.run.Plan;
import io.swarmshop.run.Search;
import io.swarmshop.run.Snapshot;
import io.swarmshop.search.Algorithm;
import io.swarmshop.search.Context;
import io.swarmshop.search.Method;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Makes methods of users' source files, and tells them from the built-in ones. */
public final class OwnAlgorithms {
    private static final Limits TRIAL =
            Limits.NONE.withSteps(20).withEvaluations(2000).withTime(Duration.ofSeconds(2));

    /** A method's factory that knows where it came from. Without a maker, the source has not been compiled. */
    private record Origin(
            SourceFile source, Optional<Function<Context, Algorithm>> maker, Supplier<Optional<String>> lastStall)
            implements Function<Context, Algorithm> {
        @Override
        public Algorithm apply(Context context) {
            return maker.orElseThrow(() -> new InputException(source.name()
                            + " came with a file, and has not been allowed to run; press Review the code, in Explore"))
                    .apply(context);
        }
    }

    private OwnAlgorithms() {}

    /** Compiles the source and runs its static code, with all of the user's rights. */
    public static Method compile(SourceFile source) {
        return compile(source, Watchdog.PATIENCE);
    }

    static Method compile(SourceFile source, Duration patience) {
        if (ModuleLayer.boot().findModule("jdk.compiler").isEmpty())
            throw source.fault(
                    0, "this Java has no compiler; start SwarmShop with a JDK, or use the packaged application");
        OwnClasses classes = new OwnClasses(source, new Compilation(source).classes());
        Method declared =
                new Watchdog(classes, Watchdog.Watched.NO_RUN, patience).guard(() -> checked(classes.method()));
        return declared.runBy(new Origin(
                source,
                Optional.of(context -> new GuardedAlgorithm(context, classes, declared, patience)),
                classes::lastStall));
    }

    /** A method that has its names and sliders, so that saved results can be shown, but that cannot run. */
    public static Method dormant(SourceFile source, Function<Function<Context, Algorithm>, Method> described) {
        return described.apply(new Origin(source, Optional.empty(), Optional::empty));
    }

    public static boolean isDormant(Method method) {
        return method.factory() instanceof Origin origin && origin.maker().isEmpty();
    }

    /** Empty for a built-in method. */
    public static Optional<SourceFile> sourceOf(Method method) {
        return method.factory() instanceof Origin origin ? Optional.of(origin.source()) : Optional.empty();
    }

    /** The line in which the method was stuck, if a limit or the user has had to end one of its runs there. */
    public static Optional<String> lastStallOf(Method method) {
        return method.factory() instanceof Origin origin ? origin.lastStall().get() : Optional.empty();
    }

    /** Whether both are users' methods, with one id or from files of one name. */
    public static boolean areVersions(Method one, Method other) {
        return sourceOf(one)
                .flatMap(first -> sourceOf(other)
                        .map(second ->
                                first.name().equals(second.name()) || one.id().equals(other.id())))
                .orElse(false);
    }

    /** A warning, if two short runs of the plan differ. One that fails or is slow proves nothing, and the real run will tell. */
    public static Optional<String> ifNotRepeating(Plan plan) {
        if (sourceOf(plan.method()).isEmpty() || !plan.method().isRepeatable()) return Optional.empty();
        Optional<List<Object>> first = trial(plan);
        if (first.isEmpty() || trial(plan).map(first.get()::equals).orElse(true)) return Optional.empty();
        return sourceOf(plan.method())
                .map(
                        source -> source.name()
                                + " does not repeat under its seed, so rewinding and saved runs will go astray. Take all chance from dice, not from Math.random or new Random, and keep no state in static fields.");
    }

    static boolean isBuiltIn(String id) {
        return Methods.all().stream().anyMatch(method -> method.id().equalsIgnoreCase(id));
    }

    private static Optional<List<Object>> trial(Plan plan) {
        try {
            Snapshot last = Search.solve(plan.withLimits(TRIAL).withThreads(1));
            return last.failure() != null || last.ending() == Ending.TIME
                    ? Optional.empty()
                    : Optional.of(List.of(last.best(), last.members(), last.history()));
        } catch (InputException refused) {
            return Optional.empty();
        }
    }

    private static Method checked(Method method) {
        if (Stream.of(
                                method.id(),
                                method.shortName(),
                                method.title(),
                                method.summary(),
                                method.family(),
                                method.parameters())
                        .anyMatch(Objects::isNull)
                || method.id().isBlank())
            throw new InputException("METHOD needs an id, two names, a summary, a family and a list of parameters");
        if (isBuiltIn(method.id()))
            throw new InputException("\"" + method.id() + "\" is the id of a built-in method; give METHOD another");
        if (!method.parameters().isEmpty())
            Names.requireDistinct(
                    "parameter", method.parameters().stream().map(Parameter::id).toList());
        for (Parameter each : method.parameters()) {
            if (!(each.range().min() < each.range().max())
                    || !Double.isFinite(each.range().max() - each.range().min()))
                throw new InputException("the least value of " + each.id() + " must be below its greatest");
            try {
                Settings.of(List.of(each)).with(each, each.defaultValue());
            } catch (InputException e) {
                throw e.at("a default is out of range");
            }
        }
        return method;
    }
}
