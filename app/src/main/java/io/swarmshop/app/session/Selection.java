package io.swarmshop.app.session;

import io.swarmshop.app.document.KeptResult;
import io.swarmshop.app.document.OnChart;
import io.swarmshop.app.draw.Picture;
import io.swarmshop.model.Instance;
import io.swarmshop.model.Operation;
import io.swarmshop.run.Plan;
import io.swarmshop.search.Member;
import io.swarmshop.search.Solution;
import java.util.List;
import java.util.Optional;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.IntegerProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleIntegerProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;

/** What the user has singled out, shared by all the views. */
public final class Selection {
    /** {@code sequenced} has the operations of the machines that have an order, if the rule goes machine by machine. */
    public record Sketch(Picture picture, String place, Optional<List<Operation>> sequenced) {}

    public static final int NONE = -1;

    private final IntegerProperty member = new SimpleIntegerProperty(NONE);
    private final IntegerProperty job = new SimpleIntegerProperty(NONE);
    private final IntegerProperty step = new SimpleIntegerProperty(NONE);
    private final IntegerProperty looks = new SimpleIntegerProperty();
    private final BooleanProperty critical = new SimpleBooleanProperty();
    private final ObjectProperty<Optional<Sketch>> sketch = new SimpleObjectProperty<>(Optional.empty());
    private final BooleanProperty graph = new SimpleBooleanProperty();
    private final BooleanProperty landscape = new SimpleBooleanProperty();
    private final ObjectProperty<List<Integer>> keys = new SimpleObjectProperty<>(List.of(0, 1));
    private final ObjectProperty<Optional<Solution>> point = new SimpleObjectProperty<>(Optional.empty());

    /** A field, because a binding that only has subscribers is collected as garbage. */
    private final ObservableValue<Boolean> showsBest = member.isEqualTo(NONE).and(point.isEqualTo(Optional.empty()));

    public Selection(Session session) {
        session.planProperty().map(Plan::method).subscribe(any -> member.set(NONE));
        session.planProperty().map(Plan::instance).subscribe(any -> {
            member.set(NONE);
            job.set(NONE);
            keys.set(List.of(0, 1));
        });
        // A point's order means something only to the run that found it.
        session.frameProperty()
                .map(frame -> frame.map(shown -> shown.legend().run()))
                .subscribe(any -> point.set(Optional.empty()));
        session.walkthrough().looksProperty().subscribe((before, now) -> lookedCloser());
        // The chart shows one thing at a time.
        showsBest.subscribe((before, best) -> {
            if (!best) session.show(OnChart.Own.RUN);
        });
        session.heldProperty().subscribe((before, now) -> {
            if (now.isPresent()) showBest();
            Instance open = session.plan().instance();
            if (!before.map(KeptResult::instance)
                    .orElse(open)
                    .equals(now.map(KeptResult::instance).orElse(open))) job.set(NONE);
        });
        member.subscribe(now -> {
            if (now.intValue() != NONE) point.set(Optional.empty());
        });
        point.subscribe(now -> {
            if (now.isPresent()) member.set(NONE);
        });
    }

    /** The index of the member whose schedule is shown in place of the best. */
    public IntegerProperty memberProperty() {
        return member;
    }

    /** The point of a Pareto front whose schedule is shown in place of the best. */
    public ObjectProperty<Optional<Solution>> pointProperty() {
        return point;
    }

    /** The job that is highlighted. */
    public IntegerProperty jobProperty() {
        return job;
    }

    /** Which of the highlighted job's operations is selected. */
    public IntegerProperty stepProperty() {
        return step;
    }

    /** Whether the critical path stands out. */
    public BooleanProperty criticalProperty() {
        return critical;
    }

    /** A rule's schedule as far as the open step of its working has built it; empty at the last. */
    public ObjectProperty<Optional<Sketch>> sketchProperty() {
        return sketch;
    }

    /** Whether a swarm on keys is shown over its landscape, in place of the map. */
    public BooleanProperty landscapeProperty() {
        return landscape;
    }

    /** Whether a job shop's schedule is also shown as its disjunctive graph. */
    public BooleanProperty graphProperty() {
        return graph;
    }

    /** The two keys that span the landscape. */
    public ObjectProperty<List<Integer>> keysProperty() {
        return keys;
    }

    public ObservableValue<Boolean> showsBest() {
        return showsBest;
    }

    public void showBest() {
        member.set(NONE);
        point.set(Optional.empty());
    }

    public void onShownChange(Runnable reaction) {
        member.subscribe(any -> reaction.run());
        point.subscribe(any -> reaction.run());
    }

    /** The solution whose schedule is to be shown. */
    public Solution shownIn(Frame frame) {
        return point.get()
                .or(() -> memberOf(frame).map(Member::current))
                .orElse(frame.snapshot().best());
    }

    public Optional<Member> memberOf(Frame frame) {
        List<Member> members = frame.snapshot().members();
        return member.get() >= 0 && member.get() < members.size()
                ? Optional.of(members.get(member.get()))
                : Optional.empty();
    }

    /** The user has looked closer without singling anything out: at the critical path, or at a page of Explain. */
    public void lookedCloser() {
        looks.set(looks.get() + 1);
    }

    /** Changes with every closer look. */
    public ObservableValue<Number> looks() {
        return looks;
    }
}
