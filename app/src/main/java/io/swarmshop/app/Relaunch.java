package io.swarmshop.app;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.lang.management.ManagementFactory;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;

/**
 * Opens the window in a second JVM with the options in window.options, since a jar cannot name any. With them the quick
 * compiler starts sooner and the optimising one later, which takes a fifth off the start on two cores. They also let JavaFX
 * use sun.misc.Unsafe, of which Java 24 warns and which a later Java will refuse.
 * Compressed pointers are asked for because the class archive needs them; that caps the heap at about 30 GB.
 */
final class Relaunch {
    private static final String MARK = "swarmshop.relaunched";

    private Relaunch() {}

    /** The second JVM's exit code, or empty if the window should open in this one. */
    static OptionalInt run(String[] args) {
        if (Boolean.getBoolean(MARK)) {
            // Whoever kills the first means the window too.
            ProcessHandle.current().parent().ifPresent(Relaunch::endWith);
            return OptionalInt.empty();
        }
        // The packaged application has the options already, and asking for them would slow its start.
        if (Relaunch.class.getModule().isNamed()) return OptionalInt.empty();
        Optional<String> java = ProcessHandle.current().info().command();
        String jar = System.getProperty("java.class.path");
        List<String> given = ManagementFactory.getRuntimeMXBean().getInputArguments();
        if (java.isEmpty() || !isPlainStart(jar, given)) return OptionalInt.empty();
        try (InputStream options = Objects.requireNonNull(Relaunch.class.getResourceAsStream("window.options"))) {
            List<String> command = new ArrayList<>(List.of(java.get(), "-D" + MARK + "=true"));
            command.addAll(new String(options.readAllBytes(), StandardCharsets.UTF_8)
                    .lines()
                    .toList());
            command.addAll(given);
            command.addAll(List.of("-jar", jar));
            command.addAll(List.of(args));
            Process second = new ProcessBuilder(command).inheritIO().start();
            Runtime.getRuntime().addShutdownHook(new Thread(second::destroy));
            return OptionalInt.of(second.onExit().join().exitValue());
        } catch (IOException cannotStart) {
            return OptionalInt.empty();
        }
    }

    @SuppressWarnings("FutureReturnValueIgnored") // Nothing is left to hear of a failure.
    private static void endWith(ProcessHandle first) {
        first.onExit().thenRun(() -> System.exit(1));
    }

    /** Any option but a property may be the user's own tuning, or a debugger that belongs to this JVM. */
    static boolean isPlainStart(String classPath, List<String> options) {
        return classPath.endsWith(".jar")
                && !classPath.contains(File.pathSeparator)
                && options.stream().allMatch(option -> option.startsWith("-D"));
    }
}
