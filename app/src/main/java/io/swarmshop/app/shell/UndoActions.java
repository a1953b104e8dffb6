package io.swarmshop.app.shell;

import io.swarmshop.app.controls.Action;
import io.swarmshop.app.document.Document;
import io.swarmshop.app.document.Store;
import io.swarmshop.app.session.Notices;
import io.swarmshop.app.session.Session;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import org.kordamp.ikonli.feather.Feather;

/** Undo and redo, each named after the edit that it concerns. */
public record UndoActions(Session session, Notices notices, ObjectProperty<Mode.Name> mode) {
    public Action undo() {
        return action("undo", "Undo", "Undone: ", Store::undoName, Store::undo, Feather.CORNER_UP_LEFT)
                .withShortcut("Shortcut+Z");
    }

    public Action redo() {
        return action("redo", "Redo", "Redone: ", Store::redoName, Store::redo, Feather.CORNER_UP_RIGHT)
                .withShortcut("Shortcut+Shift+Z");
    }

    private Action action(
            String id,
            String verb,
            String done,
            Function<Store, Optional<String>> edit,
            Consumer<Store> move,
            Feather icon) {
        Store store = session.store();
        ObservableValue<Optional<String>> name = session.watch(any -> edit.apply(store));
        return new Action(id, verb, () -> edit.apply(store).ifPresent(what -> {
                    Document before = store.document();
                    move.accept(store);
                    // A moved bar speaks for itself. Any other change may be out of sight.
                    boolean seen = mode.get() == Mode.Name.EXPLORE
                            && before.instance().equals(store.document().instance())
                            && !before.mine().equals(store.document().mine());
                    if (!seen) notices.inform(done + what + ".");
                }))
                .showing(
                        name.map(now -> now.map(what -> verb + " " + what).orElse(verb)),
                        new SimpleObjectProperty<>(icon))
                .disabledWhen(name.map(Optional::isEmpty));
    }
}
