package io.swarmshop.search.internal;

import io.swarmshop.model.Instance;
import io.swarmshop.parameter.Settings;
import io.swarmshop.search.Method;
import java.util.Map;
import java.util.Optional;

/** Says where a family is by its nature weak on a problem. Its local search makes up for that in each case. */
public record PoorFit(String reason) {
    /** The switch that helps. */
    public static final String REMEDY = "local-search";

    private static final Map<String, String> REASONS = Map.of(
            "job-shop/aco",
            "ACO fits job shops poorly: its ants stay near one best order, and never combine good ones.",
            "setup-coordination/pso",
            "PSO fits setups poorly: a key says where a batch stands, but a setup depends on the batch before.");

    /** Empty once the remedy is on. */
    public static Optional<PoorFit> of(Method method, Instance instance, Settings settings) {
        return Optional.ofNullable(REASONS.get(instance.problem().id() + "/" + method.id()))
                .filter(reason -> !settings.isOn(settings.parameter(REMEDY)))
                .map(PoorFit::new);
    }
}
