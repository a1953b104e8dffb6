package io.swarmshop.app.explain;

import io.swarmshop.app.draw.TablePicture;
import io.swarmshop.app.gantt.GanttChart;
import io.swarmshop.app.session.Frame;
import io.swarmshop.app.session.Selection;
import io.swarmshop.explain.internal.Working;
import io.swarmshop.table.Page;
import java.util.List;
import java.util.Optional;

/** A rule's working, a step on each page. */
record WorkingChapter(Working working, List<Working.Step> steps) implements Chapter {
    WorkingChapter(Working working) {
        this(working, working.steps());
    }

    /** The schedule as far as a step has built it. The last step has the whole, which needs no sketch. */
    Optional<Selection.Sketch> sketch(Frame frame, int number) {
        if (number + 1 >= steps.size()) return Optional.empty();
        return Optional.of(new Selection.Sketch(
                GanttChart.sketch(frame.plan().instance(), frame.bestSchedule(), working.sketchAfter(number)),
                "after step " + (number + 1) + " of " + steps.size(),
                working.sketchAfter(number).sequenced()));
    }

    @Override
    public String title() {
        return "Working";
    }

    @Override
    public String pageNoun() {
        return "step";
    }

    @Override
    public int pages() {
        return steps.size();
    }

    @Override
    public Page page(int number) {
        Working.Step step = steps.get(number);
        return new Page(
                "none",
                step.text()
                        + (working.isComplete() || number + 1 < steps.size()
                                ? ""
                                : " The later steps are too many to keep."),
                new TablePicture(step.headings(), step.rows(), step.marked()));
    }
}
