package io.swarmshop.plugin.internal;

import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.DoWhileLoopTree;
import com.sun.source.tree.EnhancedForLoopTree;
import com.sun.source.tree.ForLoopTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.WhileLoopTree;
import com.sun.source.util.TreePath;
import com.sun.source.util.TreePathScanner;
import com.sun.source.util.Trees;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Puts a call of the {@link Watchdog} into each loop, method and endless stream. No line changes its number. */
final class WatchdogCalls extends TreePathScanner<@Nullable Void, @Nullable Void> {
    /** In a cast the name can only mean a type, so a variable named "io" does not hide the package. */
    private static final String WATCHDOG = "((" + Watchdog.class.getName() + ") null)";

    private static final String TICK = WATCHDOG + ".tick();";
    private static final Pattern MAY_BE_ENDLESS =
            Pattern.compile("iterate|generate|ints|longs|doubles|range|rangeClosed");

    private final Trees trees;
    private final CompilationUnitTree unit;
    private final NavigableMap<Long, String> insertions = new TreeMap<>();

    private WatchdogCalls(Trees trees, CompilationUnitTree unit) {
        this.trees = trees;
        this.unit = unit;
    }

    /** The unit must have been analysed, so that its types are known. */
    static String addedTo(String source, Trees trees, CompilationUnitTree unit) {
        WatchdogCalls calls = new WatchdogCalls(trees, unit);
        calls.scan(new TreePath(unit), null);
        StringBuilder text = new StringBuilder(source);
        calls.insertions.descendingMap().forEach((place, added) -> text.insert(place.intValue(), added));
        return text.toString();
    }

    @Override
    public @Nullable Void scan(@Nullable Tree tree, @Nullable Void nothing) {
        Tree body = bodyOf(tree);
        if (body != null) surround(body, "{" + TICK, "}");
        return super.scan(tree, null);
    }

    @Override
    public @Nullable Void visitMethodInvocation(MethodInvocationTree call, @Nullable Void nothing) {
        if (MAY_BE_ENDLESS
                        .matcher(trees.getElement(getCurrentPath()).getSimpleName())
                        .matches()
                && trees.getTypeMirror(getCurrentPath()).toString().matches("java\\.util\\.stream\\.\\w*Stream\\b.*"))
            surround(call, WATCHDOG + ".ticking(", ")");
        return super.visitMethodInvocation(call, null);
    }

    private void surround(Tree tree, String before, String after) {
        long end = trees.getSourcePositions().getEndPosition(unit, tree);
        // What the compiler has added by itself has no place in the text.
        if (end < 0) return;
        insertions.merge(trees.getSourcePositions().getStartPosition(unit, tree), before, String::concat);
        insertions.merge(end, after, String::concat);
    }

    /** A constructor has no return type, and is left alone because its call of super must come first. */
    private static @Nullable Tree bodyOf(@Nullable Tree tree) {
        if (tree instanceof MethodTree method) return method.getReturnType() == null ? null : method.getBody();
        if (tree instanceof WhileLoopTree loop) return loop.getStatement();
        if (tree instanceof DoWhileLoopTree loop) return loop.getStatement();
        if (tree instanceof ForLoopTree loop) return loop.getStatement();
        return tree instanceof EnhancedForLoopTree loop ? loop.getStatement() : null;
    }
}
