package io.swarmshop.app.gantt;

import io.swarmshop.app.draw.Picture;
import io.swarmshop.app.session.Selection;
import io.swarmshop.common.Ticks;
import io.swarmshop.model.Instance;
import io.swarmshop.model.Operation;
import io.swarmshop.model.Schedule;
import java.util.ArrayList;
import java.util.List;

/** A schedule laid out in rows, ready to be painted at any size. */
public final class GanttChart {
    record Row(String label, List<Bar> bars) {}

    private final Instance instance;
    private final List<Row> rows;
    private final long end;

    public GanttChart(Instance instance, Schedule schedule) {
        this.instance = instance;
        rows = instance.machineNames().stream()
                .map(name -> new Row(name, new ArrayList<>()))
                .toList();
        for (Operation operation : schedule.operations()) {
            rows.get(operation.machine())
                    .bars()
                    .add(new Bar(Bar.Kind.WORK, operation.start(), operation.end(), operation));
        }
        end = schedule.end();
    }

    /** The whole chart, with nothing singled out. */
    public Picture picture() {
        return new GanttPicture(this, Viewport.WHOLE, Selection.NONE);
    }

    List<Row> rows() {
        return rows;
    }

    long end() {
        return end;
    }

    String jobName(int job) {
        return instance.jobNames().get(job);
    }

    String describe(Bar bar) {
        Operation operation = bar.operation();
        return jobName(operation.job()) + " on " + instance.machineNames().get(operation.machine()) + "\n"
                + Ticks.format(bar.from()) + " to " + Ticks.format(bar.to()) + ", length "
                + Ticks.format(bar.to() - bar.from());
    }
}
