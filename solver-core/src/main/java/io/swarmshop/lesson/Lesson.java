package io.swarmshop.lesson;

import io.swarmshop.io.Workspace;
import io.swarmshop.parameter.Parameter;
import java.util.List;
import java.util.Optional;
import java.util.Set;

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
     * @param question asked before the task
     * @param view how the panes are arranged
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
            List<Claim> expected,
            Optional<Question> question,
            View view) {
        public Page(
                String say,
                String task,
                String notice,
                Workspace setup,
                Workspace solved,
                boolean runs,
                boolean explains,
                String fill,
                List<Claim> expected) {
            this(say, task, notice, setup, solved, runs, explains, fill, expected, Optional.empty(), View.USUAL);
        }

        /** The parameters that the task changes. */
        public List<Parameter> sliders() {
            return solved.sliders().parameters().stream()
                    .filter(each ->
                            solved.sliders().number(each) != setup.sliders().number(each))
                    .toList();
        }
    }

    /**
     * What a page shows.
     *
     * @param member the one to explain, from 0; with -1, one that has something to show
     * @param part the part of Explain that is open, or empty
     * @param keys the two that span the landscape, from 0, or none for the map
     * @param presented the ids of the panes that the page talks about, or none for the usual ones
     * @param hidden what stays out of sight until the page's question is answered
     * @param gestures what a clicker does for the task, one at each press
     */
    public record View(
            int member,
            String part,
            List<Integer> keys,
            List<String> presented,
            Set<Hidden> hidden,
            List<Gesture> gestures) {
        public static final View USUAL = new View(-1, "", List.of(), List.of());

        public View(int member, String part, List<Integer> keys, List<String> presented) {
            this(member, part, keys, presented, Set.of(), List.of());
        }
    }

    /** What could give an answer away. */
    public enum Hidden {
        VALUES,
        BOUNDS,
        /** The solver's schedule, and with it its value. */
        SOLVER,
        /** The word, and the theorems. */
        OPTIMAL
    }

    /** Something to do on a page that changes no setting. */
    public enum Gesture {
        STEP,
        CRITICAL_PATH,
        FIRST_OPERATION,
        LAST_OPERATION,
        BEST_MEMBER,
        WORST_MEMBER,
        FIRST_POINT,
        LAST_POINT
    }

    /** A prediction to be made. With a measure, the reader's own result decides which choice held. */
    public record Question(String text, Optional<Measure> measure, List<Choice> choices) {}

    /**
     * It holds if the measure lies in its range and has moved one of its ways.
     *
     * @param ways of -1, 0 and 1 for down, not at all and up; empty for a choice that never holds
     */
    public record Choice(String text, double low, double high, Set<Integer> ways) {
        public boolean holds(double value, double before) {
            return value >= low && value <= high && ways.contains((int) Math.signum(value - before));
        }
    }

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
