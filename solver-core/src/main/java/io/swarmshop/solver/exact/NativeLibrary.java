package io.swarmshop.solver.exact;

import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.CpSolver;
import com.google.ortools.sat.CpSolverStatus;
import io.swarmshop.common.InputException;
import io.swarmshop.common.internal.Home;
import java.io.File;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/**
 * CP-SAT's native code. On some Windows JDKs it takes the whole JVM down (OR-Tools issues 4235 and 4690), which no
 * catch can prevent, so a child process tries it first.
 */
final class NativeLibrary {
    static final NativeLibrary SHARED = new NativeLibrary(System.getProperty("java.class.path"), Trial.class);
    private static final int PATIENCE_SECONDS = 60;

    /** The child process: it ends normally only if the solver works. */
    static final class Trial {
        private Trial() {}

        public static void main(String[] args) throws IOException {
            NativeFiles.load();
            CpModel model = new CpModel();
            model.minimize(model.newIntVar(1, 2, ""));
            CpSolver solver = new CpSolver();
            solver.getParameters().setNumWorkers(2);
            if (solver.solve(model) != CpSolverStatus.OPTIMAL) throw new IllegalStateException("it solved nothing");
        }
    }

    private final String classPath;
    private final Class<?> trial;
    private boolean tried;
    private Optional<String> obstacle = Optional.empty();

    NativeLibrary(String classPath, Class<?> trial) {
        this.classPath = classPath;
        this.trial = trial;
    }

    /** Loads it, or throws an {@link InputException} that says why not. Only the first call takes time. */
    synchronized void load() {
        if (!tried) obstacle = tryInChild().or(NativeLibrary::loadHere);
        tried = true;
        if (obstacle.isPresent())
            throw new InputException("CP-SAT cannot run on this computer, because " + obstacle.get()
                    + ". All other methods work without it.");
    }

    private static Optional<String> loadHere() {
        try {
            NativeFiles.load();
            return Optional.empty();
        } catch (IOException | RuntimeException | LinkageError e) {
            return Optional.of("its library did not load (" + e + ")");
        }
    }

    private Optional<String> tryInChild() {
        try {
            // The child cannot tidy up if it crashes.
            Path folder = Files.createTempDirectory("swarmshop-trial");
            try {
                return tryIn(folder);
            } finally {
                try (Stream<Path> files = Files.walk(folder)) {
                    files.sorted(Comparator.reverseOrder()).map(Path::toFile).forEach(File::delete);
                }
            }
        } catch (IOException e) {
            return Optional.of("its library could not be tried out safely (" + e.getMessage() + ")");
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new IllegalStateException("the trial of CP-SAT was interrupted", e);
        }
    }

    private Optional<String> tryIn(Path folder) throws IOException, InterruptedException {
        Path output = folder.resolve("output.txt");
        ProcessBuilder command = new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:+IgnoreUnrecognizedVMOptions",
                "-XX:TieredStopAtLevel=1",
                "-XX:-CreateCoredumpOnCrash",
                "-XX:ErrorFile=" + folder.resolve("crash.txt"),
                "--enable-native-access="
                        + Objects.requireNonNullElse(trial.getModule().getName(), "ALL-UNNAMED"),
                "-Djava.io.tmpdir=" + folder,
                "-D" + Home.PROPERTY + "=" + Home.folder(),
                trial.getName());
        // A class path can be too long for a command line on Windows.
        command.environment().put("CLASSPATH", classPath);
        Process child = command.redirectErrorStream(true)
                .redirectOutput(output.toFile())
                .start();
        if (!child.waitFor(PATIENCE_SECONDS, TimeUnit.SECONDS)) {
            child.destroyForcibly().waitFor();
            return Optional.of("its library gave no answer within " + PATIENCE_SECONDS + " seconds");
        }
        if (child.exitValue() == 0) return Optional.empty();
        return Optional.of(cause(new String(Files.readAllBytes(output), Charset.defaultCharset()), child.exitValue()));
    }

    private static String cause(String output, int exitCode) {
        int missing = output.indexOf(NativeFiles.MISSING);
        if (missing >= 0) return output.substring(missing).lines().findFirst().orElseThrow();
        return output.lines()
                .filter(line -> line.startsWith("Exception") || line.startsWith("Error"))
                .findFirst()
                .map(line -> "its library did not load (" + line.replace("Exception in thread \"main\" ", "") + ")")
                .orElse("its library crashed Java " + System.getProperty("java.version") + " in a trial (exit code "
                        + exitCode + "); on Windows a newer JDK often cures that");
    }
}
