package io.swarmshop.app.explain;

import io.swarmshop.app.draw.Decimals;
import io.swarmshop.explain.Note;
import io.swarmshop.model.internal.BitStrings;
import io.swarmshop.run.Explanation;
import java.util.ArrayList;
import java.util.List;

/** One member's crossovers and mutations, each a stage of one growing picture: a discrete particle's, or a child's of bits. */
final class Lineage {
    private record Stage(String title, String topic, String text, int lines) {}

    private final List<LineagePicture.Line> lines = new ArrayList<>();
    private final List<Stage> stages = new ArrayList<>();

    private Lineage(Genes genes, Explanation told) {
        List<Note> notes = told.notes();
        int[] start = Story.orderAt(0, told);
        boolean bits = BitStrings.of(genes.decoder()).isPresent();
        lines.add(new LineagePicture.Line(bits ? "parent A" : "particle x", Chromosome.plain(start)));
        for (int index = 0; index < notes.size(); index++) {
            if (notes.get(index) instanceof Note.Toss toss)
                tossed(genes, toss, toss.won() ? notes.get(index + 1) : toss);
            else if (bits && notes.get(index) instanceof Note.Mutated mutated) {
                lines.add(new LineagePicture.Line("mutated", Chromosome.mutant(mutated)));
                stages.add(new Stage("Mutate", "mutation", flipsInWords(mutated), lines.size()));
            }
        }
    }

    static List<Chapter> chaptersOf(Genes genes, Explanation told) {
        Lineage whole = new Lineage(genes, told);
        return whole.stages.stream()
                .<Chapter>map(stage -> new Leaf(
                        stage.title(),
                        stage.topic(),
                        stage.text(),
                        new LineagePicture(genes, whole.lines, stage.lines())))
                .toList();
    }

    static String flipsInWords(Note.Mutated mutated) {
        int flips = Chromosome.mutant(mutated).changed().size();
        return "Each bit may flip, with a draw of its own. Here "
                + (flips == 0 ? "none does." : flips == 1 ? "one does." : flips + " do.");
    }

    private void tossed(Genes genes, Note.Toss toss, Note outcome) {
        CrossoverChapter.Parents parents = CrossoverChapter.Parents.of(toss);
        boolean isMutation = toss.parameter().id().equals("mutation");
        String text = Decimals.of(toss)
                + (isMutation
                        ? ", so the order does not mutate."
                        : ", so " + parents.firstInWords() + " is not crossed with " + parents.secondInWords() + ".");
        if (outcome instanceof Note.Mutated mutated) {
            lines.add(new LineagePicture.Line("mutated", Chromosome.mutant(mutated)));
            text = ChangeChapter.of(genes, toss, mutated).text();
        } else if (outcome instanceof Note.Crossed crossed) {
            lines.add(new LineagePicture.Line(parents.second(), Chromosome.parent(crossed, false)));
            lines.add(new LineagePicture.Line("crossed", Chromosome.child(crossed)));
            text = Decimals.of(toss) + ", so " + parents.firstInWords() + " is crossed with " + parents.secondInWords()
                    + ". Blue is kept from " + parents.firstInWords() + ", and orange follows "
                    + parents.secondInWords() + ".";
        }
        stages.add(new Stage(
                isMutation ? "Mutate" : parents.title(), toss.parameter().id(), text, lines.size()));
    }
}
