package io.swarmshop.app.shell;

import io.swarmshop.app.document.Unsaved;
import io.swarmshop.app.session.Background;
import io.swarmshop.common.InputException;
import io.swarmshop.io.SafeFiles;
import io.swarmshop.io.WorkspaceJson;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The copy of unsaved work that outlives a crash. Each process has its own, so two windows do not get in each other's way. */
final class RecoveryFile {
    /** Work left behind by a process that has ended. */
    record Orphan(Path file, Unsaved work) {}

    private static final Pattern NAME =
            Pattern.compile("unsaved-(\\d{1,18})-(\\d{1,18})(-lesson)?\\" + WorkspaceJson.EXTENSION);

    private final Path folder;
    private final Path own;
    /** The newest work to keep, or null for none. Writes that fall behind skip to it. */
    private final AtomicReference<@Nullable Unsaved> wanted = new AtomicReference<>();

    private @Nullable Unsaved written;
    private volatile boolean closed;

    RecoveryFile(Path folder, String suffix) {
        this.folder = folder;
        own = folder.resolve("unsaved-" + ProcessHandle.current().pid() + "-" + startOf(ProcessHandle.current())
                + suffix + WorkspaceJson.EXTENSION);
    }

    void keep(Unsaved work) {
        if (closed) return;
        wanted.set(work);
        inBackground(this::write);
    }

    synchronized void clear() {
        wanted.set(null);
        if (written != null) deleteQuietly(own);
        written = null;
    }

    void close() {
        closed = true;
        clear();
    }

    /** After any write that is under way, so that restored work is on disk again before its old copy goes. */
    void delete(Orphan orphan) {
        inBackground(() -> deleteQuietly(orphan.file()));
    }

    List<Orphan> orphans() {
        try (Stream<Path> files = Files.list(folder)) {
            return files.filter(RecoveryFile::isOrphan)
                    // The user's own work comes before a lesson's.
                    .sorted(Comparator.comparing(
                                    (Path file) -> file.toString().endsWith("-lesson" + WorkspaceJson.EXTENSION))
                            .thenComparing(Comparator.naturalOrder()))
                    .flatMap(file -> read(file).stream())
                    .toList();
        } catch (IOException | UncheckedIOException noFolder) {
            return List.of();
        }
    }

    private synchronized void write() {
        Unsaved workspace = wanted.get();
        if (workspace == null || workspace.equals(written)) return;
        try {
            Files.createDirectories(folder);
            SafeFiles.write(own, workspace.json());
            written = workspace;
        } catch (IOException | InputException unwritable) {
            // The work is still in the window, which asks before it is dropped.
        }
    }

    private static Optional<Orphan> read(Path file) {
        try {
            return Unsaved.read(file).map(work -> new Orphan(file, work));
        } catch (InputException damagedOrNewer) {
            return Optional.empty();
        }
    }

    /** The start time tells the owner from a later process with the same number. */
    private static boolean isOrphan(Path file) {
        Matcher name = NAME.matcher(String.valueOf(file.getFileName()));
        return name.matches()
                && ProcessHandle.of(Long.parseLong(name.group(1)))
                        .filter(process -> Math.abs(startOf(process) - Long.parseLong(name.group(2))) <= 2)
                        .isEmpty();
    }

    private static long startOf(ProcessHandle process) {
        return process.info().startInstant().map(Instant::getEpochSecond).orElse(0L);
    }

    private static void inBackground(Runnable work) {
        Background.run(
                () -> {
                    work.run();
                    return true;
                },
                done -> {},
                failure -> {});
    }

    private static void deleteQuietly(Path file) {
        try {
            Files.deleteIfExists(file);
        } catch (IOException undeletable) {
            // It will be offered once more, which loses nothing.
        }
    }
}
