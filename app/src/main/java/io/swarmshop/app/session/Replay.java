package io.swarmshop.app.session;

import io.swarmshop.run.Limits;
import io.swarmshop.run.Plan;
import io.swarmshop.run.Search;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Frames of a run at chosen steps, made by running it again. It takes as long as the run would flat out. */
public final class Replay {
    private Replay() {}

    /** At most so many frames from the start to the last step, closer together at first, where most happens. */
    public static List<Frame> upTo(Plan plan, long lastStep, int most) {
        FrameMaker maker = new FrameMaker(plan, Optional.empty());
        List<Frame> frames = new ArrayList<>();
        try (Search search = new Search(plan.withLimits(plan.limits().withTime(Limits.NONE.time())))) {
            for (int index = 0; index < most && !search.isOver() && (index == 0 || search.step() < lastStep); index++) {
                double wanted = (double) lastStep * Math.pow(index / (most - 1.0), 1.7);
                do {
                    search.advance();
                } while (!search.isOver() && (double) search.step() < wanted);
                frames.add(maker.frameOf(search.snapshot()));
            }
        }
        return frames;
    }

    /** The last frame of a run, which must have a limit. */
    public static Frame toTheEnd(Plan plan) {
        return new FrameMaker(plan, Optional.empty()).frameOf(Search.solve(plan));
    }
}
