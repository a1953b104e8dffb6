package io.swarmshop.app.session;

import io.swarmshop.algorithm.Methods;
import io.swarmshop.model.Instance;
import io.swarmshop.model.Objective;
import io.swarmshop.model.Shop;
import io.swarmshop.model.internal.ProblemKind;
import io.swarmshop.parameter.Parameter;
import io.swarmshop.parameter.Settings;
import io.swarmshop.plugin.internal.OwnAlgorithms;
import io.swarmshop.run.Limits;
import io.swarmshop.run.Plan;
import io.swarmshop.run.Steering;
import io.swarmshop.search.Method;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;

/** How one choice carries the others along. Each method keeps the user's settings while another is tried. */
final class PlanChoices {
    static final Limits DEFAULT_LIMITS = Limits.NONE.withSteps(1000);

    /** The user's own methods, each in its last good version. */
    final ObjectProperty<List<Method>> own = new SimpleObjectProperty<>(List.of());

    private final Map<String, Settings> settingsByMethod = new HashMap<>();
    /** A solver runs against the clock, and the limits from before it come back afterwards. */
    private Limits ownLimits = DEFAULT_LIMITS;

    /** Keeps the method, its settings and the objectives, where they suit the new instance. */
    Plan withInstance(Plan now, Instance instance) {
        List<Method> suiting = methodsFor(instance);
        Method method = suiting.contains(now.method()) ? now.method() : suiting.get(0);
        boolean keepsObjectives = method.seeksFront() == now.hasFront()
                && instance.objectives().containsAll(now.objectives())
                && now.objectives().stream().noneMatch(instance::isAlwaysZero);
        keepsObjectives &= !(isMakespanFixed(instance) && now.objectives().contains(Objective.MAKESPAN));
        settingsByMethod.clear();
        Settings defaults = method.defaults(instance);
        boolean keepsSettings = defaults.parameters().equals(now.settings().parameters());
        return new Plan(
                instance,
                keepsObjectives ? now.objectives() : objectivesFor(method, instance),
                method,
                keepsSettings ? now.settings() : defaults,
                now.seed(),
                now.limits(),
                now.threads(),
                Steering.NONE);
    }

    /** Where every order ends at the same time, the makespan would leave nothing to watch. */
    static List<Objective> objectivesFor(Method method, Instance instance) {
        if (method.seeksFront() || !isMakespanFixed(instance)) return method.defaultObjectives(instance);
        return List.of(instance.isAlwaysZero(Objective.TARDINESS) ? Objective.FLOW_TIME : Objective.TARDINESS);
    }

    private static boolean isMakespanFixed(Instance instance) {
        return instance instanceof Shop shop
                && ProblemKind.of(shop).equals(ProblemKind.SINGLE_MACHINE)
                && !shop.hasReleaseDates()
                && !shop.hasBreaks()
                && shop.longestSetup() == 0;
    }

    /** A method that seeks a front brings its paper's objectives, unless several are chosen. Any other keeps the first. */
    Plan withMethod(Plan now, Method method) {
        if (!method.seeksFront()) return switched(now, method, List.of(now.objective()));
        return switched(now, method, now.hasFront() ? now.objectives() : method.defaultObjectives(now.instance()));
    }

    /** Going from one objective to several, or back, also changes to a method of that kind. */
    Plan withObjectives(Plan now, List<Objective> objectives) {
        Method method = Stream.concat(Stream.of(now.method()), methodsFor(now.instance()).stream())
                .filter(each -> each.seeksFront() == (objectives.size() > 1))
                .findFirst()
                .orElseThrow();
        return switched(now, method, objectives);
    }

    List<Method> methodsFor(Instance instance) {
        return Methods.suiting(instance, own.get());
    }

    /** It takes the place of any earlier version. */
    void offer(Method method) {
        own.set(Stream.concat(
                        own.get().stream().filter(each -> !OwnAlgorithms.areVersions(each, method)), Stream.of(method))
                .toList());
    }

    void forget() {
        settingsByMethod.clear();
    }

    private Plan switched(Plan now, Method method, List<Objective> objectives) {
        settingsByMethod.put(now.method().id(), now.settings());
        Settings kept = settingsByMethod.getOrDefault(method.id(), Settings.NONE);
        Settings settings = method.defaults(now.instance());
        // A new version of the user's own method may declare its parameters otherwise.
        for (Parameter each : kept.parameters()) {
            if (settings.parameters().contains(each)) settings = settings.with(each, kept.number(each));
        }
        if (now.method().isRepeatable()) ownLimits = now.limits();
        Limits limits = method.isRepeatable()
                ? ownLimits
                : now.method().isRepeatable() ? Limits.NONE.withTime(Limits.SOLVER_TIME) : now.limits();
        return new Plan(
                now.instance(), objectives, method, settings, now.seed(), limits, now.threads(), now.steering());
    }
}
