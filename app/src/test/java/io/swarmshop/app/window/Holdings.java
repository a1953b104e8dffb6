package io.swarmshop.app.window;

import io.swarmshop.app.document.Document;
import io.swarmshop.app.document.DocumentFile;
import io.swarmshop.app.document.KeptResult;
import io.swarmshop.check.Checker;
import io.swarmshop.model.Instance;
import io.swarmshop.model.Objective;
import io.swarmshop.model.Schedule;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * What the window or a file holds, as plain values. Nothing else in the random user looks inside the product, and this
 * does not ask the product whether anything is saved.
 *
 * @param searched the schedules that searches have found for the instance, in the open run or among the results
 */
record Holdings(Instance instance, Optional<Schedule> mine, Map<String, Schedule> pins, List<Schedule> searched) {
    static Holdings in(Workbench bench) {
        return of(bench.session().document());
    }

    static Holdings in(Path file) {
        return of(DocumentFile.read(file).orElseThrow().document());
    }

    /** Something that changes just when another document is opened. */
    static Object documentIn(Workbench bench) {
        return bench.session().store().work();
    }

    /** Whether the document has only been set aside, for a lesson. */
    static boolean waits(Object document, Workbench bench) {
        return bench.session().store().own().equals(document);
    }

    private static Holdings of(Document document) {
        Stream<Schedule> run = document.run().reached().stream()
                .map(last -> last.best().schedule(document.run().plan().decoder()));
        Stream<Schedule> kept = document.results().all().stream()
                .filter(each -> each.isFor(document.instance()))
                .map(KeptResult::schedule);
        return new Holdings(
                document.instance(),
                document.mine(),
                document.pins().stream().collect(Collectors.toMap(KeptResult::name, KeptResult::schedule)),
                Stream.concat(run, kept).toList());
    }

    OptionalLong best(Objective objective) {
        return searched.stream()
                .mapToLong(schedule -> Checker.measure(instance, schedule).get(objective))
                .min();
    }

    /** What only the user could make again, in a form that does not depend on a file's order of operations. */
    Set<Object> made() {
        Set<Object> made = new HashSet<>(Set.of(instance));
        mine.ifPresent(schedule -> made.add(contentOf(schedule)));
        pins.forEach((name, schedule) -> made.add(List.of(name, contentOf(schedule))));
        return made;
    }

    static List<?> contentOf(Schedule schedule) {
        return List.of(Set.copyOf(schedule.operations()), Set.copyOf(schedule.transfers()));
    }
}
