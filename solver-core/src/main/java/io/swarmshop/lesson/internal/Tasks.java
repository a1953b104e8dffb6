package io.swarmshop.lesson.internal;

import io.swarmshop.common.InputException;
import io.swarmshop.io.Workspace;
import io.swarmshop.model.Schedule;
import io.swarmshop.parameter.Settings;
import io.swarmshop.run.Change;
import io.swarmshop.run.Plan;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** What a page's task makes of its setup. */
public final class Tasks {
    private Tasks() {}

    /** Settings made at step 0 hold from the start; later ones are slider changes. */
    public static Workspace solved(Workspace setup, Settings wanted, Optional<Schedule> mine) {
        Plan plan = setup.plan();
        List<Change> changes = wanted.parameters().stream()
                .filter(parameter -> wanted.number(parameter) != setup.sliders().number(parameter))
                .map(parameter -> new Change(setup.step(), parameter, wanted.number(parameter)))
                .toList();
        if (setup.step() == 0) return new Workspace(plan.withSettings(wanted), 0, wanted, mine);
        if (changes.stream().anyMatch(change -> !change.parameter().live()))
            throw new InputException("one of these cannot change in the middle of a run");
        List<Change> all = Stream.concat(plan.steering().changes().stream(), changes.stream())
                .toList();
        return new Workspace(plan.withSteering(plan.steering().withChanges(all)), setup.step(), wanted, mine);
    }

    /** Where the sliders stand when a run has come to a step. */
    public static Settings slidersAt(long step, Plan plan) {
        Settings sliders = plan.settings();
        for (Change change : plan.steering().changes()) {
            if (change.step() < step) sliders = change.onto(sliders);
        }
        return sliders;
    }
}
