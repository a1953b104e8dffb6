package io.swarmshop.app.window;

import io.swarmshop.algorithm.Methods;
import io.swarmshop.app.session.Preferences;
import io.swarmshop.app.session.Session;
import io.swarmshop.app.session.Speed;
import io.swarmshop.app.shell.SystemFilePicker;
import io.swarmshop.catalogue.Catalogue;
import io.swarmshop.catalogue.Generators;
import io.swarmshop.model.Generator;
import io.swarmshop.model.Instance;
import io.swarmshop.model.internal.ProblemKind;
import io.swarmshop.parameter.Settings;
import io.swarmshop.run.Limits;
import io.swarmshop.run.Plan;
import io.swarmshop.run.Run;
import io.swarmshop.run.Snapshot;
import io.swarmshop.statistics.Significance;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.DoubleStream;
import javafx.animation.AnimationTimer;
import javafx.animation.KeyFrame;
import javafx.animation.Timeline;
import javafx.application.Platform;
import javafx.stage.Stage;

/** The real window under a load: by default a 500 x 20 flow shop, with 200 particles flat out. It needs a display. */
public final class WindowLoad {
    private static final double WARM_UP_SECONDS = 10;
    private static final int HEAP_SAMPLES = 5;

    private final DoubleStream.Builder frameMillis = DoubleStream.builder();
    private final DoubleStream.Builder workMillis = DoubleStream.builder();
    private final List<Long> heapMegabytes = new ArrayList<>();
    private final int seconds;
    private final String scene;
    private final long began = System.nanoTime();
    private long pulseBegan;
    private long workBegan;
    private boolean counts;

    private WindowLoad(int seconds, String scene) {
        this.scene = scene;
        this.seconds = seconds;
    }

    /** The scene is shop, hills or ants. */
    public static void measure(int seconds, String scene) throws IOException {
        Path home = Files.createTempDirectory("swarmshop");
        Platform.startup(() -> new WindowLoad(seconds, scene).start(home));
    }

    private void start(Path home) {
        Stage stage = new Stage();
        // Timers run in the order of their starting, so this one opens each frame before the window's own.
        new AnimationTimer() {
            @Override
            public void handle(long now) {
                pulseBegan = System.nanoTime();
                workBegan = processorNanos();
                counts = elapsed() > WARM_UP_SECONDS;
            }
        }.start();
        Preferences preferences = new Preferences(home);
        Session session =
                new MainWindow(stage, preferences, new SystemFilePicker(stage, preferences, address -> {})).session();
        stage.getScene().addPostLayoutPulseListener(() -> {
            if (!counts) return;
            frameMillis.add((double) (System.nanoTime() - pulseBegan) / 1e6);
            workMillis.add((double) (processorNanos() - workBegan) / 1e6);
        });
        switch (scene) {
            case "shop" -> load(session, Catalogue.find("ta111").orElseThrow().load(), "pso", 200, Speed.FLAT_OUT);
            case "hills" -> {
                load(session, Catalogue.find("rastrigin").orElseThrow().load(), "pso", 50, Speed.DEFAULT);
                // A swarm that has settled would leave no trails to draw.
                session.set(session.plan().settings().parameter("inertia"), 1);
            }
            case "ants" -> {
                Generator maps = Generators.of(ProblemKind.CITIES);
                load(
                        session,
                        maps.generate(Settings.of(maps.parameters()).with("cities", "100"), 1),
                        "ant-system",
                        20,
                        Speed.DEFAULT);
            }
            default -> throw new IllegalArgumentException("the scene must be shop, hills or ants");
        }
        session.setLimits(Limits.NONE);
        session.playback().togglePlay();
        Timeline samples = new Timeline(
                new KeyFrame(javafx.util.Duration.seconds(seconds / (double) HEAP_SAMPLES), event -> sampleHeap()));
        samples.setCycleCount(HEAP_SAMPLES);
        samples.setOnFinished(event -> report(session));
        samples.play();
    }

    private static void load(Session session, Instance instance, String method, int members, int speed) {
        session.open(instance);
        session.choose(Methods.byId(method));
        session.set(session.plan().settings().parameter("population"), members);
        session.playback().speedProperty().set(speed);
    }

    /** The collection that this forces is no frame's fault. */
    private void sampleHeap() {
        ManagementFactory.getMemoryMXBean().gc();
        heapMegabytes.add(
                ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed() >> 20);
        counts = false;
        pulseBegan = System.nanoTime();
    }

    private void report(Session session) {
        counts = false;
        double[] frames = frameMillis.build().toArray();
        System.out.printf(Locale.ROOT, "%,d frames in %d s%n", frames.length, seconds);
        printSpread("a frame on the JavaFX thread", frames);
        printSpread("without its waits for a core", workMillis.build().toArray());
        System.out.println("live heap in MB, at even intervals: " + heapMegabytes + "; steps: " + session.step());
        Plan plan = session.plan();
        session.close();
        printResponses(plan);
        Runtime.getRuntime().halt(0);
    }

    private static void printSpread(String what, double[] millis) {
        System.out.printf(
                Locale.ROOT,
                "%s: median %.1f ms, 95th percentile %.1f ms, 99th %.1f ms%n",
                what,
                Significance.quantile(millis, 0.5),
                Significance.quantile(millis, 0.95),
                Significance.quantile(millis, 0.99));
    }

    private static long processorNanos() {
        return ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
    }

    /** From the call until the search stands still, or has ended. */
    private static void printResponses(Plan plan) {
        double slowestPause = 0;
        double slowestStop = 0;
        for (int trial = 0; trial < 10; trial++) {
            Run run = Run.prepare(plan);
            run.play();
            LockSupport.parkNanos(300_000_000L + trial * 7_000_000L);
            long asked = System.nanoTime();
            run.pause();
            slowestPause = Math.max(slowestPause, (double) (lastChange(run) - asked) / 1e6);
            run.play();
            LockSupport.parkNanos(50_000_000);
            asked = System.nanoTime();
            run.close();
            run.await();
            slowestStop = Math.max(slowestStop, (double) (System.nanoTime() - asked) / 1e6);
        }
        System.out.printf(Locale.ROOT, "slowest of 10: pause %.1f ms, stop %.1f ms%n", slowestPause, slowestStop);
    }

    private static long lastChange(Run run) {
        long changed = System.nanoTime();
        for (Optional<Snapshot> seen = run.latest();
                System.nanoTime() - changed < 300_000_000;
                LockSupport.parkNanos(200_000)) {
            if (!run.latest().equals(seen)) changed = System.nanoTime();
            seen = run.latest();
        }
        return changed;
    }

    private double elapsed() {
        return (double) (System.nanoTime() - began) / 1e9;
    }
}
