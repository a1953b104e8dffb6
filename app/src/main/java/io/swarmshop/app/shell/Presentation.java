package io.swarmshop.app.shell;

import io.swarmshop.app.controls.Nodes;
import io.swarmshop.app.session.Preferences;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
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
    public static final int MOST_PANES = 2;

    private static final String KEY = "presented";
    public static final Set<String> AT_FIRST = Set.of(
            "swarm", "landscape", "pareto", "explain", "convergence", "inertia", "social", "mutation", "evaporation");

    /** What a lesson's page asks for, in place of the lecturer's own choice. */
    public record Asked(List<String> panes, Set<String> sliders) {}

    private final ObjectProperty<Optional<Asked>> asked = new SimpleObjectProperty<>(Optional.empty());

    private final BooleanProperty inspecting = new SimpleBooleanProperty();
    private final ObjectProperty<List<String>> shown = new SimpleObjectProperty<>(List.of());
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

    /** Whether the Gantt chart and its tables have the whole window. */
    public BooleanProperty inspectingProperty() {
        return inspecting;
    }

    /** The ids of the panes that are on screen. */
    public ObjectProperty<List<String>> shownProperty() {
        return shown;
    }

    /** The ids of panes and parameters. */
    public ObservableValue<Set<String>> keptProperty() {
        return kept;
    }

    public ObjectProperty<Optional<Asked>> askedProperty() {
        return asked;
    }

    /** How many times the usual size a table's type may grow to fill its pane. */
    public double largestTable() {
        return on.get() ? 1.9 : 1.2;
    }

    public boolean showsSlider(String id) {
        return on.get() && asked.get().map(Asked::sliders).orElse(kept.get()).contains(id);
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
