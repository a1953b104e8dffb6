package io.swarmshop.plugin.internal;

import io.swarmshop.common.InputException;
import io.swarmshop.search.Algorithm;
import io.swarmshop.search.Method;
import java.util.Map;
import java.util.stream.Stream;

/** The classes of one version of a user's file. They go with the last run or menu that refers to them. */
final class OwnClasses extends ClassLoader {
    private static final String NAME = "own-algorithm";

    private final SourceFile source;
    private final Map<String, byte[]> bytes;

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
                    if (!field.getName().equals("METHOD") || !java.lang.reflect.Modifier.isStatic(field.getModifiers()))
                        continue;
                    field.setAccessible(true);
                    if (field.get(null) instanceof Method method) return method;
                }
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
        String cause = failure instanceof InputException refusal
                ? refusal.getMessage()
                : failure instanceof StackOverflowError
                        ? "a method calls itself without end (StackOverflowError)"
                        : failure.getClass().getSimpleName()
                                + (failure.getMessage() == null ? "" : ": " + failure.getMessage());
        return source.fault(
                Stream.of(failure.getStackTrace())
                        .filter(frame -> NAME.equals(frame.getClassLoaderName()))
                        .mapToInt(StackTraceElement::getLineNumber)
                        .findFirst()
                        .orElse(0),
                cause);
    }

    @Override
    protected Class<?> findClass(String name) throws ClassNotFoundException {
        byte[] found = bytes.get(name);
        if (found == null) throw new ClassNotFoundException(name);
        return defineClass(name, found, 0, found.length);
    }
}
