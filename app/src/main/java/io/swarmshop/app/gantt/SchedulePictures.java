package io.swarmshop.app.gantt;

import io.swarmshop.app.draw.Figure;
import io.swarmshop.app.draw.Picture;
import io.swarmshop.app.scenery.Scenery;
import io.swarmshop.model.Instance;
import io.swarmshop.model.Schedule;

/** A solution as a picture: in its scenery if it has one, and otherwise as a Gantt chart. */
public final class SchedulePictures {
    private SchedulePictures() {}

    public static Picture pictureOf(Instance instance, Schedule schedule) {
        return Scenery.of(instance)
                .map(scenery -> scenery.showing(schedule))
                .orElseGet(() -> GanttChart.of(instance, schedule).picture());
    }

    public static Figure figureOf(Instance instance, Schedule schedule, String title, String subtitle) {
        return Scenery.of(instance)
                .map(scenery -> new Figure(title, subtitle, scenery.showing(schedule), 640, 600))
                .orElseGet(() -> GanttChart.of(instance, schedule).figure(title, subtitle));
    }
}
