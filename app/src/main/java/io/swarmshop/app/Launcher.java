package io.swarmshop.app;

import io.swarmshop.app.cli.SwarmShopCommand;
import io.swarmshop.app.window.SwarmShopApplication;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.logging.Logger;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Opens the window, or says in one line why it cannot. */
final class Launcher {
    /** Held here because the logging system forgets a logger, and its filter, that nobody refers to. */
    private static final Logger JAVAFX_LOG = Logger.getLogger("javafx");

    private Launcher() {}

    static int open(Optional<String> instanceOrFile, Optional<String> lesson) {
        boolean wantsSomething = instanceOrFile.isPresent() || lesson.isPresent();
        if (!hasDisplay(System.getProperty("os.name"), System.getenv())) return withoutDisplay(wantsSomething);
        // JavaFX warns whenever it is loaded from a plain jar, which is how it is meant to run here.
        JAVAFX_LOG.setFilter(
                entry -> !String.valueOf(entry.getMessage()).startsWith("Unsupported JavaFX configuration"));
        try {
            SwarmShopApplication.run(instanceOrFile, lesson);
            return 0;
        } catch (RuntimeException | LinkageError failure) {
            if (causes(failure).contains("Unable to open DISPLAY")) return withoutDisplay(wantsSomething);
            System.err.println(explain(failure));
            return 1;
        }
    }

    static boolean hasDisplay(String system, Map<String, String> environment) {
        return system.startsWith("Windows")
                || system.startsWith("Mac")
                || !environment.getOrDefault("DISPLAY", "").isBlank();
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
