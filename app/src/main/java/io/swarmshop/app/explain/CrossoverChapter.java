package io.swarmshop.app.explain;

import io.swarmshop.app.controls.Glossary;
import io.swarmshop.app.draw.Decimals;
import io.swarmshop.app.draw.Pen;
import io.swarmshop.app.theme.Colours;
import io.swarmshop.explain.Note;
import io.swarmshop.table.Page;
import java.awt.Color;
import java.awt.Shape;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A child between its parents. A gene's origin shows in its colour, and in the side on which it has a tab. */
record CrossoverChapter(Genes genes, Parents parents, Note.Toss toss, Note.Crossed crossed) implements Chapter {
    /** What a method calls the two, in the margin and in a sentence. */
    record Parents(String title, String first, String second, String firstInWords, String secondInWords) {
        static Parents of(Note.Toss toss) {
            return switch (toss.parameter().id()) {
                case "cognitive" -> new Parents("Cross p", "particle x", "own best p", "the particle", "its own best");
                case "social" ->
                    new Parents("Cross g", "particle x", "best g", "the particle", "its neighbourhood's best");
                default -> new Parents("Cross", "parent A", "parent B", "parent A", "parent B");
            };
        }
    }

    static final Color FIRST = new Color(0x7db8f5);
    static final Color SECOND = new Color(0xf5b565);

    @Override
    public String title() {
        return parents.title();
    }

    @Override
    public int pages() {
        return genes.size();
    }

    @Override
    public Page page(int place) {
        String text = Decimals.of(toss) + ", so " + parents.firstInWords() + " is crossed with "
                + parents.secondInWords() + " by " + operatorInWords() + ". At place " + (place + 1) + ", "
                + genes.name(crossed.child()[place]) + originInWords(place) + ".";
        return new Page(
                toss.parameter().id(), text, (pen, width, height) -> paint(pen, width, Math.min(height, 260), place));
    }

    /** In how many places the child differs from the parent that it is more like. */
    long novelty() {
        return Stream.of(crossed.first(), crossed.second())
                .mapToLong(parent -> IntStream.range(0, parent.length)
                        .filter(place -> parent[place] != crossed.child()[place])
                        .count())
                .min()
                .orElseThrow();
    }

    private String operatorInWords() {
        return switch (crossed.operator()) {
            case "JOX" -> "JOX, in which a coin for each job decides whether all its genes keep their places";
            case "ERX" -> "ERX, in which each gene is followed by one that follows it in a parent";
            case "TWO_POINT" -> "two-point crossover, cut " + cutsInWords(crossed);
            default -> Glossary.inFull(crossed.operator()) + ", cut " + cutsInWords(crossed);
        };
    }

    private String originInWords(int place) {
        if (crossed.operator().equals("ERX")) return edgeInWords(place);
        if (isKept(place)) return " is kept from " + parents.firstInWords();
        if (!crossed.operator().equals("PMX")) return " fills a gap, in the order of " + parents.secondInWords();
        return crossed.second()[place] == crossed.child()[place]
                ? " stands as in " + parents.secondInWords()
                : " comes from " + parents.secondInWords() + ", where the block pushed it out of its place";
    }

    private String edgeInWords(int place) {
        if (place == 0) return " starts, as in " + parents.firstInWords();
        int before = crossed.child()[place - 1];
        int[] inSecond = Genes.placesIn(crossed.second());
        String follows = " follows " + genes.name(before);
        if (isKept(place)) return follows + ", as in " + parents.firstInWords();
        return follows
                + (inSecond[crossed.child()[place]] == inSecond[before] + 1
                        ? ", as in " + parents.secondInWords()
                        : ": the parents offer no free gene here, so the one that suits best is taken");
    }

    private boolean isKept(int place) {
        return crossed.kept()[place] >= 0;
    }

    /** A two-point cut may fall on an end of the order, and is shown there too. */
    static List<Integer> cutsOf(Note.Crossed crossed) {
        return switch (crossed.operator()) {
            case "JOX", "ERX" -> List.of();
            case "OPX", "SJOX" -> List.of(crossed.from());
            default -> List.of(crossed.from(), crossed.to());
        };
    }

    static String cutsInWords(Note.Crossed crossed) {
        return cutsOf(crossed).stream()
                .map(cut ->
                        cut == 0 ? "at the start" : cut == crossed.child().length ? "at the end" : "after place " + cut)
                .collect(Collectors.joining(" and "));
    }

    private void paint(Pen pen, double width, double height, int focus) {
        Strip first = new Strip(pen, genes, crossed.first(), width, 7);
        Strip child = new Strip(pen, genes, crossed.child(), width, Math.rint((height - Strip.HEIGHT + 3) / 2));
        Strip second = new Strip(pen, genes, crossed.second(), width, height - Strip.HEIGHT - 4);
        int[] inFirst = Genes.placesIn(crossed.first());
        int[] inChild = Genes.placesIn(crossed.child());
        int[] inSecond = Genes.placesIn(crossed.second());
        first.paint(parents.first(), place -> isKept(inChild[crossed.first()[place]]) ? FIRST : null);
        child.paint("child", place -> isKept(place) ? FIRST : SECOND);
        second.paint(parents.second(), place -> isKept(inChild[crossed.second()[place]]) ? null : SECOND);
        for (int place = 0; place < genes.size(); place++) {
            int gene = crossed.child()[place];
            Color colour = isKept(place) ? pen.theme().accent() : pen.theme().warm();
            Shape link =
                    isKept(place) ? first.link(inFirst[gene], child, place) : child.link(place, second, inSecond[gene]);
            if (place == focus) pen.outline(link, pen.theme().ink(), 2);
            else if (child.cell() >= 3)
                pen.outline(link, Colours.translucent(colour, child.isCrowded() ? 0.35 : 0.6), 1);
            pen.box(
                    child.left(place),
                    isKept(place) ? child.top() - 4 : child.bottom(),
                    child.left(place + 1) - child.left(place) - (child.cell() >= 4 ? 1 : 0),
                    4,
                    colour);
        }
        child.ring(focus);
        if (isKept(focus)) first.ring(inFirst[crossed.child()[focus]]);
        else second.ring(inSecond[crossed.child()[focus]]);
        cutsOf(crossed).forEach(first::cut);
    }
}
