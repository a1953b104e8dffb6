package io.swarmshop.search;

import io.swarmshop.model.Decoder;
import io.swarmshop.model.Instance;
import io.swarmshop.model.Objective;
import io.swarmshop.model.internal.BitStrings;
import io.swarmshop.parameter.Parameter;
import io.swarmshop.parameter.Settings;
import io.swarmshop.search.internal.ProblemDefaults;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * An algorithm as users pick it.
 *
 * @param shortName a few letters for a button or a legend
 * @param summary two sentences: what it does, and where it comes from
 */
public record Method(
        String id,
        String shortName,
        String title,
        String summary,
        Family family,
        List<Parameter> parameters,
        Function<Context, Algorithm> factory,
        Scope scope) {
    /** Groups the methods in the picker, and decides how a population is best shown. */
    public enum Family {
        PSO("Particle swarms"),
        DPSO("Discrete swarms"),
        GA("Genetic algorithms"),
        ACO("Ant colonies"),
        BASELINE("Baselines"),
        RULE("Rules"),
        /** They race the clock on all cores, so their runs cannot be repeated exactly. */
        SOLVER("Strongest"),
        TREE("Exact, step by step");

        private final String title;

        Family(String title) {
            this.title = title;
        }

        public String title() {
            return title;
        }
    }

    /**
     * Where a method applies.
     *
     * @param needs what it asks of an instance and of its decoder
     * @param tradeOff its paper's objectives if it seeks a Pareto front; null if it minimises one objective
     * @param decoderValues its values, by id, for the parameters of those decoders that have them
     */
    public record Scope(
            BiPredicate<Instance, Decoder> needs,
            @Nullable Function<Instance, List<Objective>> tradeOff,
            Map<String, ?> decoderValues) {}

    /** A method that minimises one objective, with every decoder of orders. */
    public Method(
            String id,
            String shortName,
            String title,
            String summary,
            Family family,
            List<Parameter> parameters,
            Function<Context, Algorithm> factory) {
        this(
                id,
                shortName,
                title,
                summary,
                family,
                parameters,
                factory,
                new Scope((instance, decoder) -> BitStrings.of(decoder).isEmpty(), null, Map.of()));
    }

    /** This method, for only those instances and decoders that also pass the test. */
    public Method needing(BiPredicate<Instance, Decoder> test) {
        return within(new Scope(scope.needs().and(test), scope.tradeOff(), scope.decoderValues()));
    }

    /** This method as one that seeks a Pareto front, by default of its paper's objectives. */
    public Method tradingOff(Function<Instance, List<Objective>> objectives) {
        return within(new Scope(scope.needs(), objectives, scope.decoderValues()))
                .needing((instance, decoder) -> instance.objectives().size() > 1);
    }

    /** This method with other defaults for the parameters of decoders, where an instance has them. */
    public Method decodingWith(Map<String, ?> values) {
        return within(new Scope(scope.needs(), scope.tradeOff(), values));
    }

    /** A published variant that differs only in its defaults, which are given by id. */
    public Method preset(String newId, String newShortName, String newTitle, String newSummary, Map<String, ?> values) {
        Settings settings = Settings.of(parameters).with(values);
        return new Method(
                newId,
                newShortName,
                newTitle,
                newSummary,
                family,
                parameters.stream()
                        .map(each -> each.withDefault(settings.number(each)))
                        .toList(),
                factory,
                scope);
    }

    /** This method with more parameters, for a variant that reads them. */
    public Method adding(Parameter... more) {
        return offering(Stream.concat(parameters.stream(), Stream.of(more)));
    }

    /** This method without a parameter that a variant does not read. */
    public Method without(String parameterId) {
        return offering(parameters.stream().filter(each -> !each.id().equals(parameterId)));
    }

    /** This method with some parameters folded away, to make room for those that matter more to a variant. */
    public Method folding(String... ids) {
        return offering(parameters.stream().map(each -> List.of(ids).contains(each.id()) ? each.foldedAway() : each));
    }

    /** This method's parameters, for a variant with steps of its own. */
    public Method runBy(Function<Context, Algorithm> variant) {
        return new Method(id, shortName, title, summary, family, parameters, variant, scope);
    }

    public boolean isRepeatable() {
        return family != Family.SOLVER;
    }

    public boolean seeksFront() {
        return scope.tradeOff() != null;
    }

    public boolean suits(Instance instance, Decoder decoder) {
        return scope.needs().test(instance, decoder);
    }

    /** What it minimises unless told otherwise: those of its paper's objectives that apply, or the instance's first. */
    public List<Objective> defaultObjectives(Instance instance) {
        Function<Instance, List<Objective>> tradeOff = scope.tradeOff();
        List<Objective> applying = tradeOff == null
                ? List.of()
                : tradeOff.apply(instance).stream()
                        .filter(objective ->
                                instance.objectives().contains(objective) && !instance.isAlwaysZero(objective))
                        .toList();
        return applying.isEmpty() ? instance.objectives().subList(0, 1) : applying;
    }

    /** The default of every parameter on this problem, with those of the instance's decoder. */
    public Settings defaults(Instance instance) {
        Map<String, Object> values = new HashMap<>(scope.decoderValues());
        values.keySet()
                .retainAll(
                        instance.decoderParameters().stream().map(Parameter::id).toList());
        values.putAll(ProblemDefaults.of(id, instance.problem()));
        return Settings.of(Stream.concat(parameters.stream(), instance.decoderParameters().stream())
                .filter(parameter -> ProblemDefaults.offers(id, instance.problem(), parameter.id()))
                .map(parameter -> {
                    Object value = values.get(parameter.id());
                    return value == null ? parameter : parameter.withDefault(parameter.parse(value.toString()));
                })
                .toList());
    }

    private Method offering(Stream<Parameter> offered) {
        return new Method(id, shortName, title, summary, family, offered.toList(), factory, scope);
    }

    private Method within(Scope newScope) {
        return new Method(id, shortName, title, summary, family, parameters, factory, newScope);
    }
}
