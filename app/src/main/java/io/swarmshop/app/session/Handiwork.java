package io.swarmshop.app.session;

import io.swarmshop.edit.History;
import io.swarmshop.model.Schedule;
import io.swarmshop.run.Plan;
import java.util.Optional;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;

/** The user's own schedule, with its undo history. No solver ever writes to it. */
public final class Handiwork {
    private final ObjectProperty<History<Optional<Schedule>>> history =
            new SimpleObjectProperty<>(History.of(Optional.empty()));
    private final ObservableValue<Optional<Schedule>> schedule = history.map(History::now);
    private final BooleanProperty shown = new SimpleBooleanProperty();

    public Handiwork(Session session, Selection selection) {
        session.planProperty().map(Plan::instance).subscribe(any -> restore(Optional.empty()));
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
        return history.get().now();
    }

    /** Whether the Gantt chart shows it, in place of the solver's. */
    public BooleanProperty shownProperty() {
        return shown;
    }

    public ObservableValue<History<Optional<Schedule>>> historyProperty() {
        return history;
    }

    public void set(Schedule edited) {
        move(history.get().then(Optional.of(edited)));
    }

    /** It can be undone, like any edit. */
    public void discard() {
        move(history.get().then(Optional.empty()));
    }

    public void undo() {
        move(history.get().undo());
    }

    public void redo() {
        move(history.get().redo());
    }

    /** Starts afresh, with nothing to undo. */
    public void restore(Optional<Schedule> saved) {
        move(History.of(saved));
    }

    private void move(History<Optional<Schedule>> next) {
        history.set(next);
        shown.set(next.now().isPresent());
    }
}
