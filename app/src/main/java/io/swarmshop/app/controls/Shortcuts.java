package io.swarmshop.app.controls;

import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javafx.scene.input.KeyCombination;

/**
 * Macs keep some keys for themselves, and laptops want fn with F-keys, so each of those has a second that works
 * everywhere. A Mac shows that second. They end in letters, which are the only keys that its menus know on any keyboard.
 */
public enum Shortcuts {
    USUAL,
    MAC;

    public static final Shortcuts HERE = System.getProperty("os.name").startsWith("Mac") ? MAC : USUAL;

    private record Twins(KeyCombination usual, KeyCombination second, boolean macShowsSecond) {
        Twins(String usual, String second, boolean macShowsSecond) {
            this(KeyCombination.keyCombination(usual), KeyCombination.keyCombination(second), macShowsSecond);
        }
    }

    private static final List<Twins> TWINS = List.of(
            new Twins("F5", "Shortcut+U", true),
            new Twins("Shift+F5", "Shortcut+Shift+R", true),
            new Twins("Shortcut+F5", "Shortcut+N", true),
            new Twins("F8", "Shortcut+F", true),
            new Twins("Shift+F8", "Shortcut+Shift+F", true),
            new Twins("F6", "Shortcut+Shift+J", true),
            new Twins("F7", "Shortcut+Shift+K", true),
            new Twins("F9", "Shortcut+Shift+O", true),
            new Twins("F11", "Shortcut+Shift+D", true),
            new Twins("Shift+F11", "Shortcut+Shift+C", true),
            new Twins("F1", "Shortcut+Shift+G", true),
            new Twins("Shortcut+Shift+3", "Shortcut+Shift+X", true),
            new Twins("Shortcut+Shift+Z", "Shortcut+Y", false));

    /** A bare F1 may be a family of jobs, so an F-key must follow "press". */
    private static final Pattern IN_TEXT =
            Pattern.compile("\\bCtrl\\+(?:Shift\\+)?(?:F\\d+|[A-Z\\d])\\b|(?<=[Pp]ress )(?:Shift\\+)?F\\d+\\b");

    /** The keys that a menu shows for an action whose usual ones are these. */
    public KeyCombination shown(String usual) {
        KeyCombination keys = KeyCombination.keyCombination(usual);
        return TWINS.stream()
                .filter(twins ->
                        this == MAC && twins.macShowsSecond() && twins.usual().equals(keys))
                .map(Twins::second)
                .findFirst()
                .orElse(keys);
    }

    /** The other keys that do the same, if there are any. */
    public static Optional<KeyCombination> twinOf(KeyCombination keys) {
        return TWINS.stream()
                .filter(twins -> twins.usual().equals(keys) || twins.second().equals(keys))
                .map(twins -> twins.usual().equals(keys) ? twins.second() : twins.usual())
                .findFirst();
    }

    /** Such as "F8", or on a Mac "Cmd+F". */
    public String name(String usual) {
        return shown(usual).getName().replaceFirst("(Shift\\+)?Shortcut\\+", (this == MAC ? "Cmd" : "Ctrl") + "+$1");
    }

    /** Rewords the keys in a text that was written for Windows and Linux. */
    public String inText(String text) {
        return this == USUAL
                ? text
                : IN_TEXT.matcher(text)
                        .replaceAll(keys ->
                                Matcher.quoteReplacement(name(keys.group().replace("Ctrl", "Shortcut"))));
    }
}
