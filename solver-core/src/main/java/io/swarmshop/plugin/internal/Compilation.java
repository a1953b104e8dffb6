package io.swarmshop.plugin.internal;

import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.util.JavacTask;
import com.sun.source.util.SourcePositions;
import com.sun.source.util.TreeScanner;
import com.sun.source.util.Trees;
import io.swarmshop.common.InputException;
import io.swarmshop.homework.internal.Kind;
import io.swarmshop.search.Algorithm;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.Writer;
import java.net.URI;
import java.net.URISyntaxException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import javax.tools.Diagnostic;
import javax.tools.DiagnosticCollector;
import javax.tools.FileObject;
import javax.tools.ForwardingJavaFileManager;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileManager;
import javax.tools.JavaFileObject;
import javax.tools.SimpleJavaFileObject;
import javax.tools.StandardJavaFileManager;
import javax.tools.StandardLocation;
import javax.tools.ToolProvider;
import org.jspecify.annotations.Nullable;

/** Compiles one file in memory, with the calls that the {@link Watchdog} needs. */
final class Compilation {
    private static final int MOST_ERRORS = 3;

    private static final Map<String, String> REFUSED = Map.of(
            "System.exit", "System.exit would close SwarmShop; to end the run, return true from isFinished()",
            "System.in", "a run cannot wait for the keyboard; make the value a Parameter, and it gets a slider");

    private final SourceFile source;
    private final JavaCompiler compiler = ToolProvider.getSystemJavaCompiler();
    private final DiagnosticCollector<JavaFileObject> diagnostics = new DiagnosticCollector<>();
    private final Map<String, ByteArrayOutputStream> classes = new LinkedHashMap<>();

    Compilation(SourceFile source) {
        this.source = source;
    }

    /** The bytes of each class, by its name. */
    Map<String, byte[]> classes() {
        try (StandardJavaFileManager disk =
                compiler.getStandardFileManager(null, Locale.ROOT, StandardCharsets.UTF_8)) {
            disk.setLocationFromPaths(StandardLocation.CLASS_PATH, libraryPath());
            disk.setLocationFromPaths(StandardLocation.SOURCE_PATH, List.of());
            JavaFileManager files = inMemory(disk);
            String watched = withTicks(task(files, source.text()));
            task(files, watched).call();
            requireNoError();
        } catch (IOException | URISyntaxException e) {
            throw new InputException(source.name() + " cannot be compiled: " + e.getMessage(), e);
        }
        Map<String, byte[]> bytes = new LinkedHashMap<>();
        classes.forEach((name, written) -> bytes.put(name, written.toByteArray()));
        return bytes;
    }

    /** In the packaged application the library is part of the runtime, where the compiler looks by itself. */
    private static List<Path> libraryPath() throws URISyntaxException {
        URI library = Algorithm.class
                .getProtectionDomain()
                .getCodeSource()
                .getLocation()
                .toURI();
        return library.getScheme().equals("jrt") ? List.of() : List.of(Path.of(library));
    }

    private String withTicks(JavacTask task) throws IOException {
        CompilationUnitTree unit = task.parse().iterator().next();
        requireNoError();
        Trees trees = Trees.instance(task);
        refuseOurPackages(unit, trees.getSourcePositions());
        refuseCalls(unit, trees.getSourcePositions());
        task.analyze();
        requireNoError();
        return WatchdogCalls.addedTo(source.text(), trees, unit);
    }

    private void refuseCalls(CompilationUnitTree unit, SourcePositions places) {
        new TreeScanner<@Nullable Void, @Nullable Void>() {
            @Override
            public @Nullable Void visitMemberSelect(MemberSelectTree member, @Nullable Void nothing) {
                String reason = REFUSED.get(member.toString());
                if (reason != null)
                    throw source.fault(unit.getLineMap().getLineNumber(places.getStartPosition(unit, member)), reason);
                return super.visitMemberSelect(member, null);
            }
        }.scan(unit, null);
    }

    /** The packaged application cannot add to its packages, and a file should load in it if it does in the jar. */
    private void refuseOurPackages(CompilationUnitTree unit, SourcePositions places) {
        if (String.valueOf(unit.getPackageName()).startsWith("io.swarmshop."))
            throw source.fault(
                    unit.getLineMap().getLineNumber(places.getStartPosition(unit, unit.getPackage())),
                    "the packages of io.swarmshop are SwarmShop's own; write import " + unit.getPackageName()
                            + ".*; in place of this line");
    }

    private JavacTask task(JavaFileManager files, String text) {
        JavaFileObject file = new SimpleJavaFileObject(URI.create("memory:///Own.java"), JavaFileObject.Kind.SOURCE) {
            @Override
            public CharSequence getCharContent(boolean ignoreErrors) {
                return text;
            }

            /** A download such as "Mine (1).java" is as good as any. */
            @Override
            public boolean isNameCompatible(String simpleName, Kind kind) {
                return !simpleName.endsWith("-info");
            }
        };
        return (JavacTask) compiler.getTask(
                Writer.nullWriter(), files, diagnostics, List.of("-proc:none", "-g"), null, List.of(file));
    }

    private JavaFileManager inMemory(JavaFileManager disk) {
        return new ForwardingJavaFileManager<JavaFileManager>(disk) {
            @Override
            public JavaFileObject getJavaFileForOutput(
                    Location place, String name, JavaFileObject.Kind kind, FileObject sibling) {
                return new SimpleJavaFileObject(URI.create("memory:///Own.class"), kind) {
                    @Override
                    public OutputStream openOutputStream() {
                        return classes.computeIfAbsent(name, any -> new ByteArrayOutputStream());
                    }
                };
            }
        };
    }

    private void requireNoError() {
        List<String> errors = diagnostics.getDiagnostics().stream()
                .filter(each -> each.getKind() == Diagnostic.Kind.ERROR)
                .map(each -> source.fault(each.getLineNumber(), inOneLine(each.getMessage(Locale.ROOT)))
                        .getMessage())
                .distinct()
                .toList();
        if (errors.isEmpty()) return;
        throw new InputException(String.join("\n", errors.subList(0, Math.min(MOST_ERRORS, errors.size())))
                + (errors.size() > MOST_ERRORS ? "\nand " + (errors.size() - MOST_ERRORS) + " more" : ""));
    }

    private static String inOneLine(String message) {
        return message.replaceAll("\\s*\\n\\s*", "; ")
                .replaceAll(" +", " ")
                .replaceAll("\\b(io\\.swarmshop|java)(\\.[a-z]+)+\\.", "");
    }
}
