package io.swarmshop.app.explain;

import io.swarmshop.app.draw.Pen;
import io.swarmshop.app.draw.Picture;
import io.swarmshop.app.theme.Colours;
import io.swarmshop.app.theme.Fonts;
import io.swarmshop.explain.internal.Pick;
import io.swarmshop.model.Objective;
import io.swarmshop.run.internal.Generation;
import java.awt.Color;
import java.awt.Shape;
import java.awt.geom.Arc2D;
import java.awt.geom.Path2D;
import java.awt.geom.RoundRectangle2D;
import java.util.List;
import java.util.stream.Collectors;

/** How one child's parents were selected: by tournaments, or by a wheel that turns once for each. */
record SelectionPicture(Generation generation, Objective objective, List<Pick> picks, double progress)
        implements Picture {
    private static final int WHOLE_TURNS = 2;

    @Override
    public void paint(Pen pen, double width, double height) {
        if (generation.shares().isEmpty()) paintTournaments(pen, width, height);
        else paintWheel(pen, width / 2, Math.min(width / 2 - 6, height / 2 - 24));
    }

    private void paintTournaments(Pen pen, double width, double height) {
        double row = Math.min(
                24,
                height
                        / picks.stream()
                                .mapToInt(pick -> pick.rivals().size() + 1)
                                .sum());
        double y = row / 2;
        for (int round = 0; round < picks.size(); round++, y += row) {
            Pick pick = picks.get(round);
            pen.text(
                    round == 0 ? "First tournament" : "Second tournament",
                    width / 2,
                    y,
                    Pen.Align.CENTRE,
                    Fonts.SMALL,
                    pen.theme().faintInk());
            for (int place = 0; place < pick.rivals().size(); place++) {
                y += row;
                int rival = pick.rivals().get(place);
                boolean wins = place == pick.rivals().indexOf(pick.member());
                pen.fill(
                        new RoundRectangle2D.Double(0.15 * width, y - row / 2 + 1, 0.7 * width, row - 2, 8, 8),
                        wins
                                ? (round == 0 ? CrossoverChapter.FIRST : CrossoverChapter.SECOND)
                                : pen.theme().wash());
                Color ink = wins ? Colours.ON_JOB : pen.theme().faintInk();
                pen.text(
                        GenerationPicture.letterOf(rival) + (wins ? "  wins" : ""),
                        0.15 * width + 8,
                        y,
                        Pen.Align.LEFT,
                        Fonts.BOLD,
                        ink);
                pen.figure(
                        objective.format(generation.parents().get(rival).value()),
                        0.85 * width - 8,
                        y,
                        Pen.Align.RIGHT,
                        Fonts.NORMAL,
                        ink);
            }
        }
    }

    /** The slices run clockwise, and the wheel stops with the drawn number under the pointer at the top. */
    private void paintWheel(Pen pen, double x, double radius) {
        double y = radius + 14;
        int spins = Math.min(picks.size(), (int) (progress * picks.size() / 0.999));
        double start = spins == 0 ? 0 : picks.get(spins - 1).spin();
        double turned = spins == picks.size()
                ? start
                : start
                        + (WHOLE_TURNS + picks.get(spins).spin() - start)
                                * (1 - Math.pow(1 - Math.min(1, 1.3 * (progress * picks.size() - spins)), 3));
        double from = -turned;
        for (int member = 0; member < generation.shares().size(); member++) {
            double share = generation.shares().get(member);
            Shape slice = new Arc2D.Double(
                    x - radius, y - radius, 2 * radius, 2 * radius, 90 - 360 * from, -360 * share, Arc2D.PIE);
            pen.fill(new Path2D.Double(slice), Colours.ofJob(member));
            pen.outline(new Path2D.Double(slice), pen.theme().background(), 1);
            double angle = 2 * Math.PI * (from + share / 2);
            pen.text(
                    GenerationPicture.letterOf(member),
                    x + 0.8 * radius * Math.sin(angle),
                    y - 0.8 * radius * Math.cos(angle),
                    Pen.Align.CENTRE,
                    share < 0.03 ? Fonts.TINY : Fonts.BOLD,
                    Colours.ON_JOB);
            from += share;
        }
        pen.arrow(x, 0, x, 22, pen.theme().ink(), 3);
        pen.text(
                picks.stream()
                        .limit(spins)
                        .map(pick -> GenerationPicture.letterOf(pick.member()))
                        .collect(Collectors.joining(", then ")),
                x,
                y + radius + 14,
                Pen.Align.CENTRE,
                Fonts.BOLD,
                pen.theme().ink());
    }
}
