package io.swarmshop.app;

import io.swarmshop.app.cli.ConsoleText;
import io.swarmshop.app.cli.SwarmShopCommand;
import io.swarmshop.app.window.SwarmShopApplication;
import io.swarmshop.common.Ids;
import io.swarmshop.common.internal.NativeSystem;
import java.awt.AWTError;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.swing.JOptionPane;

/** Opens the window, or says in one line why it cannot. */
final class Launcher {

    private Launcher() {}

    static int open(Optional<String> instanceOrFile, Optional<String> lesson) {
        boolean wantsSomething = instanceOrFile.isPresent() || lesson.isPresent();
        if (!hasDisplay(System.getProperty("os.name"), System.getenv())) return withoutDisplay(wantsSomething);
        Optional<String> mismatch =
                mismatch(System.getProperty("os.name"), System.getProperty("os.arch"), NativeSystem.bundled());
        if (mismatch.isPresent()) return refuse(mismatch.get());
        JavaFxLog.dropFalseAlarms();
        try {
            SwarmShopApplication.run(instanceOrFile, lesson);
            return 0;
        } catch (RuntimeException | LinkageError failure) {
            if (causes(failure).contains("Unable to open DISPLAY")) return withoutDisplay(wantsSomething);
            return refuse(explain(failure));
        }
    }

    static boolean hasDisplay(String system, Map<String, String> environment) {
        return system.startsWith("Windows")
                || system.startsWith("Mac")
                || !environment.getOrDefault("DISPLAY", "").isBlank();
    }

    /** Says which jar to get, if this one was built for another system. */
    static Optional<String> mismatch(String name, String architecture, List<NativeSystem> bundled) {
        Optional<NativeSystem> here = NativeSystem.of(name, architecture);
        if (here.isEmpty() && name.startsWith("Windows"))
            return Optional.of("JavaFX and CP-SAT have no build for "
                    + (architecture.equals("aarch64") ? "Windows on ARM" : "32-bit Java")
                    + ". Install a JDK for x64, which Windows 11 also runs on ARM, and start "
                    + jarFor(NativeSystem.WINDOWS) + " with it.");
        if (bundled.isEmpty() || here.filter(bundled::contains).isPresent()) return Optional.empty();
        return Optional.of("This jar is for " + bundled.get(0).title() + ", but this Java is for "
                + here.map(NativeSystem::title).orElse(name + " on " + architecture) + ". "
                + here.filter(system -> system != NativeSystem.LINUX_ARM)
                        .map(system -> "Get " + jarFor(system) + ", or build")
                        .orElse("Build")
                + " the jar here with \"mvn package\".");
    }

    private static String jarFor(NativeSystem system) {
        return "swarmshop-" + Ids.of(system) + ".jar";
    }

    /** A jar that was double-clicked has no console, so Swing tells its user. */
    private static int refuse(String reason) {
        System.err.println(reason);
        if (ConsoleText.hasTerminal()) return 1;
        try {
            System.setProperty("java.awt.headless", "false");
            JOptionPane.showMessageDialog(null, reason.replace(". ", ".\n"), "SwarmShop", JOptionPane.ERROR_MESSAGE);
        } catch (RuntimeException | LinkageError | AWTError noDialogs) {
            // Standard error has it.
        }
        return 1;
    }

    static String explain(Throwable failure) {
        String causes = causes(failure);
        String remedy = causes.toLowerCase(Locale.ROOT).matches("(?s).*(gtk|glass|libx|pango).*")
                ? "Install GTK 3: \"apt install libgtk-3-0 libxtst6\" on Debian and Ubuntu, \"dnf install gtk3\" on Fedora."
                : causes.toLowerCase(Locale.ROOT).contains("font")
                        ? "Install a JDK that is not headless, and fonts: \"apt install default-jdk fontconfig fonts-dejavu-core\"."
                        : "The jar holds JavaFX for the system on which it was built: build it here with \"mvn package\".";
        return "The window cannot start (" + causes + "). " + remedy
                + " The command line works without it: see --help.";
    }

    private static int withoutDisplay(boolean wantsSomething) {
        if (wantsSomething) {
            System.err.println(
                    "There is no display for the window. Use \"solve\" in place of \"open\" to stay in the terminal.");
            return 2;
        }
        System.err.println(
                "There is no display for the window, so here is the opening example solved in the terminal.");
        return SwarmShopCommand.solveOpeningExample();
    }

    private static String causes(Throwable failure) {
        return Stream.iterate(failure, Objects::nonNull, Throwable::getCause)
                .map(Throwable::getMessage)
                .filter(Objects::nonNull)
                .distinct()
                .collect(Collectors.joining("; "));
    }
}
