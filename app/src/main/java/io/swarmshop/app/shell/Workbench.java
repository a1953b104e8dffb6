package io.swarmshop.app.shell;

import io.swarmshop.app.document.Document;
import io.swarmshop.app.document.Edit;
import io.swarmshop.app.document.Origin;
import io.swarmshop.app.document.Store;
import io.swarmshop.app.session.Background;
import io.swarmshop.app.session.Notices;
import io.swarmshop.app.session.Preferences;
import io.swarmshop.app.session.Selection;
import io.swarmshop.app.session.Session;
import io.swarmshop.app.theme.Look;
import io.swarmshop.catalogue.Catalogue;
import io.swarmshop.run.Plan;
import java.nio.file.Path;
import java.util.function.Consumer;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;

/** What every feature of the window works with. */
public record Workbench(
        Session session,
        Selection selection,
        Notices notices,
        Preferences preferences,
        FilePicker files,
        Look look,
        Sheets sheets,
        Opening opening,
        Saving saving,
        Recovery recovery,
        Presentation presentation,
        AlgorithmLoader algorithms,
        ObjectProperty<Mode.Name> mode) {
    public static Workbench of(Preferences preferences, FilePicker files) {
        Look look = new Look(preferences.isDark());
        look.darkProperty().addListener((property, was, dark) -> preferences.setDark(dark));
        Notices notices = new Notices();
        Document first =
                Document.of(Catalogue.find(Catalogue.OPENING).orElseThrow().load());
        Session session = new Session(new Store(first, Origin.play(first)), notices);
        Selection selection = new Selection(session);
        Sheets sheets = new Sheets();
        Saving saving = new Saving(session.store(), notices, files, sheets, preferences);
        Opening opening = new Opening(session, saving, notices, sheets);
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
                sheets,
                opening,
                saving,
                new Recovery(session, opening, preferences.folder()),
                new Presentation(preferences),
                new AlgorithmLoader(session, notices, preferences, sheets),
                mode);
    }

    public Consent consent() {
        return new Consent(sheets, notices);
    }

    /** Asks where to save, writes there in the background, and says how it went. */
    public void save(String title, String suggestedName, Consumer<Path> write) {
        save(title, suggestedName, write, () -> {});
    }

    /** The last step runs on the JavaFX thread, and only if the file was written. */
    public void save(String title, String suggestedName, Consumer<Path> write, Runnable afterwards) {
        files.toSave(title, suggestedName).ifPresent(file -> {
            notices.inform("Saving " + file + "…");
            Background.run(
                    () -> {
                        write.accept(file);
                        return file;
                    },
                    saved -> {
                        notices.inform("Saved " + saved);
                        afterwards.run();
                    },
                    notices::problem);
        });
    }

    /** Replays a run from elsewhere up to a step, and shows it in Explore. */
    public void explore(Plan plan, long step) {
        mode.set(Mode.Name.EXPLORE);
        if (plan.instance().equals(session.plan().instance())) session.apply(Edit.replay(plan, step));
        else opening.open(() -> session.documentFor(plan.instance()).replaying(plan, step), Origin::play);
    }
}
