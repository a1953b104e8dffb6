package io.swarmshop.app.explain;

import io.swarmshop.app.draw.Motion;
import io.swarmshop.app.draw.Pen;
import io.swarmshop.app.draw.Picture;
import io.swarmshop.app.scenery.VelocityTable;
import io.swarmshop.app.theme.Colours;
import io.swarmshop.app.theme.Fonts;
import io.swarmshop.explain.Note;
import io.swarmshop.explain.internal.Pick;
import io.swarmshop.model.Objective;
import io.swarmshop.model.Point;
import io.swarmshop.model.internal.BitStrings;
import io.swarmshop.run.internal.Generation;
import io.swarmshop.search.Solution;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;

/** The old generation on the left, the new one growing on the right, and between them the making of one child. */
record GenerationPicture(Genes genes, Objective objective, Generation generation, long number, Stage stage, int child)
        implements Motion {
    enum Stage {
        FITNESS,
        SELECT,
        CROSS,
        MUTATE,
        ELITE,
        NEXT
    }

    private static final double LEAST_WIDTH = 800;
    private static final double TOP = 22;
    private static final double LEAST_ROW = 23;
    private static final double VALUE = 54;
    private static final double SHARE = 44;
    private static final double PAIR = 46;

    static String letterOf(int member) {
        return Character.toString('A' + member);
    }

    @Override
    public Picture at(double progress) {
        return (pen, width, height) -> {
            int rows = Math.max(generation.parents().size(), generation.next().size());
            double factor =
                    Math.min(1.7, Math.min(width / LEAST_WIDTH, height / (TOP + LEAST_ROW * Math.max(8, rows))));
            double wide = width / factor;
            double row = Math.min(36, (height / factor - TOP) / Math.max(8, rows));
            pen.magnified(factor, () -> {
                paintOld(pen, 0.35 * wide, row);
                boolean spells =
                        stage == Stage.FITNESS && BitStrings.of(genes.decoder()).isPresent();
                if (spells) paintPoints(pen, 0.37 * wide, row);
                pen.shifted(
                        (spells ? 0.55 : 0.37) * wide,
                        0,
                        () -> paintMaking(pen, 0.27 * wide, Math.max(8, rows) * row, progress));
                pen.shifted(0.66 * wide, 0, () -> paintNew(pen, 0.34 * wide, row));
            });
        };
    }

    private boolean hasReached(Stage other) {
        return stage.compareTo(other) >= 0;
    }

    private boolean followsChild() {
        return hasReached(Stage.SELECT) && !hasReached(Stage.ELITE);
    }

    /** Until breeding begins there is room to say which point each string of bits spells. */
    private void paintPoints(Pen pen, double left, double row) {
        for (int member = 0; member < generation.parents().size(); member++) {
            Optional<Point> point =
                    generation.parents().get(member).schedule(genes.decoder()).point();
            if (point.isEmpty()) return;
            if (member == 0)
                pen.text(
                        "(x, y)",
                        left,
                        TOP / 2,
                        Pen.Align.LEFT,
                        Fonts.SMALL,
                        pen.theme().faintInk());
            pen.text(
                    VelocityTable.inWords(point.get()),
                    left,
                    TOP + (member + 0.5) * row,
                    Pen.Align.LEFT,
                    Fonts.NORMAL,
                    pen.theme().ink());
        }
    }

    private void paintOld(Pen pen, double width, double row) {
        double right = width - (generation.shares().isEmpty() ? 0 : SHARE);
        heading(pen, "Generation " + number, right);
        for (int index = 0; index < generation.parents().size(); index++) {
            int member = index;
            double y = TOP + (member + 0.5) * row;
            if (followsChild()
                    ? generation.births().get(child).picks().stream().anyMatch(pick -> pick.member() == member)
                    : stage == Stage.ELITE && generation.elite().contains(member)) mark(pen, y, width, row);
            pen.text(
                    letterOf(member),
                    4,
                    y,
                    Pen.Align.LEFT,
                    Fonts.BOLD,
                    pen.theme().ink());
            Chromosome.plain(generation.parents().get(member).order())
                    .paint(pen, genes, cells(20, right - VALUE, y, row));
            value(pen, generation.parents().get(member), right, y);
            if (!generation.shares().isEmpty())
                pen.text(
                        Math.round(100 * generation.shares().get(member)) + " %",
                        width - 2,
                        y,
                        Pen.Align.RIGHT,
                        Fonts.NORMAL,
                        pen.theme().faintInk());
        }
    }

    private void paintNew(Pen pen, double width, double row) {
        if (!hasReached(Stage.SELECT)) return;
        heading(pen, "Generation " + (number + 1), stage == Stage.NEXT ? width : 0);
        int children = generation.births().size();
        for (int member = 0;
                member < (hasReached(Stage.ELITE) ? generation.next().size() : children);
                member++) {
            double y = TOP + (member + 0.5) * row;
            if (followsChild() ? member == child : stage == Stage.ELITE && member >= children) mark(pen, y, width, row);
            pen.text(
                    member < children
                            ? generation.births().get(member).picks().stream()
                                    .map(pick -> letterOf(pick.member()))
                                    .collect(Collectors.joining(" × "))
                            : "= " + letterOf(generation.elite().get(member - children)),
                    4,
                    y,
                    Pen.Align.LEFT,
                    Fonts.BOLD,
                    pen.theme().ink());
            if (stage == Stage.SELECT)
                pen.dashed(cells(PAIR, width - VALUE, y, row), pen.theme().rule(), 1);
            else
                (member < children
                                ? childAt(member)
                                : Chromosome.plain(generation.next().get(member).order()))
                        .paint(pen, genes, cells(PAIR, width - VALUE, y, row));
            if (stage == Stage.NEXT) value(pen, generation.next().get(member), width, y);
        }
    }

    private Chromosome childAt(int member) {
        Generation.Birth birth = generation.births().get(member);
        Optional<Note.Crossed> crossed = birth.first(Note.Crossed.class);
        int[] unchanged = crossed.map(Note.Crossed::child)
                .orElse(generation.parents().get(birth.picks().get(0).member()).order());
        if (stage == Stage.CROSS)
            return crossed.map(Chromosome::child)
                    .orElse(new Chromosome(
                            unchanged, Collections.nCopies(unchanged.length, true), List.of(), List.of()));
        return stage == Stage.MUTATE
                ? birth.first(Note.Mutated.class).map(Chromosome::mutant).orElse(Chromosome.plain(unchanged))
                : Chromosome.plain(generation.next().get(member).order());
    }

    private void paintMaking(Pen pen, double width, double height, double progress) {
        List<Pick> picks =
                stage == Stage.SELECT ? generation.births().get(child).picks() : List.of();
        if (followsChild())
            pen.text(
                    "Child " + (child + 1),
                    width / 2,
                    TOP / 2,
                    Pen.Align.CENTRE,
                    Fonts.BOLD,
                    pen.theme().ink());
        pen.shifted(0, TOP, () -> {
            if (!hasReached(Stage.CROSS))
                new SelectionPicture(generation, objective, picks, progress).paint(pen, width, height);
            else if (followsChild()) lineage().paint(pen, width, height);
        });
    }

    private Picture lineage() {
        Generation.Birth birth = generation.births().get(child);
        String first = letterOf(birth.picks().get(0).member());
        List<LineagePicture.Line> lines = new ArrayList<>();
        birth.first(Note.Crossed.class)
                .ifPresentOrElse(
                        crossed -> {
                            lines.add(new LineagePicture.Line(first, Chromosome.parent(crossed, true)));
                            lines.add(new LineagePicture.Line(
                                    letterOf(birth.picks().get(1).member()), Chromosome.parent(crossed, false)));
                            lines.add(new LineagePicture.Line("child", Chromosome.child(crossed)));
                        },
                        () -> lines.add(new LineagePicture.Line(
                                first,
                                Chromosome.plain(generation
                                        .parents()
                                        .get(birth.picks().get(0).member())
                                        .order()))));
        int crossing = lines.size();
        birth.first(Note.Mutated.class)
                .ifPresent(mutated -> lines.add(new LineagePicture.Line("then", Chromosome.mutant(mutated))));
        return new LineagePicture(genes, lines, stage == Stage.CROSS ? crossing : lines.size());
    }

    /** With a place for them, it also heads the values. */
    private void heading(Pen pen, String text, double valuesEnd) {
        pen.text(text, 4, TOP / 2, Pen.Align.LEFT, Fonts.BOLD, pen.theme().ink());
        if (valuesEnd > 0)
            pen.text(
                    objective.title(),
                    valuesEnd - 2,
                    TOP / 2,
                    Pen.Align.RIGHT,
                    Fonts.SMALL,
                    pen.theme().faintInk());
    }

    private void value(Pen pen, Solution member, double right, double y) {
        pen.figure(
                objective.format(member.value()),
                right - 2,
                y,
                Pen.Align.RIGHT,
                Fonts.NORMAL,
                pen.theme().ink());
    }

    private static void mark(Pen pen, double y, double width, double row) {
        pen.box(0, y - row / 2, width, row, Colours.translucent(pen.theme().accent(), 0.16));
    }

    private static Rectangle2D cells(double left, double right, double y, double row) {
        return new Rectangle2D.Double(left, y - 0.36 * row, right - left, 0.72 * row);
    }
}
