package io.swarmshop.lesson;

import io.swarmshop.io.Workspace;
import java.util.List;

/** A guided tour: pages that each set up a run, ask for one thing, and say what to notice. */
public record Lesson(String id, String title, String summary, List<Page> pages) {
    /**
     * One screen of a lesson.
     *
     * @param setup what the page opens on
     * @param solved the same once the reader has done as asked
     * @param runs whether the task includes running to the end
     * @param explains whether the Explain pane is open
     * @param fill the id of the pane that fills the window, or empty
     * @param expected what the notice promises, for tests to check
     */
    public record Page(
            String say,
            String task,
            String notice,
            Workspace setup,
            Workspace solved,
            boolean runs,
            boolean explains,
            String fill,
            List<Claim> expected) {}

    /** What a lesson can make a claim about. The first three are read at the end of the run. */
    public enum Measure {
        BEST,
        DIVERSITY,
        FRONT,
        MINE
    }

    /** What a page promises of a measure: a range for its own seed, or a direction in which the task moves it for most seeds. */
    public sealed interface Claim {
        record Within(Measure measure, double low, double high) implements Claim {}

        record Moves(Measure measure, boolean up) implements Claim {}
    }
}
