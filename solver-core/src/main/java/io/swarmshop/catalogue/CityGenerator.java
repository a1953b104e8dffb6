package io.swarmshop.catalogue;

import io.swarmshop.common.Dice;
import io.swarmshop.model.Generator;
import io.swarmshop.model.Instance;
import io.swarmshop.model.Names;
import io.swarmshop.model.Point;
import io.swarmshop.model.Problem;
import io.swarmshop.parameter.Parameter;
import io.swarmshop.parameter.Settings;
import io.swarmshop.problem.setups.internal.Cities;
import io.swarmshop.problem.setups.internal.Distance;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Cities on a square map, spread evenly or in clusters. */
final class CityGenerator implements Generator {
    private static final double SIDE = 1000;
    private static final Parameter CITIES = Parameter.whole("cities", "Cities", 3, 1000, 30)
            .withSymbol("n")
            .withHelp("More cities make a longer tour, and far more tours to choose from.");
    private static final Parameter CLUSTERS = Parameter.whole("clusters", "Clusters", 0, 20, 0)
            .withHelp("With none the cities are spread evenly. Otherwise they gather round so many centres.");

    @Override
    public Problem problem() {
        return Problem.SETUP_COORDINATION;
    }

    @Override
    public List<Parameter> parameters() {
        return List.of(CITIES, CLUSTERS);
    }

    @Override
    public Instance generate(Settings settings, long seed) {
        Dice dice = new Dice(seed);
        Supplier<Point> anywhere = () -> new Point(dice.uniform(0, SIDE), dice.uniform(0, SIDE));
        List<Point> centres =
                Stream.generate(anywhere).limit(settings.whole(CLUSTERS)).toList();
        int count = settings.whole(CITIES);
        List<Point> places = Stream.generate(anywhere)
                .limit(count)
                .map(place -> centres.isEmpty() ? place : dice.pick(centres).towards(place, dice.uniform(0.05, 0.3)))
                .map(place -> new Point(Math.rint(place.x()), Math.rint(place.y())))
                .toList();
        return new Cities("cities-" + count + "-seed" + seed, Names.numbered("C", count), places, Distance.EUC_2D)
                .instance();
    }
}
