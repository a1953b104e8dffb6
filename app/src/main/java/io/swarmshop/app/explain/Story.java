package io.swarmshop.app.explain;

import io.swarmshop.app.controls.Shortcuts;
import io.swarmshop.app.controls.Words;
import io.swarmshop.app.draw.Decimals;
import io.swarmshop.app.gantt.SchedulePictures;
import io.swarmshop.app.session.Frame;
import io.swarmshop.app.session.Selection;
import io.swarmshop.app.session.Walkthrough;
import io.swarmshop.app.shell.Panes;
import io.swarmshop.explain.Note;
import io.swarmshop.explain.Pseudocode;
import io.swarmshop.explain.internal.Working;
import io.swarmshop.model.Schedule;
import io.swarmshop.model.internal.BitStrings;
import io.swarmshop.problem.cell.FlowCell;
import io.swarmshop.run.Explainer;
import io.swarmshop.run.Explanation;
import io.swarmshop.run.Snapshot;
import io.swarmshop.run.internal.Generation;
import io.swarmshop.search.Method;
import io.swarmshop.search.Pheromone;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;

/** An explanation, arranged in chapters. */
record Story(Frame frame, Explanation explanation, List<Chapter> chapters) {
    private static final Pseudocode DECODING_ONLY = Pseudocode.of("""
                    | each step:
                    |   make orders, in its own way
            decoded |   decode and score them
                    |   remember the best
            """);

    /** Of a member, or with {@link Selection#NONE} of one that has something to show. */
    static Story of(Frame frame, Explainer explainer, int member) {
        Snapshot snapshot = frame.snapshot();
        Explanation told =
                explainer.explain(snapshot, member == Selection.NONE ? explainer.tellingMember(snapshot) : member);
        Genes genes = new Genes(frame.plan().instance(), frame.plan().decoder());
        List<Chapter> chapters = new ArrayList<>(of(frame, told).chapters());
        Optional<Generation> generation = fitsOneScreen(frame, genes)
                ? explainer.generation(snapshot).filter(bred -> bred.parents().size() <= Panes.HANDFUL)
                : Optional.empty();
        if (generation.isPresent()) {
            chapters.subList(0, chapters.size() - 1).clear();
            chapters.addAll(
                    0,
                    new GenerationChapters(genes, frame.objective(), generation.get(), snapshot.step(), told.member())
                            .all());
        }
        // The trails change after all ants have been scored.
        explainer
                .trailUpdate(snapshot, told.member())
                .ifPresent(update -> chapters.addAll(List.of(
                        new TrailChapter(genes, frame.objective(), update, false),
                        new TrailChapter(genes, frame.objective(), update, true))));
        return new Story(frame, told, chapters);
    }

    private static boolean fitsOneScreen(Frame frame, Genes genes) {
        return Panes.isHandful(frame.plan())
                && frame.snapshot().members().size() <= Panes.HANDFUL
                && genes.size() <= GenerationChapters.MOST_GENES;
    }

    static Story of(Frame frame, Explanation told) {
        Genes genes = new Genes(frame.plan().instance(), frame.plan().decoder());
        int[] order = told.solution().order();
        List<Chapter> chapters = new ArrayList<>();
        if (BitStrings.of(genes.decoder()).isPresent())
            return new Story(frame, told, PointChapters.of(frame, genes, told));
        Working working = Explainer.workingOf(frame.plan());
        if (!working.steps().isEmpty()) return new Story(frame, told, List.of(new WorkingChapter(working)));
        if (told.notes().isEmpty() && !told.pseudocode().lines().isEmpty()) {
            chapters.add(new Remark(
                    "Origin",
                    "none",
                    "This " + frame.memberNoun()
                            + " does not come from the usual step. It is a given start, or comes from one of this method's extras, such as a rule, a restart or a search around the best.",
                    genes,
                    order));
        }
        if (!told.all(Note.Term.class).isEmpty())
            chapters.add(new FlightChapter(genes, told.all(Note.Term.class), told.all(Note.Landed.class)));
        if (frame.plan().method().family() == Method.Family.DPSO
                && fitsOneScreen(frame, genes)
                && !told.all(Note.Toss.class).isEmpty()) {
            chapters.addAll(Lineage.chaptersOf(genes, told));
            for (Note.Improved improved : told.all(Note.Improved.class))
                chapters.add(ChangeChapter.of(genes, frame.plan(), improved));
        } else if (told.all(Note.Chose.class).isEmpty()) {
            for (int index = 0; index < told.notes().size(); index++)
                chapterAt(index, told, genes, frame).ifPresent(chapters::add);
        } else {
            chapters.add(new WalkChapter(
                    genes,
                    told.all(Note.Toss.class),
                    told.all(Note.Chose.class),
                    Optional.ofNullable(frame.snapshot().pheromone())
                            .filter(trails -> trails.rows() == Pheromone.Rows.RIVAL_JOBS)
                            .isPresent()));
            for (Note.Improved improved : told.all(Note.Improved.class))
                chapters.add(ChangeChapter.of(genes, frame.plan(), improved));
        }
        Schedule schedule = genes.decoder().schedule(order);
        Schedule exact = told.solution().schedule(genes.decoder());
        if (!Set.copyOf(exact.operations()).equals(Set.copyOf(schedule.operations())))
            chapters.add(new Remark(
                    "Schedule",
                    "none",
                    "This " + frame.memberNoun()
                            + " keeps a schedule that was made or changed directly, and its value is that schedule's. Its order is the nearest that the genes can spell, so Decode may show another schedule.",
                    genes,
                    order));
        if (genes.instance() instanceof FlowCell cell) chapters.add(FamilyChapter.of(genes, cell, order, schedule));
        chapters.add(
                genes.instance().places().isEmpty()
                        ? new DecodingChapter(genes, order, schedule)
                        : new Leaf(
                                "Tour",
                                "decoded",
                                "The cities are visited in this order, and the way leads back to the first. The tour is "
                                        + frame.objective()
                                                .format(told.solution().value()) + " long.",
                                SchedulePictures.pictureOf(genes.instance(), schedule)));
        return new Story(frame, told, chapters);
    }

    /** The crossover that changes most says more than the toss or the mutation before it. */
    Chapter opening() {
        return chapters.stream()
                .filter(CrossoverChapter.class::isInstance)
                .max(Comparator.comparingLong(chapter -> ((CrossoverChapter) chapter).novelty()))
                .orElse(chapters.get(0));
    }

    List<Walkthrough.Stage> stages() {
        return chapters.stream()
                .map(each -> new Walkthrough.Stage(each.title(), each.pages(), each instanceof WorkingChapter))
                .toList();
    }

    Pseudocode pseudocode() {
        if (frame.plan().method().family() == Method.Family.RULE) return Pseudocode.NONE;
        return explanation.pseudocode().lines().isEmpty() ? DECODING_ONLY : explanation.pseudocode();
    }

    /** "Particle 3 after step 12: makespan 1650". */
    String heading() {
        if (frame.plan().method().family() == Method.Family.RULE)
            return frame.plan().method().title();
        return Words.capitalised(frame.memberNoun()) + " " + (explanation.member() + 1) + " at step "
                + Words.grouped(explanation.step()) + ": "
                + frame.describe(explanation.solution().value()).toLowerCase(Locale.ROOT);
    }

    private static Optional<Chapter> chapterAt(int index, Explanation told, Genes genes, Frame frame) {
        Note note = told.notes().get(index);
        int[] order = told.solution().order();
        if (note instanceof Note.Drawn) {
            String advice = told.step() == 0
                    ? " Press Step (" + Shortcuts.HERE.name("F8") + ") to see what the method does next."
                    : "";
            return Optional.of(new Remark(
                    "Start",
                    "drawn",
                    "This " + frame.memberNoun() + " was drawn at random." + advice,
                    genes,
                    orderAt(index, told)));
        }
        if (note instanceof Note.Kept)
            return Optional.of(new Remark(
                    "Kept",
                    "kept",
                    "This " + frame.memberNoun()
                            + " is one of the elite: it was there a step ago, and is good enough to stay unchanged.",
                    genes,
                    order));
        if (note instanceof Note.Sorted sorted) return Optional.of(new SortChapter(genes, sorted));
        if (note instanceof Note.Mixed mixed) return Optional.of(new MixChapter(genes, mixed));
        if (note instanceof Note.Improved improved) return Optional.of(ChangeChapter.of(genes, frame.plan(), improved));
        return note instanceof Note.Toss toss ? Optional.of(outcome(toss, index, told, genes)) : Optional.empty();
    }

    /** A toss that is won is followed by the note on what it allowed. */
    private static Chapter outcome(Note.Toss toss, int index, Explanation told, Genes genes) {
        CrossoverChapter.Parents parents = CrossoverChapter.Parents.of(toss);
        Note next = told.notes().get(toss.won() ? index + 1 : index);
        if (next instanceof Note.Mutated mutated) return ChangeChapter.of(genes, toss, mutated);
        if (next instanceof Note.Crossed crossed) return new CrossoverChapter(genes, parents, toss, crossed);
        boolean isMutation = toss.parameter().id().equals("mutation");
        String result = isMutation
                ? "the order does not mutate."
                : parents.firstInWords() + " is not crossed with " + parents.secondInWords()
                        + ", and its order stays as it is.";
        String untouched = told.notes().stream().allMatch(note -> note instanceof Note.Toss)
                ? " Nothing else changes it in this step either."
                : "";
        return new Remark(
                isMutation ? "Mutate" : parents.title(),
                toss.parameter().id(),
                Decimals.of(toss) + ", so " + result + untouched,
                genes,
                orderAt(index, told));
    }

    /** The order as it stood at a note: what the next change began with, or else the member's own. */
    static int[] orderAt(int index, Explanation told) {
        for (Note later : told.notes().subList(index, told.notes().size())) {
            if (later instanceof Note.Mutated mutated) return mutated.before();
            if (later instanceof Note.Crossed crossed) return crossed.first();
            if (later instanceof Note.Improved improved) return improved.before();
        }
        return told.solution().order();
    }
}
