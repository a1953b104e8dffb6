package io.swarmshop.io;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.swarmshop.common.Ticks;
import io.swarmshop.io.internal.json.ProblemJson;
import io.swarmshop.model.Instance;
import io.swarmshop.model.Objective;
import io.swarmshop.model.Shop;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.LongUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What the literature knows about an instance. It is found by content, so renaming keeps it and editing drops it. */
public final class Published {
    /** The optimum lies from {@code lower} to {@code upper}, the best value that anyone is known to have reached. */
    public record Bounds(long lower, OptionalLong upper) {
        /** Amiri's %Loss (equation 2.12): the percentage by which a value exceeds the lower bound, if that is above zero. */
        public Optional<BigDecimal> loss(long value) {
            return lower <= 0
                    ? Optional.empty()
                    : Optional.of(BigDecimal.valueOf(100.0 * (double) (value - lower) / (double) lower)
                            .setScale(2, RoundingMode.HALF_UP));
        }
    }

    private record Row(String name, String fingerprint, Objective objective, Bounds bounds) {
        static Row of(List<String> cells) {
            Objective objective = Objective.byId(cells.get(2));
            long lower = objective.fromDecimal(new BigDecimal(cells.get(3)));
            long upper = objective.fromDecimal(new BigDecimal(cells.get(4)));
            return new Row(cells.get(0), cells.get(1), objective, new Bounds(lower, OptionalLong.of(upper)));
        }
    }

    private static final int FINGERPRINT_BYTES = 8;
    private static final Map<String, List<Row>> BY_FINGERPRINT =
            Bundled.rows("published.csv").stream().map(Row::of).collect(Collectors.groupingBy(Row::fingerprint));

    private Published() {}

    public static Optional<String> name(Instance instance) {
        return rows(instance).map(Row::name).findFirst();
    }
    /** Whether there are published values under this name, in any case. */
    public static boolean knows(String name) {
        return BY_FINGERPRINT.values().stream().flatMap(List::stream).anyMatch(row -> row.name()
                .equalsIgnoreCase(name));
    }

    /** The published bounds, with the instance's own lower bound where that is the stronger or the only one. */
    public static Bounds bounds(Instance instance, Objective objective) {
        long computed = instance.lowerBound(objective);
        Objective listed = objective == Objective.WEIGHTED_COMPLETION && hasNoWeightsOrReleases(instance)
                ? Objective.FLOW_TIME
                : objective;
        LongUnaryOperator converted = value -> objective.fromDecimal(listed.toDecimal(value));
        return rows(instance)
                .filter(row -> row.objective() == listed)
                .map(row -> new Bounds(
                        Math.max(computed, converted.applyAsLong(row.bounds().lower())),
                        row.bounds().upper().stream().map(converted).findFirst()))
                .findFirst()
                .orElse(new Bounds(computed, OptionalLong.empty()));
    }

    /** Then weighted completion is flow time. */
    private static boolean hasNoWeightsOrReleases(Instance instance) {
        return instance instanceof Shop shop
                && shop.jobs().stream().allMatch(job -> job.weight() == Ticks.PER_UNIT && job.release() == 0);
    }

    private static Stream<Row> rows(Instance instance) {
        return BY_FINGERPRINT.getOrDefault(fingerprint(instance), List.of()).stream();
    }
    /** A hash of the JSON form without its names, so that it covers all that any problem saves. */
    static String fingerprint(Instance instance) {
        ObjectNode content =
                InstanceJson.tree(ProblemJson.of(instance.problem()).withStockNames(instance));
        content.remove(List.of("format", "name"));
        for (JsonNode named : content.findParents("name")) ((ObjectNode) named).remove("name");
        for (JsonNode step : content.findParents("machine"))
            ((ObjectNode) step)
                    .put(
                            "machine",
                            instance.machineNames().indexOf(step.get("machine").asText()));
        try {
            byte[] hash = MessageDigest.getInstance("SHA-256")
                    .digest(JsonText.compact(content).getBytes(StandardCharsets.UTF_8));
            return HexFormat.of().formatHex(hash, 0, FINGERPRINT_BYTES);
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("every Java has SHA-256", e);
        }
    }
}
