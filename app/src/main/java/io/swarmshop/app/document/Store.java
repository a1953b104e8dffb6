package io.swarmshop.app.document;

import io.swarmshop.model.Instance;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** The owner of the document. Every change goes through here, and its observers are told. It is for one thread. */
public final class Store {
    private static final int MOST_SHELVED = 8;

    private final List<Runnable> observers = new CopyOnWriteArrayList<>();
    /** The results of instances that were closed without asking to save, newest last. Reopening one brings them back. */
    private final Map<Instance, KeptResults> shelved = new LinkedHashMap<>();

    private Work own;
    private @Nullable Work scratch;

    public Store(Document document, Origin origin) {
        own = new Work(document, origin, false);
    }

    public void observe(Runnable observer) {
        observers.add(observer);
    }

    public Document document() {
        return work().document();
    }

    /** The one that is open: a lesson's, or else the user's own. */
    public Work work() {
        return scratch != null ? scratch : own;
    }

    /** The user's own, which a lesson only sets aside. */
    public Work own() {
        return own;
    }

    public Optional<Work> scratch() {
        return Optional.ofNullable(scratch);
    }

    public void apply(Edit edit) {
        move(work().history.then(edit));
    }

    /** Records a change that undo leaves alone: how far the run has come, what it found, and what is shown. */
    public void note(UnaryOperator<Document> change) {
        move(work().history.amended(change.apply(document())));
    }

    public Optional<String> undoName() {
        return work().history.undoName();
    }

    public Optional<String> redoName() {
        return work().history.redoName();
    }

    public void undo() {
        move(work().history.undo());
    }

    public void redo() {
        move(work().history.redo());
    }

    /** Replaces the user's own document, and any lesson's, with nothing to undo. The caller has asked about unsaved work. */
    public void open(Document document, Origin origin) {
        shelve(own.document().settled());
        KeptResults earlier = origin.file().isEmpty() ? shelved.get(document.instance()) : null;
        Document opened = earlier == null
                ? document
                : document.withResults(document.results().withFindsOf(earlier, document.instance()));
        own = new Work(opened, origin, false);
        scratch = null;
        tell();
    }

    /** Opens a lesson's page. Pins made on earlier pages come along, and stay as unsaved as they were. */
    public void openScratch(Document page) {
        List<KeptResult> pins = scratch == null ? List.of() : scratch.document().pins();
        List<KeptResult> savedPins = scratch()
                .flatMap(last -> last.origin.saved())
                .map(Document::pins)
                .orElse(List.of());
        scratch = new Work(page.withPins(pins), Origin.play(page.withPins(savedPins)), true);
        tell();
    }

    /** Gives the user's own document back as it was. */
    public void closeScratch() {
        scratch = null;
        tell();
    }

    /** It names the work, since a slow save may end when another is open. */
    public void setOrigin(Work work, Origin origin) {
        work.origin = origin;
        tell();
    }

    private void shelve(Document left) {
        if (left.results().all().isEmpty()) return;
        shelved.remove(left.instance());
        shelved.put(left.instance(), left.results());
        if (shelved.size() > MOST_SHELVED)
            shelved.remove(shelved.keySet().iterator().next());
    }

    private void move(UndoHistory next) {
        work().history = next;
        tell();
    }

    private void tell() {
        observers.forEach(Runnable::run);
    }
}
