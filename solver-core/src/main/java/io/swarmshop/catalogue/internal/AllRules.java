package io.swarmshop.catalogue.internal;

import io.swarmshop.algorithm.Methods;
import io.swarmshop.model.Instance;
import io.swarmshop.model.Objective;
import io.swarmshop.run.Plan;
import io.swarmshop.search.Method;
import java.util.List;
import java.util.Locale;

/** Every constructive rule that applies to an instance. */
public final class AllRules {
    private AllRules() {}

    /** Its name in a comparison. Most rules build one schedule whatever is sought, so those that aim at the objective say so. */
    public static String nameOf(Plan rule) {
        boolean aims = List.of("neh", "cds").contains(rule.method().id());
        return rule.method().shortName()
                + (aims ? ", aiming at " + rule.objective().title().toLowerCase(Locale.ROOT) : "");
    }

    /** Only some, such as NEH, heed the objective. */
    public static List<Plan> plansFor(Instance instance, Objective objective) {
        return Methods.suiting(instance).stream()
                .filter(method -> method.family() == Method.Family.RULE)
                .map(method -> Plan.of(instance, method).withObjectives(List.of(objective)))
                .toList();
    }
}
