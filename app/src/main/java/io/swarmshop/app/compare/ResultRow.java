package io.swarmshop.app.compare;

import static java.util.stream.Collectors.joining;

import io.swarmshop.app.controls.Words;
import io.swarmshop.app.document.Document;
import io.swarmshop.app.document.KeptResult;
import io.swarmshop.app.document.Maker;
import io.swarmshop.model.Objective;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A line of the list of results, in words. */
record ResultRow(KeptResult result, boolean isPinned, boolean isShown, String value, boolean isBest, String detail) {
    /** The pins, and then the other results from the newest on. */
    static List<ResultRow> allOf(Document document) {
        List<KeptResult> pins = document.pins();
        List<KeptResult> all = Stream.concat(
                        pins.stream(), document.results().all().stream().filter(found -> pins.stream()
                                .noneMatch(found::isTwinOf)))
                .toList();
        Objective objective = document.plan().objective();
        long best = all.stream()
                .filter(each -> each.isFor(document.instance()))
                .mapToLong(each -> each.value(objective))
                .min()
                .orElse(Long.MIN_VALUE);
        return IntStream.range(0, all.size())
                .mapToObj(index -> {
                    KeptResult result = all.get(index);
                    boolean current = result.isFor(document.instance());
                    return new ResultRow(
                            result,
                            index < pins.size(),
                            document.shown() instanceof KeptResult shown && shown.isTwinOf(result),
                            result.describe(objective),
                            current && result.value(objective) == best && !document.isRunAhead(),
                            detailOf(result, current, objective));
                })
                .toList();
    }

    private static String detailOf(KeptResult result, boolean current, Objective chosen) {
        String sought = result.objective().title().toLowerCase(Locale.ROOT);
        boolean forOther = result.objective() != chosen && result.maker().kind() != Maker.Kind.BY_HAND;
        return Stream.of(
                        current ? "" : "for another version",
                        result.isProvenOptimal()
                                ? "optimal" + (forOther ? " " + sought : "")
                                : forOther ? "sought " + sought : "",
                        result.maker().inWords())
                .filter(part -> !part.isEmpty())
                .collect(joining("  ·  "));
    }

    /** All that is known of it, for a tip. */
    String inFull() {
        Maker maker = result.maker();
        return result.name() + ": " + value + "\n" + Words.capitalised(detail.isEmpty() ? "pinned" : detail)
                + maker.settings().entrySet().stream()
                        .map(each -> "\n" + each.getKey() + " " + each.getValue())
                        .collect(joining());
    }
}
