package io.swarmshop.common.internal;

import java.net.URL;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** A system for which there is native code. A jar holds that of one. */
public enum NativeSystem {
    WINDOWS("Windows", "win32-x86-64"),
    MAC_INTEL("a Mac with an Intel processor", "darwin-x86-64"),
    MAC_ARM("a Mac with Apple silicon", "darwin-aarch64"),
    LINUX("Linux", "linux-x86-64"),
    LINUX_ARM("Linux on ARM", "linux-aarch64");

    private final String title;
    private final String solverFolder;

    NativeSystem(String title, String solverName) {
        this.title = title;
        solverFolder = "ortools-" + solverName;
    }

    /** By the JVM's kind, which is what counts: one for Intel processors may be running in emulation. */
    public static Optional<NativeSystem> of(String name, String architecture) {
        boolean arm = architecture.equals("aarch64");
        if (!arm && !architecture.matches("amd64|x86_64")) return Optional.empty();
        if (name.startsWith("Mac")) return Optional.of(arm ? MAC_ARM : MAC_INTEL);
        if (name.startsWith("Linux")) return Optional.of(arm ? LINUX_ARM : LINUX);
        return name.startsWith("Windows") && !arm ? Optional.of(WINDOWS) : Optional.empty();
    }

    public static Optional<NativeSystem> current() {
        return of(System.getProperty("os.name"), System.getProperty("os.arch"));
    }

    /** Those whose native code is on the class path. */
    public static List<NativeSystem> bundled() {
        return Stream.of(values())
                .filter(system -> system.solverLibrary().isPresent())
                .toList();
    }

    public String title() {
        return title;
    }

    /** The resource folder that holds CP-SAT's libraries. */
    public String solverFolder() {
        return solverFolder;
    }

    /** The one of them that Java calls. */
    public Optional<URL> solverLibrary() {
        String name =
                switch (this) {
                    case WINDOWS -> "jniortools.dll";
                    case MAC_INTEL, MAC_ARM -> "libjniortools.dylib";
                    case LINUX, LINUX_ARM -> "libjniortools.so";
                };
        // The class would look only in its own module, which in the packaged application holds no native code.
        return Optional.ofNullable(NativeSystem.class.getClassLoader().getResource(solverFolder + "/" + name));
    }
}
