package io.swarmshop.app.lessons;

import io.swarmshop.app.document.KeptResult;
import io.swarmshop.app.session.Frame;
import io.swarmshop.app.session.Selection;
import io.swarmshop.app.session.Session;
import io.swarmshop.lesson.Lesson;
import io.swarmshop.model.Operation;
import io.swarmshop.model.Schedule;
import io.swarmshop.search.Solution;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Does for a clicker what a page asks the reader to do with the mouse. */
record PageGestures(Session session, Selection selection, RunClicker run) {
    /** Returns what takes it back. */
    Runnable make(Lesson.Gesture gesture) {
        Runnable restore = selectionAsItIs();
        Optional<Frame> frame = session.frame();
        switch (gesture) {
            case STEP -> {
                if (session.playback().hasEnded()) return restore;
                if (run.showsWalk()) run.stepAndExplain();
                else session.playback().stepForward();
                return session.playback()::stepBack;
            }
            case CRITICAL_PATH -> selection.criticalProperty().set(true);
            case FIRST_OPERATION, LAST_OPERATION ->
                session.heldProperty()
                        .getValue()
                        .map(KeptResult::schedule)
                        .or(() -> frame.map(Frame::bestSchedule))
                        .flatMap(schedule ->
                                gesture == Lesson.Gesture.LAST_OPERATION ? lastOf(schedule) : firstToWait(schedule))
                        .ifPresent(operation -> {
                            selection.stepProperty().set(operation.step());
                            selection.jobProperty().set(operation.job());
                        });
            case BEST_MEMBER, WORST_MEMBER ->
                frame.ifPresent(now -> {
                    Comparator<Integer> bestFirst = Comparator.comparing(
                            member -> now.dots().get(member).member().current(), Solution.BEST_FIRST);
                    selection
                            .memberProperty()
                            .set(IntStream.range(0, now.dots().size())
                                    .boxed()
                                    .min(gesture == Lesson.Gesture.BEST_MEMBER ? bestFirst : bestFirst.reversed())
                                    .orElse(Selection.NONE));
                });
            case FIRST_POINT, LAST_POINT ->
                frame.ifPresent(now -> selection
                        .pointProperty()
                        .set(now.snapshot().front().stream()
                                .min(
                                        gesture == Lesson.Gesture.FIRST_POINT
                                                ? Solution.BEST_FIRST
                                                : Solution.BEST_FIRST.reversed())));
        }
        return restore;
    }

    private Runnable selectionAsItIs() {
        List<Runnable> restorers = Stream.<javafx.beans.property.Property<?>>of(
                        selection.criticalProperty(),
                        selection.stepProperty(),
                        selection.jobProperty(),
                        selection.memberProperty(),
                        selection.pointProperty())
                .map(PageGestures::restorerOf)
                .toList();
        return () -> restorers.forEach(Runnable::run);
    }

    private static <T> Runnable restorerOf(javafx.beans.property.Property<T> property) {
        T value = property.getValue();
        return () -> property.setValue(value);
    }

    private static Optional<Operation> lastOf(Schedule schedule) {
        return schedule.operations().stream().max(Comparator.comparingLong(Operation::end));
    }

    /** One that starts at 0 has no reason to tell. */
    private static Optional<Operation> firstToWait(Schedule schedule) {
        return schedule.operations().stream()
                .filter(each -> each.start() > 0)
                .min(Comparator.comparingLong(Operation::start).thenComparingInt(each -> -each.step()));
    }
}
