package io.swarmshop.app.window;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.swarmshop.algorithm.Methods;
import io.swarmshop.app.session.Background;
import io.swarmshop.app.shell.OverlayDialog;
import io.swarmshop.common.InputException;
import io.swarmshop.common.internal.Version;
import io.swarmshop.search.Algorithm;
import io.swarmshop.search.Context;
import io.swarmshop.search.Member;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableView;
import javafx.scene.control.skin.VirtualFlow;
import javafx.scene.input.Clipboard;
import org.junit.jupiter.api.Test;
import org.testfx.util.WaitForAsyncUtils;

class FaultsTest extends WindowTestBase {
    @Test
    void anExceptionOnAnyThreadFailsTheTestAndIsLoggedWithTheVersion() throws Exception {
        Platform.runLater(() -> {
            throw new IllegalStateException("on the window's thread");
        });
        expectFault("on the window's thread");

        Thread other = new Thread(() -> {
            throw new IllegalStateException("on another thread");
        });
        other.start();
        other.join();
        expectFault("on another thread");

        interact(() -> window.bench().notices().problem(new CompletionException(new ArithmeticException("caught"))));
        expectFault("caught");
    }

    @Test
    void aFaultInTheBackgroundIsLoggedOnceThoughItsCallerIgnoresIt() throws Exception {
        CountDownLatch told = new CountDownLatch(1);
        Background.run(
                () -> {
                    throw new StackOverflowError("too deep");
                },
                any -> {},
                failure -> told.countDown());
        assertThat(told.await(20, TimeUnit.SECONDS)).isTrue();
        assertThatThrownBy(this::expectSilence).hasMessageContaining("too deep");
        assertThat(log()).content().containsOnlyOnce("too deep");
    }

    @Test
    void theMessageLiesOnTopOfADialogAndItsDetailsCanBeCopied() {
        menu("new-instance");
        interact(() -> window.bench().notices().problem(new IllegalStateException("under the editor")));
        expectFault("under the editor");
        clickOn("#copy-details");
        assertThat(onFxThread(() -> Clipboard.getSystemClipboard().getString()))
                .contains(Version.CURRENT, "under the editor", "FaultsTest");
        clickOn("#dismiss");
        assertThat(text("#notice")).isEmpty();
        assertThat(shows("#editor-grid")).isTrue();
    }

    @Test
    void theLogIsBoundedAndARefusalStaysOutOfIt() throws IOException {
        interact(() -> window.bench().notices().problem(new InputException("not a number")));
        assertThat(log()).doesNotExist();
        assertThat(shows("#copy-details")).isFalse();
        interact(() -> {
            for (int count = 0; count < 200; count++)
                window.bench().notices().problem(new IllegalStateException(count + "x".repeat(10_000)));
        });
        assertThatThrownBy(this::expectSilence).isInstanceOf(AssertionError.class);
        assertThat(log()).content().contains("199x");
        try (Stream<Path> files = Files.list(log().getParent())) {
            assertThat(files.mapToLong(file -> file.toFile().length()).sum()).isLessThan(600_000);
        }
    }

    private void expectFault(String words) {
        WaitForAsyncUtils.waitForFxEvents();
        assertThatThrownBy(this::expectSilence).hasMessageContainingAll(words, Version.CURRENT);
        assertThat(log()).content().contains(words, Version.CURRENT);
        assertThat(text("#notice")).contains(words);
    }

    private Path log() {
        return folder.resolve("home/errors.log");
    }

    @Test
    void aCrashInsideAMethodIsLoggedWithItsTrace() throws TimeoutException {
        interact(() -> session().choose(Methods.byId("random").runBy(Crashing::new)));
        awaitFrame(frame -> frame.plan().method().id().equals("random"));
        menu("step");
        awaitNotice("The run ended early");
        expectFault("in the second step");
        assertThat(log()).content().containsOnlyOnce("Crashing.step");
        clickOn("#copy-details");
        assertThat(onFxThread(() -> Clipboard.getSystemClipboard().getString())).contains("Crashing.step");
    }

    /** The usual wait fails on anything that is logged. */
    private void awaitNotice(String words) throws TimeoutException {
        WaitForAsyncUtils.waitFor(20, TimeUnit.SECONDS, () -> text("#notice").contains(words));
    }

    private static final class Crashing extends Algorithm {
        private List<Member> members = List.of();

        Crashing(Context context) {
            super(context);
        }

        @Override
        public void start() {
            members = Member.allOf(randomSolutions(1));
        }

        @Override
        public void step() {
            throw new IllegalStateException("in the second step");
        }

        @Override
        public List<Member> members() {
            return members;
        }
    }

    @Test
    void aCrashInSettingUpAMethodIsLogged() throws TimeoutException {
        interact(() -> session().choose(Methods.byId("random").runBy(context -> {
            throw new IllegalStateException("at the outset");
        })));
        awaitNotice("at the outset");
        expectFault("at the outset");
    }

    @Test
    void aWarningOfJavaFxFailsTheTest() {
        interact(() -> {
            stage.getScene().getRoot().setStyle("-fx-background-color: -no-such-colour;");
            stage.getScene().getRoot().applyCss();
            stage.getScene().getRoot().setStyle("");
        });
        assertThatThrownBy(this::expectSilence).hasMessageContaining("-fx-background-color");
    }

    @Test
    void aFileThatIsReadAfterTheWindowHasClosedOpensNoDialog() throws IOException {
        Path table = write("table.csv", "Job,Mix,Bake\nRye,3,5\nBun,2,2\n");
        interact(() -> {
            window.open(table.toString());
            stage.close();
        });
        CompletableFuture<Boolean> read = new CompletableFuture<>();
        Background.run(() -> true, read::complete, read::completeExceptionally);
        await(read::isDone);
        assertThat(window.bench().dialogs().isOpen()).isFalse();
    }

    @Test
    void theEndOfALongTableRaisesNoAlarm() {
        interact(() -> {
            TableView<Integer> table = new TableView<>();
            table.getColumns().add(new TableColumn<>("Row"));
            table.getItems().setAll(IntStream.range(0, 2000).boxed().toList());
            OverlayDialog dialog = new OverlayDialog("Long", "Close");
            dialog.setBody(table);
            window.bench().dialogs().show(dialog);
            stage.getScene().getRoot().layout();
            VirtualFlow<?> flow = (VirtualFlow<?>) table.lookup(".virtual-flow");
            for (double position = 0.99; position < 1.001; position += 0.0005) {
                flow.setPosition(position);
                stage.getScene().getRoot().layout();
            }
            table.setFixedCellSize(20);
            stage.getScene().getRoot().layout();
        });
        expectSilence();
    }
}
