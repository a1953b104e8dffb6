package io.swarmshop.app.explain;

import io.swarmshop.app.draw.Pen;
import io.swarmshop.app.theme.Colours;
import io.swarmshop.app.theme.Fonts;
import io.swarmshop.explain.Note;
import io.swarmshop.model.internal.BitStrings;
import java.awt.Color;
import java.awt.geom.Rectangle2D;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A row of genes or bits that can be read.
 *
 * @param origins for each place, whether it comes from the first parent; none for the genes' own colours
 * @param changed the places to ring
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared or hashed.
record Chromosome(int[] genes, List<Boolean> origins, List<Integer> cuts, List<Integer> changed) {
    static Chromosome plain(int[] genes) {
        return new Chromosome(genes, List.of(), List.of(), List.of());
    }

    static Chromosome parent(Note.Crossed crossed, boolean isFirst) {
        return new Chromosome(
                isFirst ? crossed.first() : crossed.second(),
                Collections.nCopies(crossed.child().length, isFirst),
                CrossoverChapter.cutsOf(crossed),
                List.of());
    }

    static Chromosome child(Note.Crossed crossed) {
        return new Chromosome(
                crossed.child(),
                Arrays.stream(crossed.kept()).mapToObj(gene -> gene >= 0).toList(),
                CrossoverChapter.cutsOf(crossed),
                List.of());
    }

    static Chromosome mutant(Note.Mutated mutated) {
        List<Integer> changed = mutated.from() < 0
                ? IntStream.range(0, mutated.after().length)
                        .filter(place -> mutated.after()[place] != mutated.before()[place])
                        .boxed()
                        .toList()
                : mutated.isSwap() ? List.of(mutated.from(), mutated.to()) : List.of(mutated.to());
        return new Chromosome(mutated.after(), List.of(), List.of(), changed);
    }

    void paint(Pen pen, Genes names, Rectangle2D area) {
        boolean bits = BitStrings.of(names.decoder()).isPresent();
        double cell = area.getWidth() / genes.length;
        for (int place = 0; place < genes.length; place++) {
            int gene = genes[place];
            Color colour = !origins.isEmpty()
                    ? (origins.get(place) ? CrossoverChapter.FIRST : CrossoverChapter.SECOND)
                    : bits ? new Color(gene == 1 ? 0xb4bfcc : 0xe9edf2) : names.colour(gene);
            double left = area.getX() + place * cell;
            pen.box(left, area.getY(), cell - (cell > 5 ? 1 : 0), area.getHeight(), colour);
            if (cell >= 6)
                pen.text(
                        bits ? String.valueOf(gene) : names.mark(gene),
                        left + cell / 2 - 0.5,
                        area.getCenterY(),
                        Pen.Align.CENTRE,
                        cell < 13 ? Fonts.TINY : Fonts.NORMAL,
                        Colours.ON_JOB);
        }
        if (bits)
            pen.box(
                    area.getCenterX() - 2,
                    area.getY() - 1,
                    3,
                    area.getHeight() + 2,
                    pen.theme().ink());
        for (int place : changed)
            pen.outline(
                    new Rectangle2D.Double(area.getX() + place * cell - 0.5, area.getY(), cell, area.getHeight()),
                    pen.theme().alarm(),
                    2);
        for (int cut : cuts)
            pen.line(
                    area.getX() + cut * cell - 0.5,
                    area.getY() - 2,
                    area.getX() + cut * cell - 0.5,
                    area.getMaxY() + 2,
                    pen.theme().alarm(),
                    2.2);
    }
}
