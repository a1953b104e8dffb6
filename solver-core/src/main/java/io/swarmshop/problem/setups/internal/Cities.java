package io.swarmshop.problem.setups.internal;

import io.swarmshop.common.InputException;
import io.swarmshop.model.Instance;
import io.swarmshop.model.Names;
import io.swarmshop.model.Point;
import io.swarmshop.model.Setups;
import io.swarmshop.model.SizeLimits;
import io.swarmshop.problem.setups.SetupCoordination;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Named places and the rule for their distances. As an instance they are a cyclic setup coordination with one stage. */
public record Cities(String name, List<String> names, List<Point> places, Distance distance) {
    public static final double FURTHEST = 1e9;
    private static final double LEAST_WHOLE_EXTENT = 20;

    public Cities {
        names = Names.requireDistinct("city", names);
        places = List.copyOf(places);
        SizeLimits.require(names.size(), 1);
        SizeLimits.requireSetups((long) names.size() * names.size());
        for (int city = 0; city < places.size(); city++) {
            if (!(Math.abs(places.get(city).x()) <= FURTHEST
                    && Math.abs(places.get(city).y()) <= FURTHEST))
                throw new InputException("the place of \"" + names.get(city) + "\" must lie between -10^9 and 10^9");
        }
    }

    /** With straight distances, which are whole numbers unless the map is small. */
    public static Cities plain(String name, List<String> names, List<Point> places) {
        double extent = places.stream()
                .mapToDouble(place -> place.distanceTo(places.get(0)))
                .max()
                .orElse(0);
        return new Cities(name, names, places, extent < LEAST_WHOLE_EXTENT ? Distance.FINE : Distance.EUC_2D);
    }

    /** Empty unless the instance's setups follow from its places by a rule. */
    public static Optional<Cities> of(Instance instance) {
        List<Point> places = instance.places();
        if (places.isEmpty()
                || !(instance instanceof SetupCoordination plant)
                || !plant.levelNames(0).equals(plant.jobNames())) return Optional.empty();
        Cities likely = plain(plant.name(), plant.jobNames(), places);
        return Stream.concat(Stream.of(likely.distance), Stream.of(Distance.values()))
                .filter(rule -> IntStream.range(1, places.size())
                        .allMatch(city -> rule.between(places.get(0), places.get(city)) == plant.setup(0, 0, city)))
                .map(rule -> new Cities(likely.name, likely.names, places, rule))
                .filter(cities -> cities.instance().equals(plant))
                .findFirst();
    }

    public SetupCoordination instance() {
        long[][] matrix = new long[places.size()][places.size()];
        for (int from = 0; from < matrix.length; from++) {
            for (int to = 0; to < from; to++) {
                matrix[from][to] = distance.between(places.get(from), places.get(to));
                matrix[to][from] = matrix[from][to];
            }
        }
        return new SetupCoordination(
                name,
                List.of(new SetupCoordination.Stage("Travel", names, new Setups(matrix, new long[0]))),
                IntStream.range(0, names.size())
                        .mapToObj(city -> new SetupCoordination.Batch(names.get(city), List.of(city)))
                        .toList(),
                true,
                places);
    }

    public Cities moving(int city, Point to) {
        List<Point> moved = new ArrayList<>(places);
        moved.set(city, to);
        return new Cities(name, names, moved, distance);
    }

    /** The new city is numbered as the last one is, or else takes the first free letter. */
    public Cities adding(Point place) {
        String last = names.get(names.size() - 1);
        Stream<String> letters =
                last.matches("[A-Z]") ? IntStream.rangeClosed('A', 'Z').mapToObj(Character::toString) : Stream.empty();
        String prefix = last.matches(".*\\d") ? last.replaceFirst("\\d+$", "") : "City ";
        String added = Stream.concat(
                        letters,
                        IntStream.rangeClosed(names.size() + 1, 2 * names.size() + 1)
                                .mapToObj(number -> prefix + number))
                .filter(each -> !names.contains(each))
                .findFirst()
                .orElseThrow();
        return new Cities(
                name,
                Stream.concat(names.stream(), Stream.of(added)).toList(),
                Stream.concat(places.stream(), Stream.of(place)).toList(),
                distance);
    }

    public Cities without(int city) {
        List<Integer> others = IntStream.range(0, names.size())
                .filter(each -> each != city)
                .boxed()
                .toList();
        return new Cities(
                name,
                others.stream().map(names::get).toList(),
                others.stream().map(places::get).toList(),
                distance);
    }
}
