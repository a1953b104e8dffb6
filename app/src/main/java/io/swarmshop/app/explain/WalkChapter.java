package io.swarmshop.app.explain;

import io.swarmshop.app.draw.Decimals;
import io.swarmshop.app.draw.Pen;
import io.swarmshop.app.draw.Scripts;
import io.swarmshop.app.theme.Colours;
import io.swarmshop.app.theme.Fonts;
import io.swarmshop.explain.Note;
import io.swarmshop.model.AntGuide;
import io.swarmshop.model.Names;
import io.swarmshop.table.Page;
import java.awt.Color;
import java.awt.Font;
import java.util.ArrayList;
import java.util.List;

/** An ant's choices, each with the toss that made it greedy or a lottery. An ant that always draws lots has no tosses. */
record WalkChapter(Genes genes, List<Note.Toss> tosses, List<Note.Chose> choices, boolean onMachines)
        implements Chapter {
    private static final double TABLE_TOP = Strip.HEIGHT + 10;
    private static final double LEAST_ROW = 16;
    private static final double[] RIGHT_EDGES = {0.37, 0.585, 0.715, 0.895};

    @Override
    public String pageNoun() {
        return "choice";
    }

    @Override
    public String title() {
        return "Walk";
    }

    @Override
    public int pages() {
        return choices.size() - firstPlace();
    }

    /** On a map the first city is only where the ant is put down. */
    private int firstPlace() {
        return genes.instance().places().size() > 1 ? 1 : 0;
    }

    @Override
    public Page page(int number) {
        int place = number + firstPlace();
        Note.Chose choice = choices.get(place);
        boolean isGreedy = !tosses.isEmpty() && tosses.get(place).won();
        String name = genes.name(choice.gene());
        Note.Option taken = choice.options().stream()
                .filter(option -> option.gene() == choice.gene())
                .findFirst()
                .orElseThrow();
        String text = choice.open() == 1
                ? "Only " + name + " is left for the last place."
                : (tosses.isEmpty() ? "The ant" : Decimals.of(tosses.get(place)) + ", so the ant")
                        + (isGreedy
                                ? " is greedy at place " + (place + 1)
                                        + ": with no lottery, it takes the most appealing, " + name + "."
                                : " draws lots for place " + (place + 1) + ", and gets " + name
                                        + " at a chance of " + Decimals.percent(taken.appeal() / choice.totalAppeal())
                                        + ".");
        boolean onSuccessors = genes.decoder() instanceof AntGuide guide && guide.trailsOnSuccessors();
        String trail = onMachines
                ? " τ is the weakest of an operation's trails for going ahead of the jobs that still need its machine"
                : onSuccessors
                        ? " τ is the trail that leads on from "
                                + (place == 0
                                        ? "the start"
                                        : genes.name(choices.get(place - 1).gene()))
                        : " τ adds up the trails on this place and those before it";
        return new Page(
                isGreedy ? "greedy" : "lot",
                text + trail + ", and α = " + Decimals.brief(choice.alpha()) + ".",
                (pen, width, height) -> {
                    int[] order = choices.stream().mapToInt(Note.Chose::gene).toArray();
                    Strip strip = new Strip(pen, genes, order, width, 2);
                    strip.paint("order", at -> at <= place ? genes.colour(order[at]) : null);
                    strip.ring(place);
                    paintTable(pen, choice, taken, Math.min(width, 620), height);
                });
    }

    private void paintTable(Pen pen, Note.Chose choice, Note.Option taken, double width, double height) {
        int room = (int) Math.max(2, (height - TABLE_TOP) / LEAST_ROW - 1);
        List<Note.Option> shown = new ArrayList<>(choice.options().stream()
                .limit(choice.open() > room ? room - 1 : room)
                .toList());
        if (!shown.contains(taken)) shown.set(shown.size() - 1, taken);
        int others = choice.open() - shown.size();
        double row = Math.min(23, (height - TABLE_TOP) / (shown.size() + (others > 0 ? 2 : 1)));
        double y = TABLE_TOP + row / 2;
        paintRow(pen, y, width, Fonts.SMALL, pen.theme().faintInk(), "", headings(width));
        double strongest = choice.options().get(0).appeal();
        for (Note.Option option : shown) {
            y += row;
            boolean isTaken = option.equals(taken);
            if (isTaken)
                pen.box(
                        0,
                        y - row / 2,
                        width,
                        row,
                        Colours.translucent(pen.theme().accent(), 0.14));
            pen.box(4, y - 5, 10, 10, genes.colour(option.gene()));
            pen.box(
                    0.91 * width,
                    y - 4,
                    0.085 * width * option.appeal() / strongest,
                    8,
                    isTaken
                            ? pen.theme().accent()
                            : Colours.translucent(pen.theme().faintInk(), 0.5));
            paintRow(
                    pen,
                    y,
                    width,
                    isTaken ? Fonts.BOLD : Fonts.NORMAL,
                    pen.theme().ink(),
                    genes.name(option.gene()),
                    Decimals.brief(option.pheromone()),
                    Decimals.brief(option.desirability()),
                    Decimals.brief(option.appeal()),
                    Decimals.percent(option.appeal() / choice.totalAppeal()));
        }
        double rest = Math.max(
                0,
                choice.totalAppeal()
                        - shown.stream().mapToDouble(Note.Option::appeal).sum());
        if (others > 0)
            paintRow(
                    pen,
                    y + row,
                    width,
                    Fonts.NORMAL,
                    pen.theme().faintInk(),
                    Names.count(others, "other"),
                    "",
                    "",
                    Decimals.brief(rest),
                    Decimals.percent(rest / choice.totalAppeal()));
    }

    /** A heading that would run into the one before it is given in short. */
    static String[] headings(double width) {
        String[] headings = {"pheromone τ", "desirability η^β", "appeal", "chance by lot"};
        String[] brief = {"τ", "η^β", "appeal", "chance"};
        for (int column = 1; column < headings.length; column++) {
            double room = (RIGHT_EDGES[column] - RIGHT_EDGES[column - 1]) * width - 4;
            if (Scripts.widthOf(headings[column], Fonts.SMALL) > room) headings[column] = brief[column];
        }
        return headings;
    }

    private static void paintRow(
            Pen pen, double y, double width, Font font, Color ink, String name, String... figures) {

        pen.text(Pen.shortened(name, font, 0.28 * width - 20), 20, y, Pen.Align.LEFT, font, ink);
        for (int column = 0; column < figures.length; column++)
            Scripts.write(pen, figures[column], RIGHT_EDGES[column] * width, y, Pen.Align.RIGHT, font, ink);
    }
}
