package io.swarmshop.app.shell;

import io.swarmshop.app.controls.Nodes;
import io.swarmshop.app.session.Preferences;
import java.util.Collection;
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
    private static final Set<String> AT_FIRST = Set.of(
            "swarm", "landscape", "pareto", "explain", "convergence", "inertia", "social", "mutation", "evaporation");

    /** Of more panes than fit, the earlier ones here stay. */
    private static final List<String> BY_IMPORTANCE =
            List.of("explain", "landscape", "pareto", "swarm", "convergence", "memory", "gantt");

    /** What a lesson's page asks for, in place of the lecturer's own choice. */
    public record Asked(List<String> panes, Set<String> sliders) {}

    private final ObjectProperty<Optional<Asked>> asked = new SimpleObjectProperty<>(Optional.empty());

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

    public ObjectProperty<Optional<Asked>> askedProperty() {
        return asked;
    }

    public boolean showsSlider(String id) {
        return on.get() && asked.get().map(Asked::sliders).orElse(kept.get()).contains(id);
    }

    /** The one or two of these panes that a presentation shows. Explain always has its place. */
    public List<String> panesAmong(List<String> offered) {
        Collection<String> wanted = asked.get()
                .<Collection<String>>map(page -> page.panes().isEmpty() ? AT_FIRST : page.panes())
                .orElse(kept.get());
        List<String> chosen = BY_IMPORTANCE.stream()
                .filter(id -> offered.contains(id) && (wanted.contains(id) || id.equals("explain")))
                .limit(MOST_PANES)
                .toList();
        return chosen.isEmpty()
                ? offered.subList(0, 1)
                : offered.stream().filter(chosen::contains).toList();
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
