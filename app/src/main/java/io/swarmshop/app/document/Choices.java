package io.swarmshop.app.document;

import io.swarmshop.algorithm.Methods;
import io.swarmshop.model.Instance;
import io.swarmshop.model.Objective;
import io.swarmshop.model.Schedule;
import io.swarmshop.model.Shop;
import io.swarmshop.model.internal.Feature;
import io.swarmshop.model.internal.ProblemKind;
import io.swarmshop.model.internal.TimeText;
import io.swarmshop.parameter.Parameter;
import io.swarmshop.parameter.Settings;
import io.swarmshop.run.Limits;
import io.swarmshop.run.Plan;
import io.swarmshop.run.Steering;
import io.swarmshop.search.Method;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/**
 * What the controls show, and how one choice carries the others along.
 *
 * @param plan with which the next run starts
 * @param shelved by method: the user's settings, kept while another is tried
 * @param ownLimits those from before a solver was chosen, which runs against the clock
 */
public record Choices(Plan plan, Map<String, Settings> shelved, Limits ownLimits) {
    public static final Limits DEFAULT_LIMITS = Limits.NONE.withSteps(1000);

    static Choices of(Plan plan) {
        return new Choices(
                plan.withThreads(Runtime.getRuntime().availableProcessors())
                        .withSteering(plan.steering().withChanges(List.of())),
                Map.of(),
                DEFAULT_LIMITS);
    }

    /** Those with which an instance opens when nothing was chosen. */
    static Choices first(Instance instance) {
        Method method = Methods.suiting(instance).get(0);
        return of(Plan.of(instance, method)
                .withObjectives(objectivesFor(method, instance))
                .withLimits(DEFAULT_LIMITS));
    }

    Choices with(Plan changed) {
        return new Choices(changed, shelved, ownLimits);
    }

    /** A real shop is planned for its due dates, unless the user has chosen something other than the usual. */
    Choices forOpening() {
        boolean isDated = TimeText.of(plan.instance()).clock().isPresent()
                && !plan.instance().isAlwaysZero(Objective.TARDINESS);
        return isDated && plan.objectives().equals(List.of(Objective.MAKESPAN))
                ? with(plan.withObjectives(List.of(Objective.WEIGHTED_TARDINESS)))
                : this;
    }

    /** Keeps the method, its settings and the objectives, where they suit the new instance. */
    Choices withInstance(Instance instance, List<Method> own) {
        List<Method> suiting = Methods.suiting(instance, own);
        Method method = suiting.contains(plan.method()) ? plan.method() : suiting.get(0);
        boolean keepsObjectives = method.seeksFront() == plan.hasFront()
                && instance.objectives().containsAll(plan.objectives())
                && plan.objectives().stream().noneMatch(instance::isAlwaysZero)
                && !(isMakespanFixed(instance) && plan.objectives().contains(Objective.MAKESPAN));
        Settings defaults = method.defaults(instance);
        boolean keepsSettings = defaults.parameters().equals(plan.settings().parameters());
        return new Choices(
                new Plan(
                        instance,
                        keepsObjectives ? plan.objectives() : objectivesFor(method, instance),
                        method,
                        keepsSettings ? plan.settings() : defaults,
                        plan.seed(),
                        plan.limits(),
                        plan.threads(),
                        Steering.NONE),
                Map.of(),
                ownLimits);
    }

    /** A method that seeks a front brings its paper's objectives, unless several are chosen. Any other keeps the first. */
    Choices withMethod(Method method) {
        if (!method.seeksFront()) return switched(method, List.of(plan.objective()));
        return switched(method, plan.hasFront() ? plan.objectives() : method.defaultObjectives(plan.instance()));
    }

    /** Going from one objective to several, or back, also changes to a method of that kind. */
    Choices withObjectives(List<Objective> objectives) {
        Method method = Stream.concat(Stream.of(plan.method()), Methods.suiting(plan.instance()).stream())
                .filter(each -> each.seeksFront() == (objectives.size() > 1))
                .findFirst()
                .orElseThrow();
        return switched(method, objectives);
    }

    Choices withStart(Optional<Schedule> start) {
        return with(plan.withSteering(new Steering(start, List.of())));
    }

    /** Where every order ends at the same time, the makespan would leave nothing to watch. */
    private static List<Objective> objectivesFor(Method method, Instance instance) {
        if (method.seeksFront() || !isMakespanFixed(instance)) return method.defaultObjectives(instance);
        return List.of(instance.isAlwaysZero(Objective.TARDINESS) ? Objective.FLOW_TIME : Objective.TARDINESS);
    }

    private static boolean isMakespanFixed(Instance instance) {
        return instance instanceof Shop shop
                && ProblemKind.of(shop).equals(ProblemKind.SINGLE_MACHINE)
                && Feature.cover(Set.of(Feature.BUFFERS, Feature.NO_WAIT, Feature.PRECEDENCE), shop);
    }

    private Choices switched(Method method, List<Objective> objectives) {
        Map<String, Settings> shelf = new HashMap<>(shelved);
        shelf.put(plan.method().id(), plan.settings());
        Settings kept = shelf.getOrDefault(method.id(), Settings.NONE);
        Settings settings = method.defaults(plan.instance());
        // A new version of the user's own method may declare its parameters otherwise.
        for (Parameter each : kept.parameters()) {
            if (settings.parameters().contains(each)) settings = settings.with(each, kept.number(each));
        }
        boolean wasSolver = !plan.method().isRepeatable();
        Limits own = wasSolver ? ownLimits : plan.limits();
        Limits limits =
                method.isRepeatable() ? own : wasSolver ? plan.limits() : Limits.NONE.withTime(Limits.SOLVER_TIME);
        return new Choices(
                new Plan(
                        plan.instance(),
                        objectives,
                        method,
                        settings,
                        plan.seed(),
                        limits,
                        plan.threads(),
                        plan.steering()),
                Map.copyOf(shelf),
                own);
    }
}
