package io.swarmshop.app.explain;

import io.swarmshop.app.draw.TablePicture;
import io.swarmshop.explain.internal.Working;
import io.swarmshop.table.Page;
import java.util.List;

/** A rule's working, a step on each page. */
record WorkingChapter(List<Working.Step> steps, boolean isComplete) implements Chapter {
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
                step.text() + (isComplete || number + 1 < steps.size() ? "" : " The later steps are too many to keep."),
                new TablePicture(step.headings(), step.rows(), step.marked()));
    }
}
