package io.swarmshop.app.shell;

import io.swarmshop.app.document.Document;
import io.swarmshop.app.document.DocumentFile;
import io.swarmshop.app.document.Origin;
import io.swarmshop.app.document.Store;
import io.swarmshop.app.document.Work;
import io.swarmshop.app.session.Notices;
import io.swarmshop.app.session.Session;
import io.swarmshop.edit.internal.Carryover;
import io.swarmshop.io.Workspace;
import io.swarmshop.model.Instance;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;

/** The ways by which one document takes the place of another. Each asks first if work would be lost. */
public record Opening(Session session, Saving saving, Notices notices, Dialogs dialogs) {
    /** Goes ahead at once if nothing would be lost, and otherwise once the user has saved it or let it go. */
    public void beforeDropping(Runnable goAhead) {
        Store store = session.store();
        if (store.scratch().isEmpty()) ask(store.own().unsaved(), goAhead);
        else if (store.own().unsaved().isEmpty()) ask(store.work().unsaved(), goAhead);
        // The question about the user's own work needs that on screen.
        else leaveLesson(() -> ask(store.own().unsaved(), goAhead));
    }

    /** For a catalogue's or a generated instance. */
    public void openToPlay(Instance instance) {
        open(() -> session.documentFor(instance), Origin::play);
    }

    /** For an instance that was read from a file of the user's. */
    public void openFromFile(Instance instance) {
        open(() -> session.documentFor(instance), Origin::instanceFile);
    }

    /** For an instance that was typed in or pasted. */
    public void openNew(Instance instance) {
        open(() -> session.documentFor(instance), any -> Origin.unsaved(Optional.empty()));
    }

    public void open(DocumentFile.Opened workspace) {
        open(workspace::document, saved -> Origin.workspace(workspace.file(), saved));
    }

    public void open(Supplier<Document> document, Function<Document, Origin> origin) {
        beforeDropping(() -> {
            notices.dismiss();
            Document opened = document.get();
            session.open(opened, origin.apply(opened));
        });
    }

    /** An edit of the open instance. It can be undone, but asks before my schedule changes in more than its times. */
    public void openEdited(Instance edited) {
        Document now = session.document();
        Runnable apply = () -> {
            notices.dismiss();
            session.edit(edited);
        };
        Optional<Carryover> carried = now.mine().map(mine -> Carryover.of(now.instance(), mine, edited));
        boolean keepsSome = carried.flatMap(Carryover::schedule).isPresent();
        carried.flatMap(Carryover::loss)
                .ifPresentOrElse(
                        loss -> new Question(
                                        dialogs,
                                        keepsSome ? "Change your schedule too?" : "Drop your schedule?",
                                        "Your schedule does not fit the edited instance: " + loss + ". "
                                                + (keepsSome ? "The rest of it is kept, and " : "")
                                                + "Undo brings back both as they are now.",
                                        "Keep editing")
                                .confirming(keepsSome ? "Change it" : "Drop it", apply),
                        apply);
    }

    /** Shows a lesson's page on a scratch document. Pins come along, so only an edited instance needs a question. */
    public void openPage(Workspace page, Runnable then) {
        Store store = session.store();
        ask(store.scratch().filter(Work::isInstanceUnsaved).flatMap(Work::unsaved), () -> {
            notices.dismiss();
            store.openScratch(Document.of(page));
            then.run();
        });
    }

    /** Gives the user's own document back. */
    public void leaveLesson(Runnable then) {
        ask(session.store().scratch().flatMap(Work::unsaved), () -> {
            session.store().closeScratch();
            then.run();
        });
    }

    private void ask(Optional<String> unsaved, Runnable goAhead) {
        unsaved.ifPresentOrElse(
                what -> new Question(
                                dialogs,
                                "Save your work first?",
                                "Without saving, " + what + " will be lost.",
                                "Cancel")
                        .dropping("Don't save", goAhead)
                        .confirming("Save", () -> saving.save(goAhead)),
                goAhead);
    }
}
