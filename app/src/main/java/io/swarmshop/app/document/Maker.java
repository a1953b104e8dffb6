package io.swarmshop.app.document;

import io.swarmshop.parameter.Parameter;
import io.swarmshop.parameter.Settings;
import io.swarmshop.run.Plan;
import io.swarmshop.run.Snapshot;
import io.swarmshop.run.internal.RuleOutcome;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/**
 * Where a kept result came from.
 *
 * @param method its id, or empty if no run stands behind the result
 * @param settings by parameter id, as the run began
 * @param unusual those that were not the defaults, in words, and whether sliders moved on the way
 * @param carried whether an edit of the instance made it from another result
 */
public record Maker(
        Kind kind,
        String method,
        Map<String, String> settings,
        String unusual,
        long seed,
        long steps,
        boolean carried) {
    public enum Kind {
        SEARCH,
        RULE,
        PROOF,
        RETIMED,
        BY_HAND,
        /** A pin of 0.2.0, which kept only its name. */
        UNKNOWN
    }

    public Maker {
        settings = Collections.unmodifiableMap(new LinkedHashMap<>(settings));
    }

    public static Maker only(Kind kind) {
        return new Maker(kind, "", Map.of(), "", 0, 0, false);
    }

    static Maker of(Plan plan, Snapshot reached) {
        Settings chosen = plan.settings();
        Map<String, String> settings = new LinkedHashMap<>();
        chosen.parameters().forEach(each -> settings.put(each.id(), chosen.text(each)));
        List<String> unusual = new ArrayList<>();
        for (Parameter each : chosen.parameters()) {
            if (chosen.number(each) != each.defaultValue())
                unusual.add(each.label().toLowerCase(Locale.ROOT) + " " + chosen.text(each));
        }
        if (plan.steering().start().isPresent()) unusual.add("from a given schedule");
        if (!reached.changes().isEmpty()) unusual.add("sliders moved");
        return new Maker(
                RuleOutcome.isRule(plan) ? Kind.RULE : Kind.SEARCH,
                plan.method().id(),
                settings,
                String.join(", ", unusual),
                plan.seed(),
                reached.step(),
                false);
    }

    /** Such as "1,000 steps, inertia 0.4". */
    public String inWords() {
        return switch (kind) {
            case SEARCH ->
                String.format(Locale.ROOT, "%,d step%s, ", steps, steps == 1 ? "" : "s")
                        + (unusual.isEmpty() ? "default settings" : unusual);
            case RULE -> unusual.isEmpty() ? "rule" : "rule, " + unusual;
            case PROOF -> "exact solver";
            case RETIMED -> "retimed after an edit";
            case BY_HAND -> "made by hand";
            case UNKNOWN -> "";
        };
    }

    Maker carriedAs(Kind now) {
        return new Maker(now, method, settings, unusual, seed, steps, true);
    }
}
