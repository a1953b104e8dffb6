package io.swarmshop.app.scenery;

import io.swarmshop.app.draw.Decimals;
import io.swarmshop.app.draw.Pen;
import io.swarmshop.app.draw.Picture;
import io.swarmshop.app.draw.PullArrows;
import io.swarmshop.app.theme.Fonts;
import io.swarmshop.explain.Note;
import io.swarmshop.model.Point;
import io.swarmshop.problem.function.TypedFunction;
import io.swarmshop.run.Explanation;
import java.awt.Color;
import java.awt.geom.Point2D;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;

/** The velocity equation, with one particle's numbers in the function's own units once a particle has flown. */
public record VelocityTable(TypedFunction function, Optional<Explanation> told) implements Picture {
    static final double WIDTH = 500;
    static final double HEIGHT = 108;
    private static final double ROW = 20;
    private static final List<Note.Pull> PULLS = List.of(Note.Pull.INERTIA, Note.Pull.COGNITIVE, Note.Pull.SOCIAL);
    private static final List<String> FORMULAS = List.of("w·v", "+ c₁·r₁·(p − x)", "+ c₂·r₂·(g − x)");
    private static final List<String> MEANINGS = List.of(
            "inertia: on as before", "cognitive: towards its own best, p", "social: towards the swarm's best, g");

    @Override
    public void paint(Pen pen, double width, double height) {
        List<Note.Term> terms = told.map(all -> all.all(Note.Term.class)).orElse(List.of());
        List<Note.Landed> landings = told.map(all -> all.all(Note.Landed.class)).orElse(List.of());
        pen.text("v ←", 0, ROW / 2, Pen.Align.LEFT, Fonts.BOLD, pen.theme().ink());
        for (int pull = 0; pull < FORMULAS.size(); pull++) {
            Color colour = PullArrows.colour(PULLS.get(pull), pen.theme());
            if (terms.isEmpty()) {
                paintRow(pen, pull, width, colour, FORMULAS.get(pull), MEANINGS.get(pull), "");
                continue;
            }
            Note.Term x = terms.get(pull);
            Note.Term y = terms.get(FORMULAS.size() + pull);
            String factors = pull == 0
                    ? pair(x.target(), y.target())
                    : String.format(Locale.ROOT, "(%.2f, %.2f) × ", x.draw(), y.draw())
                            + pair(x.target() - x.x(), y.target() - y.x());
            paintRow(
                    pen,
                    pull,
                    width,
                    colour,
                    FORMULAS.get(pull),
                    Decimals.brief(x.weight()) + " × " + factors,
                    pair(x.value(), y.value()));
        }
        pen.box(0, 3 * ROW, width, 1, pen.theme().rule());
        pen.text("x ←", 0, 4.5 * ROW, Pen.Align.LEFT, Fonts.BOLD, pen.theme().ink());
        if (landings.isEmpty()) {
            paintRow(pen, 3, width, pen.theme().ink(), "", "r₁ and r₂ are fresh random numbers from 0 to 1", "");
            paintRow(
                    pen,
                    4,
                    width,
                    pen.theme().ink(),
                    "x + v",
                    told.isEmpty()
                            ? "Choose a particle to see its numbers."
                            : "This particle was placed, and has not flown yet.",
                    "");
            return;
        }
        Note.Landed x = landings.get(0);
        Note.Landed y = landings.get(1);
        Point from = route().get(0);
        Point to = function.pointOf(x.x(), y.x());
        paintRow(
                pen,
                3,
                width,
                pen.theme().ink(),
                "the new v",
                x.wanted() == x.velocity() && y.wanted() == y.velocity()
                        ? "their sum"
                        : pair(x.wanted(), y.wanted()) + ", cut to the speed limit",
                pair(x.velocity(), y.velocity()));
        paintRow(
                pen,
                4,
                width,
                pen.theme().ink(),
                "x + v",
                inWords(from) + " + v" + (x.free() == x.x() && y.free() == y.x() ? "" : ", back off a wall"),
                inWords(to));
    }

    /** "(1.25, −0.4)". */
    public static String inWords(Point point) {
        return "(" + Decimals.brief(point.x()) + ", " + Decimals.brief(point.y()) + ")";
    }

    /** Short arrows are repeated larger, in a corner of the square. */
    void paintArrows(Pen pen, Function<Point, Point2D> pixelOf, double side) {
        List<Note.Landed> landings = told.map(all -> all.all(Note.Landed.class)).orElse(List.of());
        if (landings.isEmpty()) return;
        List<Point2D> route = route().stream().map(pixelOf).toList();
        Point2D arrival = pixelOf.apply(
                function.pointOf(landings.get(0).x(), landings.get(1).x()));
        PullArrows.paint(pen, route, arrival);
        if (side > 240) PullArrows.paintMagnified(pen, route, arrival, side, side);
    }

    /** Where it was, and where each pull in turn takes it. */
    private List<Point> route() {
        List<Note.Term> terms = told.orElseThrow().all(Note.Term.class);
        List<Point> route = new ArrayList<>(List.of(
                function.pointOf(terms.get(0).x(), terms.get(FORMULAS.size()).x())));
        for (int pull = 0; pull < FORMULAS.size(); pull++)
            route.add(new Point(
                    route.get(pull).x() + side() * terms.get(pull).value(),
                    route.get(pull).y()
                            + side() * terms.get(FORMULAS.size() + pull).value()));
        return route;
    }

    private double side() {
        return function.to() - function.from();
    }

    private String pair(double acrossKey, double upKey) {
        return inWords(new Point(side() * acrossKey, side() * upKey));
    }

    private static void paintRow(
            Pen pen, int row, double width, Color colour, String formula, String numbers, String result) {
        double y = (row + 0.5) * ROW;
        pen.text(formula, 28, y, Pen.Align.LEFT, Fonts.BOLD, colour);
        pen.text(
                numbers,
                126,
                y,
                Pen.Align.LEFT,
                result.isEmpty() ? Fonts.NORMAL : Fonts.SMALL,
                result.isEmpty() ? pen.theme().faintInk() : pen.theme().ink());
        pen.text(result, width, y, Pen.Align.RIGHT, Fonts.BOLD, colour);
    }
}
