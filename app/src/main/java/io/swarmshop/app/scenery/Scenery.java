package io.swarmshop.app.scenery;

import io.swarmshop.app.draw.Picture;
import io.swarmshop.app.session.Frame;
import io.swarmshop.app.session.Notices;
import io.swarmshop.app.shell.Display;
import io.swarmshop.model.Instance;
import io.swarmshop.model.Schedule;
import java.util.List;
import java.util.Optional;

/** A place in which a search can be watched as it is: hills, or a map. */
public interface Scenery {
    static Optional<Scenery> of(Instance instance) {
        return ProblemView.of(instance).scenery().apply(instance);
    }

    String title();

    /** One solution alone. */
    Picture showing(Schedule schedule);

    /** The population on its way to the last of the frames, which it reaches when {@code progress} is 1. */
    Picture moving(List<Frame> frames, double progress);

    /** For the pane, where it can be handled. */
    Hands hands(Display display, Notices notices, Film film);
}
