package io.swarmshop.edit;

import static java.util.stream.Collectors.joining;

import io.swarmshop.common.InputException;
import io.swarmshop.common.internal.Infeasible;
import io.swarmshop.model.Decoder;
import io.swarmshop.model.Instance;
import io.swarmshop.model.Job;
import io.swarmshop.model.Names;
import io.swarmshop.model.Operation;
import io.swarmshop.model.Schedule;
import io.swarmshop.model.Shop;
import io.swarmshop.model.internal.Traits;
import io.swarmshop.parameter.Settings;
import io.swarmshop.problem.jobshop.JobShop;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** An order of jobs as people type it: {@code 3 1 2}, {@code J3-J1-J2}, {@code Rye, Bun} or {@code M1: 3 1 2; M2: 1 3 2}. */
public final class TypedOrder {
    private TypedOrder() {}

    /** The text that gives this schedule or, if none does, the jobs in the order in which they start. */
    public static String of(Instance instance, Schedule schedule) {
        List<String> names = instance.jobNames();
        String byStart = textOf(
                names,
                Stream.concat(
                                schedule.jobsByStart().stream(),
                                IntStream.range(0, names.size()).boxed())
                        .distinct());
        if (gives(instance, byStart, schedule)) return byStart;
        // Operations that take no time start together, and then only the listing tells their order.
        return Stream.of(Edits.byTime(schedule), schedule.operations())
                .map(operations -> operations.stream().map(Operation::job))
                .map(jobs -> textOf(names, hasOwnRoutes(instance) ? jobs : jobs.distinct()))
                .filter(text -> gives(instance, text, schedule))
                .findFirst()
                .orElse(byStart);
    }

    /** Each machine's sequence under its name, as in {@code Saw: J3 J1; Drill: J1 J3}. */
    public static String byMachine(Instance instance, Schedule schedule) {
        return Edits.byTime(schedule).stream()
                .sorted(Comparator.comparingInt(Operation::machine).thenComparingInt(Operation::unit))
                .collect(Collectors.groupingBy(
                        each -> instance.nameOf(each.machine(), each.unit()),
                        LinkedHashMap::new,
                        Collectors.mapping(Operation::job, Collectors.toList())))
                .entrySet()
                .stream()
                .map(machine -> machine.getKey() + ": " + textOf(instance.jobNames(), machine.getValue().stream()))
                .collect(joining("; "));
    }

    /** Whether the text gives just this schedule. An order cannot say which machine or dock a job takes, or that it waits. */
    public static boolean gives(Instance instance, String text, Schedule schedule) {
        try {
            Schedule typed = schedule(instance, text);
            return Set.copyOf(typed.operations()).equals(Set.copyOf(schedule.operations()))
                    && Set.copyOf(typed.transfers()).equals(Set.copyOf(schedule.transfers()));
        } catch (InputException refused) {
            return false;
        }
    }

    /**
     * Each job once gives its priority. Semicolons or line ends part the sequences of the machines, each of which may
     * begin with its machine's name and a colon. In a job shop, each job once for each of its operations also gives the
     * order on every machine. A number means the job so named, such as J4, and if there is none, the job in that place.
     */
    public static Schedule schedule(Instance instance, String text) {
        if (!Traits.of(instance).isScheduled())
            throw new InputException(instance.name() + " is a function, and has no jobs to order");
        TypedNames jobs = TypedNames.of("job", instance.jobNames());
        return MachineSequences.read(instance, text, jobs)
                .map(MachineSequences::schedule)
                .orElseGet(() -> scheduleOf(instance, jobs.allIn(text)));
    }

    /** The same with every number as a place in the list of jobs, which is what lesson files mean by one. */
    public static Schedule scheduleByPlaces(Instance instance, String text) {
        return scheduleOf(
                instance, TypedNames.byPlaces("job", instance.jobNames()).allIn(text));
    }

    private static String textOf(List<String> names, Stream<Integer> jobs) {
        return jobs.map(names::get)
                .collect(joining(names.stream().allMatch(name -> name.matches("[\\p{L}\\d]+")) ? " " : " > "));
    }

    static Schedule scheduleOf(Instance instance, List<Integer> jobs) {
        boolean byOperation =
                hasOwnRoutes(instance) && jobs.size() > instance.jobNames().size();
        int[] counts = new int[instance.jobNames().size()];
        for (int job : jobs) counts[job]++;
        for (int job = 0; job < counts.length; job++) {
            int wanted = byOperation ? ((Shop) instance).jobs().get(job).route().size() : 1;
            if (counts[job] != wanted)
                throw Infeasible.because(instance.jobNames().get(job)
                        + (counts[job] == 0 ? " is missing" : " is there " + Names.count(counts[job], "time"))
                        + "; it must be there " + (wanted == 1 ? "once" : wanted + " times, once for each operation"));
        }
        return byOperation ? operationByOperation((Shop) instance, jobs) : Edits.inOrder(instance, jobs);
    }

    private static Schedule operationByOperation(Shop shop, List<Integer> jobs) {
        int[] nextStep = new int[shop.jobCount()];
        List<Operation> sequence = new ArrayList<>();
        for (int job : jobs) {
            Job.Step step = shop.jobs().get(job).route().get(nextStep[job]);
            sequence.add(Operation.plain(job, nextStep[job]++, step.machine(), 0, step.time()));
        }
        if (shop instanceof JobShop) return new Network(shop, sequence).earliest();
        // The text does not say which machine an operation takes, so the decoder chooses.
        Decoder decoder = shop.decoder(shop.objectives().subList(0, 1), Settings.NONE);
        return decoder.schedule(sequence.stream().mapToInt(decoder::geneOf).toArray());
    }

    private static boolean hasOwnRoutes(Instance instance) {
        return instance instanceof Shop shop && shop.hasOwnRoutes();
    }
}
