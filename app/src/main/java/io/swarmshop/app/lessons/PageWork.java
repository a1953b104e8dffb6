package io.swarmshop.app.lessons;

import io.swarmshop.app.session.Background;
import io.swarmshop.app.session.Frame;
import io.swarmshop.app.session.Notices;
import io.swarmshop.app.session.Secrets;
import io.swarmshop.app.session.Session;
import io.swarmshop.app.shell.Presentation;
import io.swarmshop.homework.internal.Mark;
import io.swarmshop.homework.internal.Marking;
import io.swarmshop.lesson.Lesson;
import io.swarmshop.lesson.internal.Figures;
import io.swarmshop.model.Schedule;
import io.swarmshop.parameter.Parameter;
import io.swarmshop.parameter.Settings;
import io.swarmshop.run.internal.RuleOutcome;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;

/** One page as the reader works through it: the prediction, whether the task is done, and what there is to notice then. */
final class PageWork {
    final Lesson.Page page;
    final ObjectProperty<Optional<Lesson.Choice>> predicted = new SimpleObjectProperty<>(Optional.empty());

    /** Empty until the task is done or the reader asks. */
    final StringProperty notice = new SimpleStringProperty("");
    /** Whether the question is on screen. On a projector it waits for the clicker. */
    final BooleanProperty asked = new SimpleBooleanProperty();

    /** Whether the question has had its time. */
    final BooleanProperty settled = new SimpleBooleanProperty();

    /** What the reader's run or schedule still lacks, or empty. */
    final StringProperty hint = new SimpleStringProperty("");

    private final Session session;
    private final Notices notices;
    private Optional<Figures> reached = Optional.empty();
    /** A lecturer reveals the notice with a press of its own, so it is made but not shown. */
    private boolean isHeld;

    private boolean isReleased;
    private boolean hasFailed;
    private String made = "";

    PageWork(Session session, Presentation presentation, Notices notices, Lesson.Page page) {
        this.session = session;
        this.notices = notices;
        this.page = page;
        settled.set(page.question().isEmpty());
        asked.set(page.question().isEmpty() || !presentation.onProperty().get());
    }

    /** A page that asks nothing keeps its secrets throughout, for the sake of a later page's question. */
    Secrets secrets() {
        return page.question().isPresent() && settled.get()
                ? Secrets.NONE
                : new Secrets(page.view().hidden());
    }

    boolean hasTask() {
        return page.runs()
                || !page.solved().equals(page.setup())
                || !page.view().gestures().isEmpty()
                || !page.task().isEmpty()
                || RuleOutcome.isRule(page.setup().plan());
    }

    boolean hasNotice() {
        return !page.notice().isEmpty() || page.question().isPresent();
    }

    boolean isDone() {
        return reached.isPresent();
    }

    boolean isRevealed() {
        return !notice.get().isEmpty();
    }

    boolean isAwaited() {
        return isReleased && !isRevealed() && !hasFailed;
    }

    boolean hasFailed() {
        return hasFailed;
    }

    void holdNotice() {
        isHeld = true;
    }

    /** Shows the notice with the reader's own figures, or else with those of the task done as asked. */
    void release() {
        isReleased = true;
        if (made.isEmpty()) reveal();
        else notice.set(made);
    }

    void withdraw() {
        isReleased = false;
        notice.set("");
    }

    void predict(Lesson.Choice choice) {
        predicted.set(Optional.of(choice));
        settle();
    }

    /** The question has had its time. With nothing to do about it, the answer follows at once. */
    void settle() {
        settled.set(true);
        if (!hasTask()) release();
    }

    /** Tells what doing as asked would give. */
    void reveal() {
        tell(
                () -> Figures.of(page.solved(), page.solved().plan().seed()),
                page.solved().plan().seed(),
                page.runs() && !isHeld ? "Done as asked: " : "");
    }

    /** The reader has picked a member, a job or a point, which is all that a page with nothing to do asks for. */
    void looked() {
        if (settled.get() && made.isEmpty() && !page.runs() && page.solved().equals(page.setup())) reveal();
    }

    /** Looks whether the task is done. Doing it again tells the new numbers. */
    void review() {
        Frame frame = session.frame()
                .filter(shown -> shown.plan()
                                .instance()
                                .equals(page.setup().plan().instance())
                        && shown.plan().objectives().equals(page.setup().plan().objectives()))
                .orElse(null);
        hint.set(frame == null ? "" : hintAfter(frame));
        if (frame == null || (!settled.get() && RuleOutcome.isRule(frame.plan()))) return;
        if (page.solved().equals(page.setup())
                && !page.runs()
                && frame.snapshot().step() > page.setup().step()) looked();
        if (!(page.runs() ? hasRun(frame) : hasOrdered(frame))) return;
        Figures own =
                Figures.of(frame.plan(), frame.snapshot(), session.document().mine());
        if (reached.equals(Optional.of(own))) return;
        reached = Optional.of(own);
        tell(() -> own, frame.plan().seed(), "");
    }

    private boolean hasRun(Frame frame) {
        return hasEnded(frame) && leftOut(frame).isEmpty();
    }

    private boolean hasEnded(Frame frame) {
        return frame.snapshot().isFinal()
                && frame.plan().method().equals(page.setup().plan().method())
                && frame.plan().method().equals(session.plan().method());
    }

    /** A slider need only have gone the right way. */
    private List<Parameter> leftOut(Frame frame) {
        Settings now = session.plan().settings();
        Settings before = page.setup().sliders();
        Predicate<Parameter> moved = each -> (now.number(each) - before.number(each))
                                * (page.solved().sliders().number(each) - before.number(each))
                        > 0
                && (frame.plan().settings().number(each) != before.number(each)
                        || !frame.snapshot().changes().isEmpty());
        return page.sliders().stream().filter(moved.negate()).toList();
    }

    private String hintAfter(Frame frame) {
        if (!page.runs())
            return markOfMine(frame)
                    .filter(mark -> !mark.isFull() && !secrets().hidesAny())
                    .map(Mark::feedback)
                    .orElse("");
        if (!hasEnded(frame) || hasRun(frame)) return "";
        return "That run did not change "
                + leftOut(frame).stream().map(Parameter::label).collect(Collectors.joining(" and "))
                + " as asked. Do that, and press Run again.";
    }

    private boolean hasOrdered(Frame frame) {
        return markOfMine(frame).filter(Mark::isFull).isPresent();
    }

    /** Empty unless the task is to make a schedule, and the reader has made one. */
    private Optional<Mark> markOfMine(Frame frame) {
        Optional<Schedule> mine =
                session.document().mine().filter(own -> !page.setup().mine().equals(Optional.of(own)));
        return page.solved()
                .mine()
                .filter(target -> !page.setup().mine().equals(Optional.of(target)))
                .flatMap(target ->
                        mine.map(own -> Marking.ofSchedule(frame.plan().instance(), frame.objective(), own, target)));
    }

    private void tell(Supplier<Figures> result, long seed, String lead) {
        settled.set(true);
        Optional<Lesson.Choice> choice = predicted.get();
        Background.runAlone(
                () -> {
                    Figures now = result.get();
                    Figures before = page.solved().equals(page.setup()) ? now : Figures.of(page.setup(), seed);
                    return page.question()
                                    .map(question -> choice.map(chosen -> now.verdict(question, chosen, before))
                                                    .orElseGet(() -> now.answer(question, before))
                                            + " ")
                                    .orElse("")
                            + lead
                            + now.fillIn(page.notice(), before);
                },
                text -> {
                    made = text;
                    if (!isHeld || isReleased) notice.set(text);
                },
                failure -> {
                    hasFailed = true;
                    notices.problem(failure);
                });
    }
}
