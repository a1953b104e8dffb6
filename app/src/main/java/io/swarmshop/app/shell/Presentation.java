package io.swarmshop.app.shell;

import io.swarmshop.app.controls.Nodes;
import io.swarmshop.app.session.Preferences;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;

/** Whether the window is on a projector, and which panes and sliders it then keeps. The choice is remembered. */
public final class Presentation {
    private static final String KEY = "presented";
    private static final Set<String> AT_FIRST = Set.of(
            "swarm",
            "pareto",
            "memory",
            "explain",
            "convergence",
            "gantt",
            "inertia",
            "social",
            "mutation",
            "evaporation");

    private final BooleanProperty on = new SimpleBooleanProperty();
    private final ObjectProperty<Set<String>> kept;

    public Presentation(Preferences preferences) {
        kept = new SimpleObjectProperty<>(preferences
                .text(KEY)
                .map(ids -> Set.copyOf(List.of(ids.split(" ", -1))))
                .orElse(AT_FIRST));
        kept.addListener((property, before, ids) -> preferences.set(KEY, String.join(" ", new TreeSet<>(ids))));
    }

    public BooleanProperty onProperty() {
        return on;
    }

    /** The ids of panes and parameters. */
    public ObservableValue<Set<String>> keptProperty() {
        return kept;
    }

    public boolean shows(String id) {
        return !on.get() || kept.get().contains(id);
    }

    public void keep(String id, boolean wanted) {
        Set<String> ids = new HashSet<>(kept.get());
        if (wanted) ids.add(id);
        else ids.remove(id);
        kept.set(Set.copyOf(ids));
    }

    /** Lets the node vanish during a presentation. */
    public <T extends Node> T hiding(T node) {
        return Nodes.shownWhen(on.map(now -> !now), node);
    }
}
