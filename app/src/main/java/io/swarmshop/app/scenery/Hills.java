package io.swarmshop.app.scenery;

import io.swarmshop.app.draw.Picture;
import io.swarmshop.app.session.Frame;
import io.swarmshop.app.session.Notices;
import io.swarmshop.app.session.Selection;
import io.swarmshop.app.shell.Display;
import io.swarmshop.model.Schedule;
import io.swarmshop.problem.function.TypedFunction;
import java.util.List;
import java.util.Optional;

/** A function, seen from above. */
record Hills(TypedFunction function) implements Scenery {
    @Override
    public String title() {
        return "Hills";
    }

    @Override
    public Picture showing(Schedule schedule) {
        return still(new HillsPicture.Cast(List.of(), 1, Selection.NONE, schedule.point(), Optional.empty()));
    }

    @Override
    public Picture moving(List<Frame> frames, double progress) {
        return still(new HillsPicture.Cast(frames, progress, Selection.NONE, Optional.empty(), Optional.empty()));
    }

    @Override
    public Hands hands(Display display, Notices notices, Film film) {
        return new HillsHands(function, display, notices, film);
    }

    private Picture still(HillsPicture.Cast cast) {
        return new HillsPicture(Ground.of(Ground.Patch.whole(function)), cast, Optional.empty(), false);
    }
}
