package io.swarmshop.app.experiment;

import io.swarmshop.app.document.Edit;
import io.swarmshop.app.document.ExperimentDraft;
import io.swarmshop.app.session.Session;
import io.swarmshop.experiment.Experiment;
import io.swarmshop.experiment.Source;
import io.swarmshop.run.Contender;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;

/** The document's experiment as the form sees it. Until the user touches it, it is a suggestion that follows what is open. */
final class DraftModel {
    private final Session session;
    private final ObjectProperty<ExperimentDraft> draft = new SimpleObjectProperty<>();
    private boolean isShown;

    DraftModel(Session session) {
        this.session = session;
        session.watch(now -> List.of(now.draft(), now.plan())).subscribe(() -> {
            if (isShown) draft.set(get());
        });
    }

    /** A suggestion is made only for a form that is on screen. */
    void setShown(boolean shown) {
        isShown = shown;
        if (shown) draft.set(get());
    }

    <T> ObservableValue<T> part(Function<ExperimentDraft, T> part) {
        return draft.map(part);
    }

    ExperimentDraft get() {
        return session.document()
                .draft()
                .orElseGet(() -> ExperimentDraft.suggested(session.plan(), session.suitingMethods()));
    }

    void edit(String name, UnaryOperator<ExperimentDraft> change) {
        drag(name, "", change);
    }

    /** For a slider, whose moves in a row are undone as one. */
    void drag(String name, String slider, UnaryOperator<ExperimentDraft> change) {
        ExperimentDraft before = get();
        ExperimentDraft after = change.apply(before);
        if (!after.equals(before)) session.apply(Edit.draft(name, slider, after));
    }

    void add(List<Source> sources) {
        edit("add instances", now -> now.adding(sources));
    }

    void setContenders(List<Contender> contenders) {
        edit("change the experiment's algorithms", now -> now.withContenders(contenders));
    }

    void load(Experiment experiment) {
        edit("open experiment", any -> ExperimentDraft.of(experiment));
    }

    /** An experiment that has been run stays, whatever is chosen in Explore next. */
    void adopt() {
        ExperimentDraft now = get();
        session.store().note(document -> document.withDraft(Optional.of(now)));
    }
}
