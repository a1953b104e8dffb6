package io.swarmshop.app.document;

import static java.util.stream.Collectors.joining;

import io.swarmshop.catalogue.Catalogue;
import io.swarmshop.experiment.Experiment;
import io.swarmshop.experiment.Source;
import io.swarmshop.model.Instance;
import io.swarmshop.model.Names;
import io.swarmshop.model.Objective;
import io.swarmshop.plugin.internal.OwnAlgorithms;
import io.swarmshop.run.Contender;
import io.swarmshop.run.Limits;
import io.swarmshop.run.Plan;
import io.swarmshop.search.Method;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * An experiment as it is being put together. It may be incomplete; {@link #experiment} says why.
 *
 * @param title that of the plan or the study that was loaded, until something is changed; otherwise empty
 */
public record ExperimentDraft(
        String title,
        String study,
        List<Batch> batches,
        List<Objective> objectives,
        List<Contender> contenders,
        int seeds,
        Limits limits) {
    public static final int MOST_CONTENDERS = 400;

    /** Instances that were added together, and are listed and removed as one. */
    public record Batch(List<Source> sources) {
        public String label() {
            String first = sources.get(0).name();
            return sources.size() == 1 ? first : first + " and " + (sources.size() - 1) + " more";
        }
    }

    public static ExperimentDraft of(Experiment plan) {
        return new ExperimentDraft(
                plan.title(),
                plan.study(),
                List.of(new Batch(plan.instances())),
                plan.objectives(),
                plan.contenders(),
                plan.seeds(),
                plan.limits());
    }

    /** Something ready to run: the open instance with those like it, and two methods. */
    public static ExperimentDraft suggested(Plan plan, List<Method> suiting) {
        Source open = sourceOf(plan.instance());
        List<Source> alike = open instanceof Source.Listed
                ? Catalogue.entries().stream()
                        .filter(entry -> entry.problem() == plan.instance().problem()
                                && entry.size().equals(plan.instance().sizeInWords()))
                        .<Source>map(entry -> new Source.Listed(entry.id()))
                        .toList()
                : List.of(open);
        Stream<Contender> others = suiting.stream()
                .filter(method -> !method.equals(plan.method()))
                .map(method -> Contender.of(method, Map.of()));
        List<Contender> two = Stream.concat(Stream.of(Contender.of(plan.method(), plan.settings())), others)
                .filter(each -> !OwnAlgorithms.isDormant(each.method()))
                .limit(2)
                .toList();
        return new ExperimentDraft(
                "", "", List.of(new Batch(alike)), plan.objectives(), two, 5, Limits.NONE.withEvaluations(20_000));
    }

    /** An edited instance must not pass for the catalogue's of its name. */
    public static Source sourceOf(Instance instance) {
        Source source = Source.Given.of(instance);
        return source instanceof Source.Given && Catalogue.find(instance.name()).isPresent()
                ? new Source.Given(instance.name() + " (edited)", instance)
                : source;
    }

    public List<Source> sources() {
        return batches.stream().flatMap(batch -> batch.sources().stream()).toList();
    }

    public Experiment experiment() {
        String byContenders = contenders.size() <= 3
                ? contenders.stream().map(Contender::label).collect(joining(" against "))
                : Names.count(contenders.size(), "contender");
        return new Experiment(
                title.isEmpty() ? byContenders : title, study, sources(), objectives, contenders, seeds, limits);
    }

    /** Those that are there already are left out. */
    public ExperimentDraft adding(List<Source> sources) {
        Set<Source> present = Set.copyOf(sources());
        List<Source> fresh =
                sources.stream().filter(source -> !present.contains(source)).toList();
        return fresh.isEmpty()
                ? this
                : withBatches(Stream.concat(batches.stream(), Stream.of(new Batch(fresh)))
                        .toList());
    }

    public ExperimentDraft without(Batch batch) {
        return withBatches(
                batches.stream().filter(other -> !other.equals(batch)).toList());
    }

    public ExperimentDraft withObjectives(List<Objective> chosen) {
        return chosen.equals(objectives)
                ? this
                : new ExperimentDraft("", "", batches, chosen, contenders, seeds, limits);
    }

    public ExperimentDraft withContenders(List<Contender> chosen) {
        return chosen.equals(contenders)
                ? this
                : new ExperimentDraft("", "", batches, objectives, chosen, seeds, limits);
    }

    public ExperimentDraft withBudget(int seedCount, Limits eachRun) {
        return new ExperimentDraft("", "", batches, objectives, contenders, seedCount, eachRun);
    }

    /** Puts the edited instance wherever the earlier one stood. A study keeps its paper's instances. */
    ExperimentDraft following(Instance before, Instance after) {
        Source listed = Source.Given.of(before);
        Predicate<Source> isOld = source -> source.equals(listed)
                || (source instanceof Source.Given given && given.load().equals(before));
        if (!study.isEmpty() || sources().stream().noneMatch(isOld)) return this;
        return withBatches(batches.stream()
                .map(batch -> new Batch(batch.sources().stream()
                        .map(source -> isOld.test(source) ? sourceOf(after) : source)
                        .toList()))
                .toList());
    }

    private ExperimentDraft withBatches(List<Batch> chosen) {
        return new ExperimentDraft("", "", chosen, objectives, contenders, seeds, limits);
    }
}
