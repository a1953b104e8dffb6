package io.swarmshop.app;

import io.swarmshop.app.cli.SwarmShopCommand;

/** The jar's entry point. It must not extend {@code Application}, or Java refuses to start it from the class path. */
public final class Main {
    private Main() {}

    public static void main(String[] args) {
        // AWT only measures text and draws exports; a second window toolkit would fight JavaFX on macOS.
        System.setProperty("java.awt.headless", "true");
        System.exit(SwarmShopCommand.execute(args, Launcher::open));
    }
}
