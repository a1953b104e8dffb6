package io.swarmshop.app.lessons;

import io.swarmshop.app.session.Selection;
import io.swarmshop.app.session.Session;
import io.swarmshop.app.shell.Display;
import io.swarmshop.io.Workspace;
import io.swarmshop.lesson.Lesson;
import io.swarmshop.run.internal.RuleOutcome;
import java.util.ArrayDeque;
import java.util.Deque;
import javafx.beans.property.BooleanProperty;

/**
 * Takes a clicker through one page: ask, show the task, carry it out, play the run, walk through Explain, reveal the
 * notice, turn the page. Whatever was done by hand meanwhile is skipped, and Page Up takes back the last press.
 */
final class Lecture implements Clicker {
    /** What the lesson's bar does for a page. */
    interface Pages {
        void turn(int pages);

        /** Opens the page's setup, or that with its task's settings and order. */
        void load(Workspace state);
    }

    private final Selection selection;
    private final Session session;
    private final PageWork exercise;
    private final Lesson.Page page;
    private final Pages pages;
    private final RunClicker run;
    /** What takes back each press, the last on top. */
    private final Deque<Runnable> done = new ArrayDeque<>();

    private int gestures;
    private boolean hasTaskBeenSet;
    private boolean hasConcluded;

    Lecture(Display display, PageWork exercise, Pages pages) {
        this.selection = display.selection();
        this.exercise = exercise;
        this.pages = pages;
        session = display.session();
        page = exercise.page;
        run = new RunClicker(display.session(), display.presentation());
    }

    @Override
    public void next() {
        exercise.holdNotice();
        if (!exercise.asked.get()) switchOn(exercise.asked);
        else if (!exercise.settled.get()) settle();
        else if (needsTask()) setTask();
        else if (page.runs()
                && !RuleOutcome.isRule(session.plan())
                && !session.playback().hasEnded()) play();
        else if (run.showsWalk() && !session.walkthrough().isReady())
            session.walkthrough().whenReady(this::next);
        else if (gestures < page.view().gestures().size() && !(gestures > 0 && walksOn())) gesture();
        else if (gestures >= page.view().gestures().size() && !walksOn()) conclude();
    }

    @Override
    public void back() {
        if (done.isEmpty()) pages.turn(-1);
        else done.pop().run();
    }

    /** A page with nothing to do answers its question at once. */
    private void settle() {
        switchOn(exercise.settled);
        if (!exercise.hasTask()) {
            Runnable unsettle = done.pop();
            exercise.release();
            done.push(() -> {
                exercise.withdraw();
                unsettle.run();
            });
        }
    }

    private void switchOn(BooleanProperty flag) {
        flag.set(true);
        done.push(() -> flag.set(false));
    }

    private boolean needsTask() {
        boolean isAsSolved = session.plan().settings().equals(page.solved().sliders())
                && session.document().mine().equals(page.solved().mine());
        return !hasTaskBeenSet && !page.solved().equals(page.setup()) && !isAsSolved && !exercise.isDone();
    }

    private void setTask() {
        hasTaskBeenSet = true;
        pages.load(page.solved());
        done.push(() -> {
            hasTaskBeenSet = false;
            pages.load(page.setup());
        });
    }

    private void play() {
        if (!run.isPlaying())
            done.push(() -> {
                // Its curve would give the answer away.
                session.history().forget();
                pages.load(hasTaskBeenSet ? page.solved() : page.setup());
            });
        run.playOrHurry();
    }

    /** Goes one step on in Explain, if it can. */
    private boolean walksOn() {
        if (hasConcluded || !run.showsWalk() || !session.walkthrough().forward()) return false;
        done.push(session.walkthrough()::back);
        return true;
    }

    private void gesture() {
        Runnable takeBack = new PageGestures(session, selection, run)
                .make(page.view().gestures().get(gestures++));
        done.push(() -> {
            gestures--;
            takeBack.run();
        });
    }

    private void conclude() {
        // The page must not turn before a notice that is still being worked out has been seen.
        if (exercise.isAwaited()) return;
        if (!exercise.hasNotice() || exercise.isRevealed() || exercise.hasFailed()) {
            pages.turn(1);
            return;
        }
        // The notice speaks of the part that the page opened on.
        String walkedTo = session.walkthrough().title();
        if (run.showsWalk() && !RuleOutcome.isRule(session.plan()))
            session.walkthrough().open(page.view().part());
        hasConcluded = true;
        exercise.release();
        done.push(() -> {
            hasConcluded = false;
            session.walkthrough().open(walkedTo);
            exercise.withdraw();
        });
    }
}
