package io.swarmshop.plugin.internal;

import io.swarmshop.common.InputException;
import io.swarmshop.search.Algorithm;
import io.swarmshop.search.Method;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The classes of one version of a user's file. They go with the last run or menu that refers to them. */
final class OwnClasses extends ClassLoader {
    private static final String NAME = "own-algorithm";

    private final SourceFile source;
    private final Map<String, byte[]> bytes;
    private final List<java.lang.reflect.Field> staticFields = new ArrayList<>();
    private volatile @Nullable String lastStall;

    OwnClasses(SourceFile source, Map<String, byte[]> bytes) {
        super(NAME, Algorithm.class.getClassLoader());
        this.source = source;
        this.bytes = bytes;
    }

    /** The value of the first static field METHOD. Reading it runs the user's code. */
    Method method() {
        try {
            for (String name : bytes.keySet()) {
                for (java.lang.reflect.Field field : loadClass(name).getDeclaredFields()) {
                    if (java.lang.reflect.Modifier.isStatic(field.getModifiers()) && field.trySetAccessible())
                        staticFields.add(field);
                }
            }
            for (java.lang.reflect.Field field : staticFields) {
                if (field.getName().equals("METHOD") && field.get(null) instanceof Method method) return method;
            }
        } catch (ReflectiveOperationException e) {
            throw new InputException(source.name() + " cannot be loaded: " + e, e);
        }
        throw source.fault(
                0, "there is no static Method METHOD; the file needs a class that extends Algorithm and has one");
    }

    /** The failure as its author needs it: with the innermost line of the user's own. */
    InputException blame(Throwable failure) {
        if (failure instanceof ExceptionInInitializerError && failure.getCause() != null)
            return blame(failure.getCause());
        if (failure instanceof InputException placed && placed.getMessage().startsWith(source.name())) return placed;
        return faultAt(failure.getStackTrace(), causeOf(failure));
    }

    InputException faultAt(StackTraceElement[] stack, String cause) {
        return source.fault(
                Stream.of(stack)
                        .filter(OwnClasses::isOwn)
                        .mapToInt(StackTraceElement::getLineNumber)
                        .findFirst()
                        .orElse(0),
                cause);
    }

    /** Whether the user's code, and not SwarmShop's, made the innermost call into the JDK. */
    static boolean isInOwnCode(StackTraceElement[] stack) {
        return Stream.of(stack)
                .filter(frame -> isOwn(frame) || frame.getClassName().startsWith("io.swarmshop."))
                .findFirst()
                .filter(OwnClasses::isOwn)
                .isPresent();
    }

    void noteStall(StackTraceElement[] stack) {
        lastStall = faultAt(stack, "the run was ended here, where it had stopped scoring")
                .getMessage();
    }

    Optional<String> lastStall() {
        return Optional.ofNullable(lastStall);
    }

    /** A static list that has filled the heap would outlive its run. */
    void emptyStaticCollections() {
        for (java.lang.reflect.Field field : staticFields) {
            try {
                Object held = field.get(null);
                if (held instanceof Collection<?> all) all.clear();
                if (held instanceof Map<?, ?> all) all.clear();
            } catch (IllegalAccessException | UnsupportedOperationException | LinkageError expected) {
                // What cannot be changed has not grown either.
            }
        }
    }

    private static boolean isOwn(StackTraceElement frame) {
        return NAME.equals(frame.getClassLoaderName());
    }

    private static String causeOf(Throwable failure) {
        if (failure instanceof InputException) return String.valueOf(failure.getMessage());
        if (failure instanceof StackOverflowError) return "a method calls itself without end (StackOverflowError)";
        if (failure instanceof OutOfMemoryError) return "the memory is full; look for a list or a map that only grows";
        return failure.getClass().getSimpleName() + (failure.getMessage() == null ? "" : ": " + failure.getMessage());
    }

    @Override
    protected Class<?> findClass(String name) throws ClassNotFoundException {
        byte[] found = bytes.get(name);
        if (found == null) throw new ClassNotFoundException(name);
        return defineClass(name, found, 0, found.length);
    }
}
