package io.swarmshop.app.shell;

import io.swarmshop.app.session.Background;
import io.swarmshop.app.session.Frame;
import io.swarmshop.app.session.Notices;
import io.swarmshop.app.session.Selection;
import io.swarmshop.app.session.Session;
import io.swarmshop.run.Explainer;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Function;
import javafx.application.Platform;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.DoubleProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleDoubleProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import org.jspecify.annotations.Nullable;

/** Keeps what is told of the run up to date while it is wanted. The work is done off the JavaFX thread. */
public final class Narrator<T> {
    /** Made on the JavaFX thread for a frame and the picked member, or {@link Selection#NONE}, and carried out on another. */
    public interface Request<T> {
        Function<Explainer, Optional<T>> of(Frame frame, int member);
    }

    /** A run's explainer, with the thread to which it belongs. */
    private record Desk(long run, ExecutorService thread, CompletableFuture<Explainer> explainer) {
        static Desk of(Frame frame) {
            ExecutorService thread = Executors.newSingleThreadExecutor(Background.daemons("swarmshop-explain"));
            return new Desk(
                    frame.legend().run(),
                    thread,
                    CompletableFuture.supplyAsync(() -> new Explainer(frame.plan()), thread));
        }

        @SuppressWarnings("FutureReturnValueIgnored") // An explainer that could not be made needs no stopping.
        void close() {
            explainer.thenAccept(Explainer::stop);
            thread.execute(() -> explainer.thenAccept(Explainer::close));
            thread.shutdown();
        }
    }

    public final ObjectProperty<Optional<T>> story = new SimpleObjectProperty<>(Optional.empty());
    public final BooleanProperty busy = new SimpleBooleanProperty();

    /** How far the run has been repeated for the story under way, from 0 to 1. */
    public final DoubleProperty shareRepeated = new SimpleDoubleProperty();

    private final Session session;
    private final Selection selection;
    private final Notices notices;
    private final ObservableValue<Boolean> wanted;
    private final Request<T> request;
    private @Nullable Desk desk;
    private boolean outdated;

    public Narrator(
            Session session,
            Selection selection,
            Notices notices,
            ObservableValue<Boolean> wanted,
            Request<T> request) {
        this.session = session;
        this.selection = selection;
        this.notices = notices;
        this.wanted = wanted;
        this.request = request;
        wanted.subscribe(this::refresh);
        session.closedProperty().subscribe(this::refresh);
        session.frameProperty().subscribe(any -> refresh());
        selection.memberProperty().subscribe(any -> refresh());
    }

    public void pulse() {
        if (!busy.get()
                || desk == null
                || !desk.explainer().isDone()
                || desk.explainer().isCompletedExceptionally()) return;
        shareRepeated.set(Math.min(1, desk.explainer().join().stepReached() / (double) Math.max(1, session.step())));
    }

    @SuppressWarnings("FutureReturnValueIgnored") // The callback reports a failure.
    public void refresh() {
        Frame frame = wanted.getValue() && !session.closedProperty().getValue()
                ? session.frame().orElse(null)
                : null;
        if (desk != null && (frame == null || frame.legend().run() != desk.run())) {
            desk.close();
            desk = null;
            busy.set(false);
            story.set(Optional.empty());
        }
        outdated = busy.get();
        if (frame == null || outdated) return;
        Desk used = desk == null ? Desk.of(frame) : desk;
        desk = used;
        int member = selection.memberOf(frame).isPresent()
                ? selection.memberProperty().get()
                : Selection.NONE;
        busy.set(true);
        used.explainer()
                .thenApplyAsync(request.of(frame, member), used.thread())
                .whenCompleteAsync(
                        (told, failure) -> {
                            if (!used.equals(desk)) return;
                            if (failure == null) story.set(told);
                            else notices.problem(failure);
                            busy.set(false);
                            if (outdated) refresh();
                        },
                        Platform::runLater);
    }
}
