package io.swarmshop.app.explain;

import io.swarmshop.app.controls.Shortcuts;
import io.swarmshop.app.draw.Decimals;
import io.swarmshop.explain.Note;
import io.swarmshop.model.Objective;
import io.swarmshop.run.internal.Generation;
import io.swarmshop.search.Solution;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;

/** A small GA's whole step, stage by stage. The words follow one child. */
record GenerationChapters(Genes genes, Objective objective, Generation generation, long step, int member) {
    /** Beyond this, a chromosome's cells are too narrow to read. */
    static final int MOST_GENES = 32;

    List<Chapter> all() {
        Chapter fitness = chapter(
                GenerationPicture.Stage.FITNESS,
                "Fitness",
                "drawn",
                "Each row is a chromosome with its " + objective.title().toLowerCase(Locale.ROOT)
                        + ", and less is fitter."
                        + (step == 0
                                ? " Press Step (" + Shortcuts.HERE.name("F8") + ") to breed the next generation."
                                : generation.shares().isEmpty()
                                        ? ""
                                        : " On the roulette a slice is the lead over the worst member, plus 1/N of the whole spread. By rank, the slices go from N parts down to 1."));
        if (generation.births().isEmpty()) return List.of(fitness);
        Generation.Birth birth = generation.births().get(child());
        return List.of(
                fitness,
                chapter(GenerationPicture.Stage.SELECT, "Select", "crossover", selection(birth)),
                chapter(GenerationPicture.Stage.CROSS, "Cross", "crossover", crossover(birth)),
                chapter(
                        GenerationPicture.Stage.MUTATE,
                        "Mutate",
                        "mutation",
                        "Child " + (child() + 1) + ": " + mutation(birth) + " Red rings mark the changes."),
                chapter(
                        GenerationPicture.Stage.ELITE,
                        "Elite",
                        "kept",
                        generation.elite().isEmpty()
                                ? "There is no elite, so the best member may be lost."
                                : "The elite, " + letters(generation.elite(), " and ")
                                        + ", passes unchanged into the new generation, so the best is never lost."),
                chapter(
                        GenerationPicture.Stage.NEXT,
                        "New generation",
                        "decoded",
                        "The children are scored, and the new generation replaces the old. Its best is "
                                + bestOf(generation.next())
                                + (bestOf(generation.next()).equals(bestOf(generation.parents()))
                                        ? ", as before."
                                        : ", after " + bestOf(generation.parents()) + ".")));
    }

    private int child() {
        return member < generation.births().size() ? member : 0;
    }

    private Chapter chapter(GenerationPicture.Stage stage, String title, String topic, String text) {
        return new Leaf(
                title,
                topic,
                text,
                new GenerationPicture(genes, objective, generation, Math.max(0, step - 1), stage, child()));
    }

    private String selection(Generation.Birth birth) {
        return "For child " + (child() + 1) + ", "
                + birth.picks().stream()
                        .map(pick -> pick.rivals().isEmpty()
                                ? "the wheel stops at " + GenerationPicture.letterOf(pick.member())
                                        + ", whose share is "
                                        + Decimals.percent(generation.shares().get(pick.member()))
                                : GenerationPicture.letterOf(pick.member()) + " wins a tournament of "
                                        + letters(pick.rivals(), ", "))
                        .collect(Collectors.joining("; then "))
                + ". Every child's parents are listed on the right.";
    }

    private String crossover(Generation.Birth birth) {
        return "Child " + (child() + 1) + ": "
                + Decimals.of(birth.first(Note.Toss.class).orElseThrow())
                + birth.first(Note.Crossed.class)
                        .map(crossed -> ", so its parents are crossed"
                                + (CrossoverChapter.cutsOf(crossed).isEmpty()
                                        ? ""
                                        : ", cut " + CrossoverChapter.cutsInWords(crossed))
                                + ". Blue comes from the first parent, and orange follows the second.")
                        .orElse(", so it is a copy of its first parent.");
    }

    private String mutation(Generation.Birth birth) {
        Optional<Note.Mutated> mutated = birth.first(Note.Mutated.class);
        return birth.notes().stream()
                .filter(note ->
                        note instanceof Note.Toss toss && toss.parameter().id().equals("mutation"))
                .map(Note.Toss.class::cast)
                .findFirst()
                .map(toss -> mutated.map(
                                change -> ChangeChapter.of(genes, toss, change).text())
                        .orElse(Decimals.of(toss) + ", so it does not mutate."))
                .orElseGet(() -> Lineage.flipsInWords(mutated.orElseThrow()));
    }

    private String bestOf(List<Solution> members) {
        return objective.format(Collections.min(members, Solution.BEST_FIRST).value());
    }

    private static String letters(List<Integer> members, String between) {
        return members.stream().map(GenerationPicture::letterOf).collect(Collectors.joining(between));
    }
}
