package io.swarmshop.app.window;

import static io.swarmshop.app.window.Move.oneOf;
import static org.assertj.core.api.Assertions.assertThat;

import io.swarmshop.app.session.Background;
import io.swarmshop.app.session.Preferences;
import io.swarmshop.app.shell.FilePicker;
import io.swarmshop.catalogue.Catalogue;
import io.swarmshop.model.Instance;
import io.swarmshop.model.Problem;
import io.swarmshop.plugin.internal.Starter;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javafx.stage.Screen;
import javafx.stage.Window;
import org.junit.jupiter.api.Test;

/**
 * A user who does anything, in sittings that each have a seed, a fresh home folder and the next problem. A seed fixes
 * the choices but not how far a running solver has come, so a failure may need a few tries to repeat.
 */
class RandomUserTest extends WindowTestBase {
    private static final long FIRST_SEED = Long.getLong("swarmshop.user.seed", 1);
    private static final int ACTIONS = Integer.getInteger("swarmshop.user.actions", 500);
    private static final int ACTIONS_A_SITTING = 250;
    private static final int MOST_CELLS = 250;
    /** After this the user goes on, as an impatient one would. */
    private static final long PATIENCE_MILLIS = 300;

    private final List<String> account = new ArrayList<>();
    private final List<Path> files = new ArrayList<>();
    private final List<Supplier<Optional<Move>>> repertoire = new ArrayList<>();
    private Random random = new Random(0);
    private Path home;
    private String smallInstance;
    private Hands hands;
    private Invariants invariants;

    @Test
    void nothingThatAUserDoesBreaksTheWindowOrLosesWork() throws IOException {
        List<AssertionError> failures = new ArrayList<>();
        for (int done = 0; done < ACTIONS; done += ACTIONS_A_SITTING) {
            long seed = FIRST_SEED + done / ACTIONS_A_SITTING;
            try {
                sit(seed, Math.min(ACTIONS_A_SITTING, ACTIONS - done));
            } catch (RuntimeException | AssertionError fault) {
                String report = "seed %d, action %d: %s%n  %s"
                        .formatted(seed, account.size(), fault, String.join("\n  ", account));
                // At once, since a long run may be cut short.
                System.out.println(report);
                fault.printStackTrace(System.out);
                failures.add(new AssertionError(report, fault));
            }
        }
        if (!failures.isEmpty()) throw new AssertionError(failures.size() + " sittings failed", failures.get(0));
    }

    /** Saves into the sitting's folder, and opens what was saved there, whether or not it suits. */
    @Override
    FilePicker filePicker() {
        return new FilePicker() {
            @Override
            public void show(Path file) {
                assertThat(file).exists();
            }

            @Override
            public Optional<Path> toOpen(String title) {
                return Optional.of(oneOf(files, random));
            }

            @Override
            public Optional<Path> toSave(String title, String suggestedName) {
                if (pickedFile != null) return Optional.of(pickedFile);
                if (random.nextInt(5) == 0) return Optional.empty();
                files.add(folder.resolve(
                        home.getFileName() + "-" + files.size() + "-" + suggestedName.replaceAll("[^\\w.]", "")));
                return Optional.of(files.get(files.size() - 1));
            }
        };
    }

    private void sit(long seed, int actions) throws IOException {
        account.clear();
        // Neighbouring seeds would otherwise begin alike.
        random = new Random(new SplittableRandom(seed).nextLong());
        home = folder.resolve("home-" + seed);
        pickedFile = null;
        files.clear();
        files.add(write("table.csv", "Job,Mix,Bake,Due\nRye,3,5,12\nBun,2,2.5,\n"));
        files.add(write("Own.java", oneOf(List.of(Starter.values()), random).textFor("Own.java")));
        files.add(write("damaged.swarmshop", "{\"format\":"));
        Problem problem = List.of(Problem.values())
                .get(Math.floorMod(seed - Math.floorDiv(seed + 1, 3), Problem.values().length));
        smallInstance = Catalogue.entries().stream()
                .filter(entry -> entry.problem() == problem)
                .findFirst()
                .orElseThrow()
                .id();
        // Every third sitting is in a real shop, which has controls of its own.
        if (seed % 3 == 2) smallInstance = "pump-workshop";
        start(() -> window.open(smallInstance));
        while (account.size() < actions) {
            if (!onFxThread(stage::isShowing)) {
                account.add("start again");
                start(() -> window.reopenLast());
            } else if (random.nextInt(100) == 0 && !onFxThread(window.bench().dialogs()::isOpen)) saveAndReopen();
            else perform(this::chooseMove);
        }
    }

    private void start(Runnable opening) {
        interact(() -> {
            List.copyOf(Window.getWindows()).forEach(Window::hide);
            // The headless renderer can throw if full screen resizes the window in mid-frame, so it starts at that
            // size.
            Preferences preferences = new Preferences(home);
            preferences.set("width", Screen.getPrimary().getBounds().getWidth());
            preferences.set("height", Screen.getPrimary().getBounds().getHeight());
            openWindow(home);
            opening.run();
        });
        drainBackground(Long.MAX_VALUE);
        hands = new Hands(stage.getScene());
        invariants = onFxThread(() -> new Invariants(window.bench(), hands));
        ControlMoves controls = new ControlMoves(hands, random);
        Gestures gestures = new Gestures(hands, random, invariants);
        repertoire.clear();
        offer(40, controls::control);
        offer(12, controls::menuItem);
        offer(10, controls::shortcut);
        offer(10, controls::key);
        offer(10, gestures::dragBar);
        offer(10, gestures::dragInScene);
        offer(3, gestures::lockBar);
        offer(20, gestures::typeInTable);
        offer(5, gestures::pasteInTable);
        offer(2, gestures::pasteAnywhere);
        offer(20, gestures::answerDialog);
        offer(3, gestures::openEditor);
        offer(8, gestures::runUndoOrSave);
        offer(6, gestures::lecture);
        offer(10, gestures::stopRunning);
        offer(60, this::leaveLargeInstance);
        offer(6, gestures::backToExplore);
        offer(1, () -> random.nextInt(3) == 0 ? gestures.closeWindow() : Optional.empty());
    }

    /** Large instances are met, but soon left, since everything is slow on them. */
    private Optional<Move> leaveLargeInstance() {
        Instance open = session().plan().instance();
        return window.bench().dialogs().isOpen()
                        || open.jobNames().size() * open.machineNames().size() <= MOST_CELLS
                ? Optional.empty()
                : Optional.of(new Move("open " + smallInstance, () -> window.open(smallInstance)));
    }

    private void offer(int weight, Supplier<Optional<Move>> kind) {
        repertoire.addAll(Collections.nCopies(weight, kind));
    }

    private Move chooseMove() {
        return Stream.generate(() -> oneOf(repertoire, random).get())
                .flatMap(Optional::stream)
                .findFirst()
                .orElseThrow();
    }

    private void perform(Supplier<Move> choice) {
        onFxThread(() -> {
            Move move = choice.get();
            account.add(move.words());
            move.effect().run();
            return move;
        });
        boolean atRest = drainBackground(PATIENCE_MILLIS);
        onFxThread(() -> {
            if (stage.isShowing()) hands.layOut();
            invariants.check(atRest);
            return true;
        });
        expectSilence();
    }

    private void saveAndReopen() {
        drainBackground(Long.MAX_VALUE);
        if (onFxThread(() -> window.bench().dialogs().isOpen() || !stage.isShowing())) return;
        Holdings saved = onFxThread(() -> Holdings.in(window.bench()));
        Path file = folder.resolve(home.getFileName() + "-" + account.size() + ".swarmshop");
        pickedFile = file;
        files.add(file);
        perform(() -> new Move("save the workspace", () -> hands.press("Shortcut+Shift+S")));
        drainBackground(Long.MAX_VALUE);
        assertThat(file).exists();
        pickedFile = null;
        perform(() -> new Move("open the bakery", () -> window.open("bakery")));
        // A run that goes on may have found more since, and a lesson may stand before other work.
        if (onFxThread(window.bench().dialogs()::isOpen)) return;
        perform(() -> new Move("reopen the workspace", () -> window.open(file.toString())));
        drainBackground(Long.MAX_VALUE);
        assertThat(onFxThread(() -> Holdings.in(window.bench())).made())
                .as("the reopened work")
                .isEqualTo(saved.made());
    }

    /** Twice through the queue, since one piece of work often hands on to another. Returns whether that was in time. */
    private static boolean drainBackground(long millis) {
        CompletableFuture<Boolean> drained = new CompletableFuture<>();
        Background.run(
                () -> true,
                first -> Background.run(() -> true, drained::complete, drained::completeExceptionally),
                drained::completeExceptionally);
        return drained.completeOnTimeout(false, millis, TimeUnit.MILLISECONDS).join();
    }
}
