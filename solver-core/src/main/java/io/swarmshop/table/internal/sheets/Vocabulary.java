package io.swarmshop.table.internal.sheets;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.text.Normalizer;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The entries of words.txt, as patterns. */
public final class Vocabulary {
    private static final String EXACT = "exact";
    private static final Pattern REFERENCE = Pattern.compile("\\{([a-z-]+)}");
    private static final Pattern ACCENTS = Pattern.compile("[\\p{M}→↓]");
    private static final int LONGEST = 60;
    private static final Pattern NO_WORD = Pattern.compile("(?!)");
    private static final Map<String, Map<String, String>> ENTRIES = load();
    private static final Map<String, Pattern> PATTERNS = new ConcurrentHashMap<>();

    private Vocabulary() {}

    /** Whether the text is a word of the entry, in any language. */
    public static boolean says(String entry, String bareText) {
        return patternOf(entry).matcher(bareText).matches();
    }

    /** Whether such a word is part of the text. */
    public static boolean mentions(String entry, String bareText) {
        return patternOf(entry).matcher(bareText).find();
    }

    public static Pattern exact(String entry) {
        String forms = ENTRIES.getOrDefault(entry, Map.of()).get(EXACT);
        return forms == null ? NO_WORD : Pattern.compile("(" + forms + ")s?");
    }

    /** A regular expression with each reference, such as {id}, spelled out. */
    static String expanded(String forms) {
        return REFERENCE.matcher(forms).replaceAll(name -> Matcher.quoteReplacement(formsOf(name.group(1))));
    }

    private static Pattern patternOf(String entry) {
        return PATTERNS.computeIfAbsent(entry, any -> Pattern.compile(formsOf(entry)));
    }

    private static String formsOf(String entry) {
        return Objects.requireNonNull(ENTRIES.get(entry), entry).entrySet().stream()
                .filter(language -> !language.getKey().equals(EXACT))
                .map(language -> expanded(language.getValue()))
                .reduce((some, more) -> some + "|" + more)
                .map(forms -> "(?:" + forms + ")")
                .orElse(NO_WORD.pattern());
    }

    private static Map<String, Map<String, String>> load() {
        Map<String, Map<String, String>> entries = new HashMap<>();
        try (InputStream in = Objects.requireNonNull(Vocabulary.class.getResourceAsStream("words.txt"))) {
            Map<String, String> entry = new LinkedHashMap<>();
            for (String line : new String(in.readAllBytes(), StandardCharsets.UTF_8)
                    .lines()
                    .toList()) {
                if (line.startsWith("["))
                    entry = entries.computeIfAbsent(line.substring(1, line.length() - 1), any -> new LinkedHashMap<>());
                else if (!line.isBlank() && !line.startsWith("#"))
                    entry.put(
                            line.substring(0, line.indexOf(" = ")),
                            line.substring(line.indexOf(" = ") + " = ".length()));
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return entries;
    }

    /** As the words of words.txt are written. */
    public static String bare(String text) {
        return text.length() > LONGEST ? "" : Heading.bare(plainLetters(text));
    }

    /** In lower case and without accents. */
    public static String plainLetters(String text) {
        return ACCENTS.matcher(Normalizer.normalize(text, Normalizer.Form.NFKD))
                .replaceAll("")
                .toLowerCase(Locale.ROOT)
                .replace('ı', 'i')
                .replace("ß", "ss");
    }
}
