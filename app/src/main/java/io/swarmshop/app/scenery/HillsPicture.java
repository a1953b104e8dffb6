package io.swarmshop.app.scenery;

import io.swarmshop.app.draw.Pen;
import io.swarmshop.app.draw.Picture;
import io.swarmshop.app.draw.PullArrows;
import io.swarmshop.app.draw.Scripts;
import io.swarmshop.app.session.Frame;
import io.swarmshop.app.theme.Colours;
import io.swarmshop.app.theme.Fonts;
import io.swarmshop.explain.Note;
import io.swarmshop.model.Point;
import io.swarmshop.model.internal.BitStrings;
import io.swarmshop.problem.function.TypedFunction;
import io.swarmshop.search.Method;
import io.swarmshop.search.Solution;
import java.awt.Color;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;

/** A population over a function's ground, with a particle's arrows, and with their numbers if {@code hasEquation}. */
record HillsPicture(Ground ground, Cast cast, Optional<VelocityTable> pulls, boolean hasEquation) implements Picture {
    /**
     * Who is on the ground.
     *
     * @param marked a kept result, which takes the star
     * @param carried where the chosen member is being dragged
     */
    record Cast(List<Frame> frames, double progress, int chosen, Optional<Point> marked, Optional<Point> carried) {}

    private static final double LEFT = 26;
    private static final double TOP = 22;
    private static final double BOTTOM = 20;

    static Point pointOf(Frame frame, Solution solution) {
        BitStrings strings = new BitStrings(solution.order().length / BitStrings.KEYS);
        return ((TypedFunction) frame.plan().instance())
                .pointOf(strings.key(solution.order(), 0), strings.key(solution.order(), 1));
    }

    Rectangle2D square(double width, double height) {
        boolean beside = hasRoomBeside(width, height);
        double wide = width - LEFT - 12 - (beside ? VelocityTable.WIDTH : 0);
        double side = Math.floor(Math.max(
                20, Math.min(wide, height - TOP - BOTTOM - (hasEquation && !beside ? VelocityTable.HEIGHT : 0))));
        return new Rectangle2D.Double(Math.floor(LEFT + Math.max(0, wide - side) / 2), TOP, side, side);
    }

    Point2D pixelOf(Point point, Rectangle2D square) {
        Ground.Patch patch = ground.patch;
        return new Point2D.Double(
                square.getX() + (point.x() - patch.corner().x()) / patch.side() * square.getWidth(),
                square.getMaxY() - (point.y() - patch.corner().y()) / patch.side() * square.getHeight());
    }

    @Override
    public void paint(Pen pen, double width, double height) {
        Rectangle2D square = square(width, height);
        pen.image(ground.image(pen.theme()), square);
        if (!cast.frames().isEmpty()) paintPopulation(pen, square);
        cast.marked()
                .or(() -> cast.frames().stream()
                        .reduce((earlier, later) -> later)
                        .flatMap(frame -> frame.bestSchedule().point()))
                .ifPresent(best -> {
                    Point2D at = pixelOf(best, square);
                    pen.fill(Pen.star(at.getX(), at.getY(), 9), new Color(0xffd23f));
                    pen.outline(Pen.star(at.getX(), at.getY(), 9), Colours.ON_JOB, 1);
                });
        Rectangle2D atOrigin = new Rectangle2D.Double(0, 0, square.getWidth(), square.getHeight());
        pulls.ifPresent(table -> pen.shifted(
                square.getX(),
                square.getY(),
                () -> table.paintArrows(pen, point -> pixelOf(point, atOrigin), square.getWidth())));
        paintFrame(pen, square, width, height);
        pulls.filter(any -> hasEquation).ifPresent(table -> {
            if (hasRoomBeside(width, height))
                pen.shifted(
                        square.getMaxX() + 20,
                        TOP,
                        () -> table.paint(pen, VelocityTable.WIDTH - 20, VelocityTable.HEIGHT));
            else {
                double shrink = Math.min(1, (width - 24) / VelocityTable.WIDTH);
                pen.shifted(
                        Math.max(12, (width - VelocityTable.WIDTH) / 2),
                        square.getMaxY() + BOTTOM + 4,
                        () -> table.magnified(shrink).paint(pen, shrink * VelocityTable.WIDTH, VelocityTable.HEIGHT));
            }
        });
    }

    private boolean hasRoomBeside(double width, double height) {
        return hasEquation && width - LEFT - VelocityTable.WIDTH > height - TOP - BOTTOM - VelocityTable.HEIGHT;
    }

    private void paintPopulation(Pen pen, Rectangle2D square) {
        List<Frame> frames = cast.frames();
        Frame last = frames.get(frames.size() - 1);
        boolean flies = last.plan().method().family() == Method.Family.PSO;
        for (int index = 0; index < last.dots().size(); index++) {
            int member = index;
            List<Point> path = frames.stream()
                    .filter(frame -> member < frame.dots().size())
                    .map(frame ->
                            pointOf(frame, frame.dots().get(member).member().current()))
                    .collect(Collectors.toCollection(ArrayList::new));
            int end = path.size() - 1;
            if (flies && end > 0) path.set(end, path.get(end - 1).towards(path.get(end), cast.progress()));
            for (int leg = 1; flies && leg <= end; leg++) {
                Point2D from = pixelOf(path.get(leg - 1), square);
                Point2D to = pixelOf(path.get(leg), square);
                if (from.distance(to) > 1.5
                        && (square.contains(from) || square.contains(to))
                        && from.distance(to) < square.getWidth())
                    pen.line(
                            from.getX(),
                            from.getY(),
                            to.getX(),
                            to.getY(),
                            Colours.translucent(pen.theme().ink(), 0.45 * leg * leg / (end * end)),
                            1.2);
            }
            paintMember(
                    pen,
                    square,
                    last,
                    member,
                    member == cast.chosen() ? cast.carried().orElse(path.get(end)) : path.get(end));
        }
    }

    private void paintMember(Pen pen, Rectangle2D square, Frame frame, int member, Point place) {
        Point2D at = pixelOf(place, square);
        double radius = square.getWidth() < 300 ? 3 : 4;
        pen.fill(Pen.circle(at.getX(), at.getY(), radius + 1.2), pen.theme().background());
        pen.fill(Pen.circle(at.getX(), at.getY(), radius), pen.theme().ink());
        if (member != cast.chosen()) return;
        pen.outline(Pen.circle(at.getX(), at.getY(), 9), pen.theme().alarm(), 2);
        Solution own = frame.dots().get(member).member().personalBest();
        if (own == null) return;
        Point2D best = pixelOf(pointOf(frame, own), square);
        Color colour = PullArrows.colour(Note.Pull.COGNITIVE, pen.theme());
        pen.outline(Pen.circle(best.getX(), best.getY(), 4), colour, 2);
        pen.text("p", best.getX() - 8, best.getY() - 8, Pen.Align.RIGHT, Fonts.BOLD, colour);
    }

    /** Covers whatever has left the square, which is cheaper than clipping, and writes the axes. */
    private void paintFrame(Pen pen, Rectangle2D square, double width, double height) {
        Color paper = pen.theme().background();
        pen.box(0, 0, width, square.getY(), paper);
        pen.box(0, square.getMaxY(), width, height - square.getMaxY(), paper);
        pen.box(0, 0, square.getX(), height, paper);
        pen.box(square.getMaxX(), 0, width - square.getMaxX(), height, paper);
        pen.outline(square, pen.theme().rule(), 1);
        Ground.Patch patch = ground.patch;
        Color ink = pen.theme().faintInk();
        long zoom = Math.round((patch.function().to() - patch.function().from()) / patch.side());
        String formula = Pen.shortened(
                "f = "
                        + patch.function()
                                .formula()
                                .replace('*', '·')
                                .replace('-', '−')
                                .replace("pi", "π"),
                Fonts.NORMAL,
                width - square.getX() - (zoom > 1 ? 80 : 8));
        Scripts.write(
                pen,
                formula,
                square.getX(),
                TOP / 2,
                Pen.Align.LEFT,
                Fonts.NORMAL,
                pen.theme().ink());
        if (zoom > 1)
            pen.text(
                    "× " + zoom,
                    Math.max(square.getMaxX(), square.getX() + Scripts.widthOf(formula, Fonts.NORMAL) + 60),
                    TOP / 2,
                    Pen.Align.RIGHT,
                    Fonts.BOLD,
                    pen.theme().accent());
        int decimals = (int) Math.max(1, 2 - Math.floor(Math.log10(patch.side())));
        for (double share : new double[] {0, 0.5, 1}) {
            Point tick = patch.at(share, share);
            pen.text(
                    (share == 0.5 ? "x = " : "") + rounded(tick.x(), decimals),
                    square.getX() + share * square.getWidth(),
                    square.getMaxY() + 10,
                    share == 0 ? Pen.Align.LEFT : share == 1 ? Pen.Align.RIGHT : Pen.Align.CENTRE,
                    Fonts.SMALL,
                    ink);
            pen.upwardText(
                    (share == 0.5 ? "y = " : "") + rounded(tick.y(), decimals),
                    square.getX() - 10,
                    square.getMaxY() - 16 - share * (square.getHeight() - 32),
                    Fonts.SMALL,
                    ink);
        }
    }

    private static String rounded(double number, int decimals) {
        return BigDecimal.valueOf(number)
                .setScale(decimals, RoundingMode.HALF_UP)
                .stripTrailingZeros()
                .toPlainString()
                .replace('-', '−');
    }
}
