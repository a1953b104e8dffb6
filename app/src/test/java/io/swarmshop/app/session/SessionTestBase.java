package io.swarmshop.app.session;

import static org.assertj.core.api.Assertions.assertThat;

import io.swarmshop.algorithm.Methods;
import io.swarmshop.app.document.Document;
import io.swarmshop.app.document.DocumentFile;
import io.swarmshop.app.document.KeptResult;
import io.swarmshop.app.document.Origin;
import io.swarmshop.app.document.Store;
import io.swarmshop.catalogue.Catalogue;
import io.swarmshop.io.InstanceJson;
import io.swarmshop.model.Instance;
import io.swarmshop.run.Limits;
import io.swarmshop.run.Snapshot;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.function.Predicate;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** A session over a store, with no window and no JavaFX thread. The test's own thread does the pulsing. */
@Timeout(120)
abstract class SessionTestBase {
    @TempDir
    Path folder;

    final Notices notices = new Notices();
    final Store store;
    final Session session;

    SessionTestBase() {
        Document first = Document.of(instance(Catalogue.OPENING));
        store = new Store(first, Origin.play(first));
        session = new Session(store, notices);
        session.playback().speedProperty().set(Speed.FLAT_OUT);
    }

    @AfterEach
    void close() {
        session.close();
    }

    static Instance instance(String id) {
        return Catalogue.find(id).orElseThrow().load();
    }

    Frame frame() {
        return session.frame().orElseThrow();
    }

    String notice() {
        return notices.current().getValue().text();
    }

    void await(BooleanSupplier condition) {
        for (session.pulse(); !condition.getAsBoolean(); session.pulse()) {
            if (Thread.interrupted())
                throw new AssertionError("the session never reached the expected state: " + notice());
            LockSupport.parkNanos(1_000_000);
        }
    }

    void awaitFrame(Predicate<Frame> condition) {
        await(() -> session.frame().filter(condition).isPresent());
    }

    /** Until the open run has shown a frame of its own, and any replay has arrived. */
    void awaitRun() {
        await(() -> session.document().run().outcome().isPresent()
                && !session.playback().seekingProperty().getValue());
    }

    void open(String id) {
        session.open(instance(id));
        awaitRun();
    }

    void stepTo(long step) {
        awaitRun();
        for (long now = frame().snapshot().step(); now < step; now++)
            session.playback().stepForward();
        awaitFrame(frame -> frame.snapshot().step() == step);
    }

    Snapshot runToTheEnd() {
        session.playback().togglePlay();
        await(() -> !session.playback().playingProperty().getValue());
        return frame().snapshot();
    }

    Snapshot run(String method, int steps) {
        session.choose(Methods.byId(method));
        session.setLimits(Limits.NONE.withSteps(steps));
        return runToTheEnd();
    }

    Path save() {
        DocumentFile file = DocumentFile.write(folder.resolve("class.swarmshop"), session.document());
        store.setOrigin(store.work(), Origin.workspace(file, session.document()));
        return file.path();
    }

    void reopen(Path file) {
        open("bakery");
        DocumentFile.Opened opened = DocumentFile.read(file).orElseThrow();
        session.open(opened.document(), Origin.workspace(opened.file(), opened.document()));
    }

    /** The open instance with one piece of its JSON replaced, as the editor would give it. */
    Instance edited(String regex, String replacement) {
        String before = InstanceJson.write(session.plan().instance());
        assertThat(before).containsPattern(regex);
        return InstanceJson.read(before.replaceFirst(regex, replacement));
    }

    List<Long> keptValues() {
        return session.document().results().all().stream()
                .map(KeptResult::value)
                .toList();
    }
}
