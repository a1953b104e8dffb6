package io.swarmshop.app.window;

import io.swarmshop.app.document.Document;
import io.swarmshop.app.document.Origin;
import io.swarmshop.app.document.Store;
import io.swarmshop.app.session.Notices;
import io.swarmshop.app.session.Preferences;
import io.swarmshop.app.session.Selection;
import io.swarmshop.app.session.Session;
import io.swarmshop.app.shell.AlgorithmLoader;
import io.swarmshop.app.shell.Conversation;
import io.swarmshop.app.shell.Dialogs;
import io.swarmshop.app.shell.Display;
import io.swarmshop.app.shell.Explorer;
import io.swarmshop.app.shell.FilePicker;
import io.swarmshop.app.shell.Mode;
import io.swarmshop.app.shell.Opening;
import io.swarmshop.app.shell.Presentation;
import io.swarmshop.app.shell.Recovery;
import io.swarmshop.app.shell.Saving;
import io.swarmshop.app.theme.Look;
import io.swarmshop.catalogue.Catalogue;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;

/** Makes the window's services. Only the window and its menus see them all, and hand each feature those that it needs. */
record Workbench(
        Session session,
        Selection selection,
        Notices notices,
        Preferences preferences,
        FilePicker files,
        Look look,
        Dialogs dialogs,
        Opening opening,
        Saving saving,
        Recovery recovery,
        Presentation presentation,
        AlgorithmLoader algorithms,
        ObjectProperty<Mode.Name> mode) {
    static Workbench of(Preferences preferences, FilePicker files) {
        Look look = new Look(preferences.isDark());
        look.darkProperty().addListener((property, was, dark) -> preferences.setDark(dark));
        Notices notices = new Notices();
        Document first =
                Document.of(Catalogue.find(Catalogue.OPENING).orElseThrow().load());
        Session session = new Session(new Store(first, Origin.play(first)), notices);
        Selection selection = new Selection(session);
        Dialogs dialogs = new Dialogs();
        Saving saving = new Saving(session.store(), notices, files, dialogs, preferences);
        Opening opening = new Opening(session, saving, notices, dialogs);
        ObjectProperty<Mode.Name> mode = new SimpleObjectProperty<>(Mode.Name.EXPLORE);
        // Only Explore has saved results to show without the code.
        mode.subscribe((before, now) -> {
            if (now != Mode.Name.EXPLORE)
                session.dormantCode().askIfDormant(session.plan().method());
        });
        return new Workbench(
                session,
                selection,
                notices,
                preferences,
                files,
                look,
                dialogs,
                opening,
                saving,
                new Recovery(session, opening, preferences.folder()),
                new Presentation(preferences),
                new AlgorithmLoader(session, notices, preferences, dialogs),
                mode);
    }

    Display display() {
        return new Display(session, selection, look, presentation);
    }

    Conversation conversation() {
        return new Conversation(notices, dialogs, files, preferences);
    }

    Explorer explorer() {
        return new Explorer(session, opening, mode);
    }
}
