package io.swarmshop.app.explain;

import io.swarmshop.app.draw.Decimals;
import io.swarmshop.app.draw.Pen;
import io.swarmshop.app.draw.PullArrows;
import io.swarmshop.app.theme.Fonts;
import io.swarmshop.common.Ids;
import io.swarmshop.explain.Note;
import io.swarmshop.table.Page;
import java.awt.Color;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/** A particle's update equation, filled in for one key at a time. */
record FlightChapter(Genes genes, List<Note.Term> terms, List<Note.Landed> landings) implements Chapter {
    private static final double LINE_HEIGHT = 66;

    @Override
    public String title() {
        return "Fly";
    }

    @Override
    public String pageNoun() {
        return "key";
    }

    @Override
    public int pages() {
        return landings.size();
    }

    @Override
    public Page page(int key) {
        List<Note.Term> own = terms.stream().filter(term -> term.key() == key).toList();
        Note.Landed landed = landings.get(key);
        String text = "The key of " + genes.name(key) + " flies from "
                + Decimals.plain(own.get(0).x()) + " to " + Decimals.plain(landed.x())
                + ". Here p is this key at the particle's own best"
                + (own.get(1).target() == own.get(1).x() ? " (where it stands, so that pull is zero)" : "")
                + ", g at its neighbourhood's best"
                + (own.size() > 3 ? ", y at a random particle" : "") + ", and each r is a fresh random number."
                + (own.get(1).weight() < 0 || own.get(2).weight() < 0
                        ? " The swarm is crowded, so the pulls are turned into pushes."
                        : "");
        return new Page("term", text, (pen, width, height) -> {
            boolean hasLine = height >= 16 * (own.size() + 2) + LINE_HEIGHT;
            double row = Math.min(26, (height - (hasLine ? LINE_HEIGHT : 0)) / (own.size() + 2));
            paintSum(pen, own, landed, Math.min(width, 560), row);
            if (hasLine) paintLine(pen, own, landed, Math.min(width, 560), row * (own.size() + 2) + LINE_HEIGHT - 18);
        });
    }

    private static void paintSum(Pen pen, List<Note.Term> own, Note.Landed landed, double width, double row) {
        double y = row / 2;
        for (Note.Term term : own) {
            String formula =
                    switch (term.pull()) {
                        case INERTIA -> "w·v";
                        case COGNITIVE -> "c₁·r₁·(p − x)";
                        case SOCIAL -> "c₂·r₂·(g − x)";
                        case CONGREGATION -> "c₃·r₃·(y − x)";
                    };
            String factors = term.pull() == Note.Pull.INERTIA
                    ? Decimals.operand(term.target())
                    : Decimals.plain(term.draw()) + " × (" + Decimals.plain(term.target()) + " − "
                            + Decimals.operand(term.x()) + ")";
            paintRow(
                    pen,
                    y,
                    width,
                    PullArrows.colour(term.pull(), pen.theme()),
                    Ids.of(term.pull()),
                    formula,
                    Decimals.brief(term.weight()) + " × " + factors,
                    Decimals.signed(term.value()));
            y += row;
        }
        pen.box(0, Math.rint(y - row / 2), width, 1, pen.theme().rule());
        paintRow(
                pen,
                y,
                width,
                pen.theme().ink(),
                "new v",
                "their sum",
                landed.wanted() == landed.velocity()
                        ? "within the speed limit"
                        : Decimals.signed(landed.wanted()) + ", cut to the speed limit",
                Decimals.signed(landed.velocity()));
        String wall = landed.free() == landed.x()
                ? ""
                : landed.x() == 0 || landed.x() == 1 ? ", stops at a wall" : ", bounces back";
        paintRow(
                pen,
                y + row,
                width,
                pen.theme().ink(),
                "new x",
                "x + v",
                Decimals.plain(own.get(0).x()) + " + " + Decimals.operand(landed.velocity()) + wall,
                Decimals.plain(landed.x()));
    }

    private static void paintRow(
            Pen pen, double y, double width, Color colour, String name, String formula, String numbers, String result) {
        pen.text(name, 0, y, Pen.Align.LEFT, Fonts.BOLD, colour);
        boolean hasFormula = width >= 420;
        if (hasFormula)
            pen.text(formula, 90, y, Pen.Align.LEFT, Fonts.NORMAL, pen.theme().faintInk());
        pen.text(
                numbers,
                hasFormula ? 182 : 90,
                y,
                Pen.Align.LEFT,
                Fonts.NORMAL,
                pen.theme().ink());
        pen.text(result, width, y, Pen.Align.RIGHT, Fonts.BOLD, colour);
    }

    /** The key's range, with the terms laid end to end above it. */
    private static void paintLine(Pen pen, List<Note.Term> own, Note.Landed landed, double width, double y) {
        double[] stops = new double[own.size() + 1];
        stops[0] = own.get(0).x();
        for (int i = 0; i < own.size(); i++)
            stops[i + 1] = stops[i] + own.get(i).value();
        DoubleSummaryStatistics range = DoubleStream.concat(
                        Arrays.stream(stops),
                        DoubleStream.of(
                                0,
                                1,
                                landed.x(),
                                own.get(1).target(),
                                own.get(2).target()))
                .summaryStatistics();
        DoubleUnaryOperator x = key -> 20 + (width - 40) * (key - range.getMin()) / (range.getMax() - range.getMin());
        pen.line(x.applyAsDouble(0), y, x.applyAsDouble(1), y, pen.theme().rule(), 3);
        pen.text(
                "0",
                x.applyAsDouble(0) - 8,
                y,
                Pen.Align.RIGHT,
                Fonts.SMALL,
                pen.theme().faintInk());
        pen.text(
                "1",
                x.applyAsDouble(1) + 8,
                y,
                Pen.Align.LEFT,
                Fonts.SMALL,
                pen.theme().faintInk());
        for (int i = 0; i < own.size(); i++) {
            double level = y - 2 - 9 * (own.size() - i);
            pen.arrow(
                    x.applyAsDouble(stops[i]),
                    level,
                    x.applyAsDouble(stops[i + 1]),
                    level,
                    PullArrows.colour(own.get(i).pull(), pen.theme()),
                    2);
        }
        double from = x.applyAsDouble(stops[0]);
        pen.line(from, y, from, y - 2 - 9 * own.size(), pen.theme().faintInk(), 1);
        record Mark(String name, double x, Color colour) {}
        List<Mark> marks = Stream.of(
                        new Mark("x", from, pen.theme().faintInk()),
                        new Mark(
                                "p",
                                x.applyAsDouble(own.get(1).target()),
                                PullArrows.colour(Note.Pull.COGNITIVE, pen.theme())),
                        new Mark(
                                "g",
                                x.applyAsDouble(own.get(2).target()),
                                PullArrows.colour(Note.Pull.SOCIAL, pen.theme())),
                        new Mark(
                                "new x",
                                x.applyAsDouble(landed.x()),
                                pen.theme().ink()))
                .sorted(Comparator.comparingDouble(Mark::x))
                .toList();
        double free = 0;
        for (Mark mark : marks) {
            pen.fill(Pen.circle(mark.x(), y, 3.5), mark.colour());
            double room = Pen.widthOf(mark.name(), Fonts.SMALL);
            double left = Math.max(free, mark.x() - room / 2);
            pen.text(mark.name(), left, y + 11, Pen.Align.LEFT, Fonts.SMALL, mark.colour());
            free = left + room + 5;
        }
    }
}
