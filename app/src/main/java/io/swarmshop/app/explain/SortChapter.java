package io.swarmshop.app.explain;

import io.swarmshop.app.draw.Decimals;
import io.swarmshop.app.draw.Pen;
import io.swarmshop.app.theme.Colours;
import io.swarmshop.app.theme.Fonts;
import io.swarmshop.explain.Note;
import io.swarmshop.table.Page;
import java.awt.Color;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.Locale;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Keys turning into an order. */
record SortChapter(Genes genes, Note.Sorted sorted) implements Chapter {
    @Override
    public String title() {
        return "Sort";
    }

    @Override
    public int pages() {
        return genes.size();
    }

    @Override
    public Page page(int place) {
        int gene = sorted.order()[place];
        String fate = gene < sorted.keys().length
                ? "With the key " + Decimals.plain(sorted.keys()[gene]) + ", " + genes.name(gene) + " takes place "
                        + (place + 1) + "."
                : "Place " + (place + 1)
                        + " is a border in the keys' range: the jobs after it start on the next machine.";
        return new Page(
                "sorted", "Sorting the keys, smallest first, gives the order. " + fate, (pen, width, height) -> {
                    double bars = Math.min(70, (height - 2 * Strip.HEIGHT) * 0.33);
                    Strip listed = new Strip(
                            pen, genes, IntStream.range(0, genes.size()).toArray(), width, bars);
                    Strip order = new Strip(
                            pen,
                            genes,
                            sorted.order(),
                            width,
                            Math.min(height - bars - Strip.HEIGHT, listed.bottom() + 90));
                    paintKeys(listed, bars, gene, true);
                    paintKeys(order, bars, gene, false);
                    listed.paint("as listed");
                    order.paint("sorted");
                    listed.linkAll(order, place);
                });
    }

    private void paintKeys(Strip strip, double room, int focus, boolean upwards) {
        Pen pen = strip.pen();
        DoubleSummaryStatistics range = DoubleStream.concat(Arrays.stream(sorted.keys()), DoubleStream.of(0, 1))
                .summaryStatistics();
        pen.text(
                "keys",
                Strip.MARGIN - 8,
                upwards ? strip.top() - 10 : strip.bottom() + 10,
                Pen.Align.RIGHT,
                Fonts.SMALL,
                pen.theme().faintInk());
        for (int place = 0; place < strip.order().length; place++) {
            int gene = strip.order()[place];
            if (gene >= sorted.keys().length) continue;
            double key = sorted.keys()[gene];
            double length = 1 + Math.max(0, room - 16) * (key - range.getMin()) / (range.getMax() - range.getMin());
            double span = Math.max(1, Math.min(18, strip.cell() * 0.6));
            Color colour = gene == focus ? pen.theme().ink() : pen.theme().faintInk();
            pen.box(
                    strip.centre(place) - span / 2,
                    upwards ? strip.top() - 2 - length : strip.bottom() + 2,
                    span,
                    length,
                    Colours.translucent(colour, gene == focus ? 1 : 0.45));
            String figure = strip.cell() >= 40
                    ? Decimals.plain(key)
                    : String.format(Locale.ROOT, "%.2f", key).replace("0.", ".");
            if (strip.cell() >= 19 || gene == focus)
                pen.text(
                        figure,
                        Math.min(strip.centre(place), strip.width() - 6),
                        upwards ? strip.top() - length - 9 : strip.bottom() + length + 9,
                        Pen.Align.CENTRE,
                        strip.cell() >= 40 ? Fonts.SMALL : Fonts.TINY,
                        colour);
        }
    }
}
