package io.swarmshop.app.explain;

import io.swarmshop.app.draw.Decimals;
import io.swarmshop.app.draw.Pen;
import io.swarmshop.app.theme.Colours;
import io.swarmshop.app.theme.Fonts;
import io.swarmshop.explain.internal.TrailUpdate;
import io.swarmshop.model.AntGuide;
import io.swarmshop.model.Objective;
import io.swarmshop.table.Page;
import java.awt.Color;
import java.awt.Font;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;

/** The evaporation or the deposit along one ant's order, in numbers, with a page for each trail. */
record TrailChapter(Genes genes, Objective objective, TrailUpdate update, boolean isDeposit) implements Chapter {
    private static final int MOST_SUMMANDS = 4;
    private static final double ROW = 20;

    @Override
    public String title() {
        return isDeposit ? "Deposit" : "Evaporate";
    }

    @Override
    public String pageNoun() {
        return "trail";
    }

    @Override
    public int pages() {
        return update.lines().size();
    }

    @Override
    public Page page(int number) {
        TrailUpdate.Line line = update.lines().get(number);
        return new Page(
                isDeposit ? "deposit" : "evaporate",
                isDeposit ? deposit(line) : evaporation(line),
                (pen, width, height) -> paint(pen, Math.min(width, 560), height, number));
    }

    private String evaporation(TrailUpdate.Line line) {
        double product = (1 - update.evaporation()) * line.before();
        return "Every trail loses the share ρ = " + Decimals.brief(update.evaporation()) + ". On " + nameOf(line)
                + ", τ becomes (1 − " + Decimals.brief(update.evaporation()) + ") × " + Decimals.brief(line.before())
                + " = " + Decimals.brief(product)
                + (line.evaporated() > product
                        ? ", which is raised to the floor of " + Decimals.brief(line.evaporated())
                        : "")
                + ".";
    }

    private String deposit(TrailUpdate.Line line) {
        List<TrailUpdate.Layer> layers =
                line.layers().stream().map(update.layers()::get).toList();
        double sum = line.evaporated() + laid(line);
        String limit = line.after() < sum
                ? " That is cut to the ceiling of " + Decimals.brief(update.ceiling()) + "."
                : line.after() > sum * (1 + 1e-9)
                        ? " That is raised to the floor of " + Decimals.brief(update.floor()) + "."
                        : "";
        String rule = (update.layers().size() == 1 ? "Only the best order lays" : "Every ant lays") + " Δτ = "
                + update.formula() + ", where L is its " + objective.title().toLowerCase(Locale.ROOT) + ". ";
        if (layers.isEmpty())
            return rule + "Nothing is laid on " + nameOf(line) + ", so τ stays " + Decimals.brief(sum) + "." + limit;
        return rule + "On " + nameOf(line) + ", τ becomes " + Decimals.brief(line.evaporated())
                + layers.stream()
                        .limit(MOST_SUMMANDS)
                        .map(layer -> " + " + Decimals.brief(layer.amount()) + " (L = "
                                + objective.format(layer.value()) + ")")
                        .collect(Collectors.joining())
                + (layers.size() > MOST_SUMMANDS ? " + " + (layers.size() - MOST_SUMMANDS) + " more" : "") + " = "
                + Decimals.brief(sum) + "." + (Math.abs(line.after() - sum) > 1e-9 * sum ? limit : "");
    }

    private double laid(TrailUpdate.Line line) {
        return line.layers().stream()
                .mapToDouble(layer -> update.layers().get(layer).amount())
                .sum();
    }

    private String nameOf(TrailUpdate.Line line) {
        if (update.onMachines())
            return genes.name(line.gene())
                    + (line.row() == genes.decoder().jobOf(line.gene())
                            ? " at all"
                            : " before " + genes.instance().jobNames().get(line.row()));
        if (!(genes.decoder() instanceof AntGuide guide && guide.trailsOnSuccessors()))
            return genes.name(line.gene()) + " at place " + (line.row() + 1);
        return (line.row() == genes.size() ? "start" : genes.name(line.row())) + " → " + genes.name(line.gene());
    }

    private void paint(Pen pen, double width, double height, int focus) {
        int room = (int) Math.max(1, height / ROW - 1);
        int first = Math.max(0, Math.min(focus - room / 2, pages() - room));
        paintRow(pen, 0, width, Fonts.SMALL, pen.theme().faintInk(), "trail", "τ", "(1 − ρ)·τ", "ΣΔτ", "new τ");
        for (int index = first; index < Math.min(pages(), first + room); index++) {
            TrailUpdate.Line line = update.lines().get(index);
            if (index == focus)
                pen.box(
                        0,
                        (index - first + 1) * ROW,
                        width,
                        ROW,
                        Colours.translucent(pen.theme().accent(), 0.14));
            paintRow(
                    pen,
                    index - first + 1,
                    width,
                    width < 440 ? Fonts.SMALL : Fonts.NORMAL,
                    pen.theme().ink(),
                    nameOf(line),
                    Decimals.brief(line.before()),
                    Decimals.brief(line.evaporated()),
                    Decimals.brief(laid(line)),
                    Decimals.brief(line.after()));
        }
    }

    private void paintRow(Pen pen, int row, double width, Font font, Color ink, String name, String... figures) {
        pen.text(Pen.shortened(name, font, 0.34 * width), 4, (row + 0.5) * ROW, Pen.Align.LEFT, font, ink);
        for (int column = 0; column < (isDeposit ? figures.length : 2); column++)
            pen.text(figures[column], (0.49 + 0.167 * column) * width, (row + 0.5) * ROW, Pen.Align.RIGHT, font, ink);
    }
}
