package io.swarmshop.solver.exact;

import io.swarmshop.common.internal.Home;
import io.swarmshop.common.internal.NativeSystem;
import java.io.IOException;
import java.io.InputStream;
import java.net.JarURLConnection;
import java.net.URI;
import java.net.URL;
import java.net.URLConnection;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;

/**
 * Loads CP-SAT's libraries from a cache, into which they are unpacked once. OR-Tools' own loader unpacks 72 MB at each
 * start, and on Windows cannot delete them again.
 */
final class NativeFiles {
    static final String MISSING = "this copy of SwarmShop holds no library for ";

    private static final String ENTRY = "jniortools";

    /** Windows does not look beside a library for those that it needs, so each is loaded before its users. */
    private static final List<String> BEFORE_ON_WINDOWS = List.of(
            "zlib1", "bz2", "abseil_dll", "re2", "libutf8_validity", "libprotobuf", "highs", "libscip", "ortools");

    private NativeFiles() {}

    static void load() throws IOException {
        Optional<NativeSystem> system =
                NativeSystem.current().filter(here -> here.solverLibrary().isPresent());
        if (system.isEmpty()) {
            loadInstalled();
            return;
        }
        Path folder = unpack(system.get(), Home.folder().resolve("cache"));
        if (system.get() == NativeSystem.WINDOWS) BEFORE_ON_WINDOWS.forEach(name -> load(folder, name));
        load(folder, ENTRY);
    }

    /** Returns the libraries' folder, which is a temporary one if the cache cannot be written. */
    static Path unpack(NativeSystem system, Path cache) throws IOException {
        URL library = system.solverLibrary().orElseThrow();
        URLConnection connection = library.openConnection();
        if (!(connection instanceof JarURLConnection inJar))
            return Path.of(URI.create(library.toString())).resolveSibling("");
        inJar.setUseCaches(false);
        try (JarFile jar = inJar.getJarFile()) {
            List<JarEntry> entries = jar.stream()
                    .filter(entry -> !entry.isDirectory() && entry.getName().startsWith(system.solverFolder() + "/"))
                    .toList();
            // Releases with different libraries must not share a folder.
            String name = system.solverFolder() + "-"
                    + Long.toHexString(
                            entries.stream().mapToLong(JarEntry::getCrc).sum());
            try {
                return fill(Files.createDirectories(cache.resolve(name)), jar, entries);
            } catch (IOException unwritable) {
                Path temporary = Files.createTempDirectory("swarmshop-solver");
                temporary.toFile().deleteOnExit();
                entries.forEach(entry -> placeOf(entry, temporary).toFile().deleteOnExit());
                return fill(temporary, jar, entries);
            }
        }
    }

    /** Each file appears whole or not at all, so programs that start together can share the folder. */
    private static Path fill(Path folder, JarFile jar, List<JarEntry> entries) throws IOException {
        for (JarEntry entry : entries) {
            Path file = placeOf(entry, folder);
            if (file.toFile().length() == entry.getSize()) continue;
            Path draft = folder.resolve(UUID.randomUUID() + ".tmp");
            try (InputStream content = jar.getInputStream(entry)) {
                Files.copy(content, draft);
                Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
            } catch (IOException failure) {
                // Another program may have been quicker, and have the file in use.
                if (file.toFile().length() != entry.getSize()) throw failure;
            } finally {
                Files.deleteIfExists(draft);
            }
        }
        return folder;
    }

    private static Path placeOf(JarEntry entry, Path folder) {
        return folder.resolve(entry.getName().substring(entry.getName().lastIndexOf('/') + 1));
    }

    private static void load(Path folder, String library) {
        System.load(
                folder.resolve(System.mapLibraryName(library)).toAbsolutePath().toString());
    }

    /** On other systems, a user may have built OR-Tools. */
    private static void loadInstalled() throws IOException {
        try {
            System.loadLibrary(ENTRY);
        } catch (UnsatisfiedLinkError absent) {
            throw new IOException(
                    MISSING + System.getProperty("os.name") + " on " + System.getProperty("os.arch"), absent);
        }
    }
}
