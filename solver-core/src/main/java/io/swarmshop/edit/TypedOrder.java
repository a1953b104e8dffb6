package io.swarmshop.edit;

import static java.util.stream.Collectors.joining;

import io.swarmshop.common.InputException;
import io.swarmshop.model.Decoder;
import io.swarmshop.model.Instance;
import io.swarmshop.model.Job;
import io.swarmshop.model.Names;
import io.swarmshop.model.Operation;
import io.swarmshop.model.Schedule;
import io.swarmshop.model.Shop;
import io.swarmshop.parameter.Settings;
import io.swarmshop.problem.jobshop.JobShop;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** An order of jobs as people type it: {@code 3 1 2}, {@code J3-J1-J2} or {@code Rye, Bun}. */
public final class TypedOrder {
    /** Tried in turn, so that a name may hold any of the later ones. */
    private static final List<Pattern> SEPARATORS = Stream.of("\\s*[>→]\\s*", "\\s*[,;，、]\\s*", "\\s+", "[\\s,;>→–-]+")
            .map(Pattern::compile)
            .toList();

    private static final Pattern NUMBERED = Pattern.compile("\\D*0*(\\d+)");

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
     * Each job once gives its priority. In a job shop, each job once for each of its operations gives the order on every
     * machine. A number means the job so named, such as J4, and if there is none, the job in that place.
     */
    public static Schedule schedule(Instance instance, String text) {
        return scheduleOf(instance, jobsIn(instance.jobNames(), text.strip(), byNumberInName(instance.jobNames())));
    }

    /** The same with every number as a place in the list of jobs, which is what lesson files mean by one. */
    public static Schedule scheduleByPlaces(Instance instance, String text) {
        return scheduleOf(instance, jobsIn(instance.jobNames(), text.strip(), Map.of()));
    }

    private static String textOf(List<String> names, Stream<Integer> jobs) {
        return jobs.map(names::get)
                .collect(joining(names.stream().allMatch(name -> name.matches("[\\p{L}\\d]+")) ? " " : " > "));
    }

    /** A number that two names share means neither. */
    private static Map<String, Integer> byNumberInName(List<String> names) {
        Map<String, Integer> jobs = new HashMap<>();
        for (int job = 0; job < names.size(); job++) {
            Matcher name = NUMBERED.matcher(names.get(job));
            if (name.matches()) jobs.merge(name.group(1), job, (one, other) -> -1);
        }
        jobs.values().removeIf(job -> job < 0);
        return jobs;
    }

    private static Schedule scheduleOf(Instance instance, List<Integer> jobs) {
        boolean byOperation =
                hasOwnRoutes(instance) && jobs.size() > instance.jobNames().size();
        int[] counts = new int[instance.jobNames().size()];
        for (int job : jobs) counts[job]++;
        for (int job = 0; job < counts.length; job++) {
            int wanted = byOperation ? ((Shop) instance).jobs().get(job).route().size() : 1;
            if (counts[job] != wanted)
                throw new InputException(instance.jobNames().get(job)
                        + (counts[job] == 0 ? " is missing" : " is there " + Names.count(counts[job], "time"))
                        + "; it must be there " + (wanted == 1 ? "once" : wanted + " times, once for each operation"));
        }
        return byOperation ? operationByOperation((Shop) instance, jobs) : Edits.inOrder(instance, jobs);
    }

    private static List<Integer> jobsIn(List<String> names, String text, Map<String, Integer> numbered) {
        Map<String, Integer> jobByWord = new HashMap<>();
        // Later entries win: an exact name beats one in another case, which beats a name's number, which beats a place.
        for (int job = 0; job < names.size(); job++) jobByWord.put(String.valueOf(job + 1), job);
        jobByWord.putAll(numbered);
        for (int job = 0; job < names.size(); job++)
            jobByWord.put(names.get(job).toLowerCase(Locale.ROOT), job);
        for (int job = 0; job < names.size(); job++) jobByWord.put(names.get(job), job);
        Function<String, Optional<Integer>> jobOf =
                word -> Optional.ofNullable(jobByWord.getOrDefault(word, jobByWord.get(word.toLowerCase(Locale.ROOT))));
        List<String> words = SEPARATORS.stream()
                .map(separator -> separator
                        .splitAsStream(text)
                        .filter(word -> !word.isEmpty())
                        .toList())
                .max(Comparator.comparingLong(split -> split.stream()
                        .filter(word -> jobOf.apply(word).isPresent())
                        .count()))
                .orElseThrow();
        return words.stream()
                .map(word -> jobOf.apply(word)
                        .orElseThrow(() -> new InputException(
                                "there is no job \"" + word + "\"; use names, or numbers from 1 to " + names.size())))
                .toList();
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
