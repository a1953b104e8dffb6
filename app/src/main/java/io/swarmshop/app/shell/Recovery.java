package io.swarmshop.app.shell;

import io.swarmshop.app.document.Origin;
import io.swarmshop.app.document.Store;
import io.swarmshop.app.document.Unsaved;
import io.swarmshop.app.document.Work;
import io.swarmshop.app.session.Background;
import io.swarmshop.app.session.Session;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import javafx.beans.value.ObservableValue;

/** Keeps a copy of unsaved work on disk, and offers it back after a crash. */
public final class Recovery {
    private final Session session;
    private final Opening opening;
    private final RecoveryFile own;
    private final RecoveryFile scratch;
    private Optional<Unsaved.Typing> typing = Optional.empty();

    public Recovery(Session session, Opening opening, Path folder) {
        this.session = session;
        this.opening = opening;
        own = new RecoveryFile(folder, "");
        scratch = new RecoveryFile(folder, "-lesson");
        Store store = session.store();
        ObservableValue<Boolean> playing = session.playback().playingProperty();
        // A run's every frame is too much to write. Its pauses and its end are enough.
        session.watch(now -> List.of(
                        now.plan(),
                        now.mine(),
                        now.results(),
                        now.pins(),
                        now.race(),
                        now.draft(),
                        store.work().unsaved(),
                        store.work().origin().file(),
                        store.work()))
                .subscribe(this::review);
        playing.subscribe(this::review);
    }

    /** What the editor holds beyond the document; empty when it holds nothing new, or has closed. */
    public void setTyping(Optional<Unsaved.Typing> now) {
        typing = now;
        review();
    }

    /** Offers back what an earlier start left unsaved. {@code editor} opens the table that was being typed. */
    public void offer(Consumer<Unsaved.Typing> editor, Runnable ifNone) {
        Background.run(
                own::orphans,
                all -> {
                    if (all.isEmpty()) ifNone.run();
                    else offer(all, editor);
                },
                opening.notices()::problem);
    }

    /** The window is closing in good order. */
    public void close() {
        own.close();
        scratch.close();
    }

    private void offer(List<RecoveryFile.Orphan> all, Consumer<Unsaved.Typing> editor) {
        RecoveryFile.Orphan orphan = all.get(0);
        Unsaved work = orphan.work();
        String name = work.typing().filter(Unsaved.Typing::isNew).isPresent()
                ? "a new table"
                : work.file()
                        .map(file -> String.valueOf(file.path().getFileName()))
                        .orElse(work.document().instance().name());
        new Question(
                        opening.dialogs(),
                        "Restore your unsaved work?",
                        "SwarmShop ended while your work on " + name + " was unsaved."
                                + (all.size() > 1
                                        ? " More is waiting after this, under File > Recover unsaved work."
                                        : ""),
                        "Later")
                .dropping("Delete it", () -> own.delete(orphan))
                .confirming(
                        "Restore",
                        () -> opening.beforeDropping(() -> {
                            session.open(work.document(), Origin.unsaved(work.file()));
                            work.typing().ifPresent(editor);
                            own.delete(orphan);
                        }));
    }

    private void review() {
        Store store = session.store();
        keep(store.own(), own);
        store.scratch().ifPresentOrElse(page -> keep(page, scratch), scratch::clear);
    }

    private void keep(Work work, RecoveryFile copy) {
        Optional<Unsaved.Typing> table =
                typing.filter(any -> work.equals(session.store().work()));
        if (work.unsaved().isPresent() || table.isPresent())
            copy.keep(new Unsaved(work.document(), work.origin().file(), table));
        else copy.clear();
    }
}
