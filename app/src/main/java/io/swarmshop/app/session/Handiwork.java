package io.swarmshop.app.session;

import io.swarmshop.edit.History;
import io.swarmshop.edit.internal.Pin;
import io.swarmshop.model.Instance;
import io.swarmshop.model.Schedule;
import io.swarmshop.run.Plan;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;

/** The user's own schedule, pins and edits of the instance, with one undo history for all. No solver ever writes to it. */
public final class Handiwork {
    /** A schedule belongs to the instance beside it. */
    public record State(Instance instance, Optional<Schedule> schedule, List<Pin> pins) {}

    private final Session session;
    private final ObjectProperty<History<State>> history;
    private final ObservableValue<Optional<Schedule>> schedule;
    private final BooleanProperty shown = new SimpleBooleanProperty();

    public Handiwork(Session session, Selection selection) {
        this.session = session;
        history = new SimpleObjectProperty<>(
                History.of(new State(session.plan().instance(), Optional.empty(), List.of())));
        schedule = history.map(states -> states.now().schedule());
        session.planProperty().map(Plan::instance).subscribe(any -> restore(Optional.empty(), List.of()));
        selection.showsBest().subscribe(best -> {
            if (!best) shown.set(false);
        });
        shown.subscribe(mine -> {
            if (mine) selection.showBest();
        });
    }

    public ObservableValue<Optional<Schedule>> scheduleProperty() {
        return schedule;
    }

    public Optional<Schedule> schedule() {
        return history.get().now().schedule();
    }

    /** Whether the Gantt chart shows it, in place of the solver's. */
    public BooleanProperty shownProperty() {
        return shown;
    }

    public ObservableValue<History<State>> historyProperty() {
        return history;
    }

    public void set(Schedule edited) {
        move(history.get().then(onOpenInstance(Optional.of(edited))));
    }

    /** Opens an edited instance, with my schedule and the pins as they are there. */
    public void edit(Instance edited, Optional<Schedule> carriedOver, List<Pin> pins) {
        move(history.get().then(new State(edited, carriedOver, pins)));
    }

    public List<Pin> pins() {
        return history.get().now().pins();
    }

    /** Takes the place of any pin with the same name. */
    public void pin(Pin pin) {
        keep(Stream.concat(others(pin.name()), Stream.of(pin)));
    }

    public void unpin(String name) {
        keep(others(name));
    }

    private Stream<Pin> others(String name) {
        return pins().stream().filter(pin -> !pin.name().equals(name));
    }

    private void keep(Stream<Pin> pins) {
        history.set(history.get().then(new State(session.plan().instance(), schedule(), pins.toList())));
    }

    /** It can be undone, like any edit. */
    public void discard() {
        move(history.get().then(onOpenInstance(Optional.empty())));
    }

    public void undo() {
        move(history.get().undo());
    }

    public void redo() {
        move(history.get().redo());
    }

    /** Starts afresh, with nothing to undo. */
    public void restore(Optional<Schedule> saved, List<Pin> pins) {
        move(History.of(new State(session.plan().instance(), saved, pins)));
    }

    private State onOpenInstance(Optional<Schedule> mine) {
        return new State(session.plan().instance(), mine, pins());
    }

    private void move(History<State> next) {
        // Opening empties the history, so no view sees a schedule beside the wrong instance.
        if (!next.now().instance().equals(session.plan().instance()))
            session.open(next.now().instance());
        history.set(next);
        shown.set(next.now().schedule().isPresent());
    }
}
