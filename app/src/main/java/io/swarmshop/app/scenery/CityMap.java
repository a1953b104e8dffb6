package io.swarmshop.app.scenery;

import io.swarmshop.app.draw.Picture;
import io.swarmshop.app.session.Frame;
import io.swarmshop.app.session.Notices;
import io.swarmshop.app.shell.Display;
import io.swarmshop.model.Instance;
import io.swarmshop.model.Schedule;
import java.util.List;
import java.util.Optional;

/** Cities at their places. */
record CityMap(Instance instance) implements Scenery {
    @Override
    public String title() {
        return "Map";
    }

    @Override
    public Picture showing(Schedule schedule) {
        return new MapPicture(
                Atlas.of(instance), Optional.of(schedule), Optional.empty(), List.of(), 1, Optional.empty());
    }

    @Override
    public Picture moving(List<Frame> frames, double progress) {
        Frame last = frames.get(frames.size() - 1);
        return new MapPicture(
                Atlas.of(instance),
                Optional.of(last.bestSchedule()),
                Optional.ofNullable(last.snapshot().pheromone()),
                List.of(),
                1,
                Optional.empty());
    }

    @Override
    public Hands hands(Display display, Notices notices, Film film) {
        return new MapHands(instance, display, film);
    }
}
