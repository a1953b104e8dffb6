package io.swarmshop.app.authoring;

import io.swarmshop.app.controls.Words;
import io.swarmshop.app.document.Document;
import io.swarmshop.app.session.Selection;
import io.swarmshop.app.session.Session;
import io.swarmshop.app.shell.Display;
import io.swarmshop.app.shell.Panes;
import io.swarmshop.io.Workspace;
import io.swarmshop.lesson.Lesson;
import io.swarmshop.lesson.internal.Tasks;
import io.swarmshop.model.Schedule;
import io.swarmshop.parameter.Settings;
import io.swarmshop.run.Plan;
import io.swarmshop.run.internal.RuleOutcome;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Makes and changes the pages of a lesson that is being written. */
final class Pages {
    private Pages() {}

    /** The window as it stands, with no words yet. A run that has not begun will be played. */
    static Lesson.Page of(Display display) {
        Session session = display.session();
        Selection selection = display.selection();
        Document document = session.document();
        Plan begun = document.workspace().plan();
        boolean isRule = RuleOutcome.isRule(begun);
        boolean replays = begun.method().isRepeatable() && !isRule;
        long step = replays ? document.run().step() : 0;
        // A solver's run cannot be repeated, so the page keeps the schedule that it found.
        Optional<Schedule> mine = session.heldProperty()
                .getValue()
                .or(() -> document.runResult().filter(any -> !begun.method().isRepeatable()))
                .flatMap(held -> held.scheduleOn(begun.instance()));
        Plan plan = step == 0
                ? document.plan()
                : begun.withSteering(begun.steering()
                        .withChanges(begun.steering().changes().stream()
                                .filter(change -> change.step() < step)
                                .toList()));
        Workspace setup = new Workspace(plan, step, Tasks.slidersAt(step, plan), mine);
        List<String> panes = display.presentation().shownProperty().get();
        boolean explains = panes.contains(Panes.EXPLAIN) && !isRule;
        Lesson.View view = new Lesson.View(
                selection.memberProperty().get(),
                explains ? session.walkthrough().title() : "",
                panes.contains(Panes.LANDSCAPE) ? selection.keysProperty().get() : List.of(),
                panes,
                Set.of(),
                selection.criticalProperty().get()
                        ? List.of(Lesson.Gesture.CRITICAL_PATH)
                        : explains && step == 0 ? List.of(Lesson.Gesture.STEP) : List.of());
        boolean runs = step == 0
                && !isRule
                && !explains
                && mine.isEmpty()
                && !session.playback().hasEnded()
                && !panes.equals(Panes.INSPECTING);
        return new Lesson.Page("", "", "", setup, setup, runs, explains, "", List.of(), Optional.empty(), view);
    }

    /** The view of one page under the words of another. */
    static Lesson.Page withWordsOf(Lesson.Page words, Lesson.Page view) {
        return showing(
                worded(view, words.say(), words.task(), words.notice(), words.question()),
                view.view().presented(),
                words.view().hidden());
    }

    static Lesson.Page worded(
            Lesson.Page page, String say, String task, String notice, Optional<Lesson.Question> question) {
        return new Lesson.Page(
                say,
                task,
                notice,
                page.setup(),
                page.solved(),
                page.runs(),
                page.explains(),
                page.fill(),
                page.expected(),
                question,
                page.view());
    }

    static Lesson.Page doing(Lesson.Page page, Settings wanted, boolean runs) {
        return new Lesson.Page(
                page.say(),
                page.task(),
                page.notice(),
                page.setup(),
                Tasks.solved(page.setup(), wanted, page.solved().mine()),
                runs,
                page.explains(),
                page.fill(),
                page.expected(),
                page.question(),
                page.view());
    }

    static Lesson.Page showing(Lesson.Page page, List<String> panes, Set<Lesson.Hidden> hidden) {
        Lesson.View view = page.view();
        return new Lesson.Page(
                page.say(),
                page.task(),
                page.notice(),
                page.setup(),
                page.solved(),
                page.runs(),
                page.explains(),
                panes.equals(view.presented()) ? page.fill() : "",
                page.expected(),
                page.question(),
                new Lesson.View(view.member(), view.part(), view.keys(), panes, hidden, view.gestures()));
    }

    /** "bakery, Johnson", or "ta011, PSO at step 40". */
    static String describe(Lesson.Page page) {
        Plan plan = page.setup().plan();
        return plan.instance().name() + ", " + plan.method().shortName()
                + (page.setup().step() > 0
                        ? " at step " + Words.grouped(page.setup().step())
                        : "");
    }
}
