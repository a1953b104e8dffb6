package io.swarmshop.app.scenery;

import io.swarmshop.app.draw.Decimals;
import io.swarmshop.app.draw.Pen;
import io.swarmshop.app.draw.Picture;
import io.swarmshop.app.draw.ShortNames;
import io.swarmshop.app.theme.Colours;
import io.swarmshop.app.theme.Fonts;
import io.swarmshop.explain.Note;
import io.swarmshop.model.Point;
import io.swarmshop.model.Schedule;
import io.swarmshop.search.Pheromone;
import io.swarmshop.search.Solution;
import java.awt.Color;
import java.awt.Shape;
import java.awt.geom.RoundRectangle2D;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Cities with their trails, a tour and the ants.
 *
 * @param ants the tours that are being walked, each as far as {@code progress} says
 */
record MapPicture(
        Atlas atlas,
        Optional<Schedule> tour,
        Optional<Pheromone> pheromone,
        List<Solution> ants,
        double progress,
        Optional<Followed> followed)
        implements Picture {
    /** The chosen member, who has reached so many cities and may stand before a choice. */
    record Followed(Solution member, int reached, Optional<Note.Chose> choice) {}

    private static final int MOST_NAMED = 60;
    private static final double LEAST_LABELLED_CHANCE = 0.005;

    @Override
    public void paint(Pen pen, double width, double height) {
        List<Point> cities = atlas.pixels(new Point(width, height));
        double size = Math.max(2, Math.min(5, Math.sqrt(width * height / cities.size()) / 16));
        pheromone.ifPresent(trails -> paintTrails(pen, cities, trails, size));
        tour.map(Schedule::jobsByStart)
                .ifPresent(order -> paintWay(
                        pen,
                        cities,
                        order,
                        order.size() + 1,
                        Colours.translucent(pen.theme().accent(), followed.isPresent() ? 0.3 : 1),
                        pheromone.isPresent() ? 1.5 : 2.2));
        followed.ifPresent(one -> paintWay(
                pen,
                cities,
                Arrays.stream(one.member().order()).boxed().toList(),
                one.reached(),
                pen.theme().ink(),
                2));
        boolean named = cities.size() <= MOST_NAMED && size > 3;
        ShortNames labels = named ? ShortNames.ofJobs(atlas.names()) : ShortNames.ofJobs(List.of());
        for (int city = 0; city < cities.size(); city++) {
            Point at = cities.get(city);
            pen.fill(Pen.circle(at.x(), at.y(), size), pen.theme().ink());
            if (named)
                pen.text(
                        labels.fitted(atlas.names().get(city), Fonts.SMALL, cities.size() > 30 ? 30 : 90),
                        at.x(),
                        at.y() - size - 8,
                        Pen.Align.CENTRE,
                        Fonts.SMALL,
                        pen.theme().ink());
        }
        for (Solution ant : ants) {
            int[] order = ant.order();
            int leg = Math.min(order.length - 1, (int) (progress * order.length));
            paintAnt(
                    pen,
                    cities.get(order[leg]),
                    cities.get(order[(leg + 1) % order.length]),
                    progress * order.length - leg,
                    pen.theme().alarm());
        }
        followed.ifPresent(one -> one.choice()
                .ifPresent(choice ->
                        paintChoice(pen, cities, cities.get(one.member().order()[one.reached() - 1]), choice)));
    }

    /** A trail that serves both ways is drawn once, at the greater of its strengths. */
    private static void paintTrails(Pen pen, List<Point> cities, Pheromone trails, double size) {
        Map<List<Integer>, Double> edges = new LinkedHashMap<>();
        for (Pheromone.Link link : trails.links())
            edges.merge(
                    List.of(Math.min(link.from(), link.to()), Math.max(link.from(), link.to())),
                    link.strength(),
                    Math::max);
        edges.forEach((ends, strength) -> {
            Point from = cities.get(ends.get(0));
            Point to = cities.get(ends.get(1));
            pen.line(
                    from.x(),
                    from.y(),
                    to.x(),
                    to.y(),
                    Colours.translucent(new Color(0xf08c1c), 0.1 + 0.6 * Math.sqrt(strength)),
                    0.6 + 2.2 * size * strength);
        });
    }

    /** Through so many cities of the order; one more than it has leads back to the first. Single lines are drawn faster than one long path. */
    private static void paintWay(
            Pen pen, List<Point> cities, List<Integer> order, int stops, Color colour, double thickness) {
        for (int stop = 1; stop < stops; stop++) {
            Point from = cities.get(order.get(stop - 1));
            Point to = cities.get(order.get(stop % order.size()));
            pen.line(from.x(), from.y(), to.x(), to.y(), colour, thickness);
        }
    }

    private static void paintChoice(Pen pen, List<Point> cities, Point at, Note.Chose choice) {
        List<Note.Option> likely = choice.options().stream()
                .filter(option -> option.gene() == choice.gene()
                        || option.appeal() / choice.totalAppeal() >= LEAST_LABELLED_CHANCE)
                .toList();
        for (Note.Option option : likely) {
            Point to = cities.get(option.gene());
            pen.line(
                    at.x(),
                    at.y(),
                    to.x(),
                    to.y(),
                    pen.theme().violet(),
                    1 + 5 * option.appeal() / choice.totalAppeal());
        }
        for (Note.Option option : likely) {
            Point to = cities.get(option.gene());
            String chance = Decimals.percent(option.appeal() / choice.totalAppeal());
            double wide = Pen.widthOf(chance, Fonts.BOLD) + 8;
            boolean isTaken = option.gene() == choice.gene();
            Shape tag = new RoundRectangle2D.Double(to.x() - wide / 2, to.y() + 7, wide, 16, 8, 8);
            pen.fill(tag, isTaken ? pen.theme().violet() : pen.theme().background());
            pen.outline(tag, pen.theme().violet(), 1);
            pen.text(
                    chance,
                    to.x(),
                    to.y() + 15,
                    Pen.Align.CENTRE,
                    Fonts.BOLD,
                    isTaken ? pen.theme().background() : pen.theme().violet());
        }
        pen.magnified(
                1.5,
                () -> paintAnt(
                        pen,
                        new Point(0, 0).towards(at, 1 / 1.5),
                        new Point(0, 0).towards(cities.get(choice.gene()), 1 / 1.5),
                        0,
                        pen.theme().alarm()));
    }

    /** Abdomen, thorax and head, facing its way. */
    private static void paintAnt(Pen pen, Point from, Point to, double share, Color colour) {
        double pixel = 1 / Math.max(1, from.distanceTo(to));
        double[] radii = {3.2, 2, 2.4};
        for (int part = 0; part < radii.length; part++) {
            Point at = from.towards(to, share + 4.2 * (part - 1) * pixel);
            pen.fill(Pen.circle(at.x(), at.y(), radii[part]), colour);
        }
    }
}
