package io.swarmshop.edit;

import io.swarmshop.common.InputException;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Finds jobs or machines by what people type for them: a name in any case, the number in a name, or a place in the list. */
final class TypedNames {
    /** Tried in turn, so that a name may hold any of the later ones. */
    private static final List<Pattern> SEPARATORS = Stream.of("\\s*[>→]\\s*", "\\s*[,;，、]\\s*", "\\s+", "[\\s,;>→–-]+")
            .map(Pattern::compile)
            .toList();

    private static final Pattern NUMBERED = Pattern.compile("\\D*0*(\\d+)");

    private final String noun;
    private final int count;
    private final Map<String, Integer> byWord = new HashMap<>();

    private TypedNames(String noun, List<String> names, Map<String, Integer> numbered) {
        this.noun = noun;
        count = names.size();
        // Later entries win: an exact name beats one in another case, which beats a name's number, which beats a place.
        for (int index = 0; index < count; index++) byWord.put(String.valueOf(index + 1), index);
        byWord.putAll(numbered);
        for (int index = 0; index < count; index++) byWord.put(names.get(index).toLowerCase(Locale.ROOT), index);
        for (int index = 0; index < count; index++) byWord.put(names.get(index), index);
    }

    static TypedNames of(String noun, List<String> names) {
        return new TypedNames(noun, names, byNumberInName(names));
    }

    /** With every number as a place in the list. */
    static TypedNames byPlaces(String noun, List<String> names) {
        return new TypedNames(noun, names, Map.of());
    }

    Optional<Integer> find(String word) {
        return Optional.ofNullable(byWord.getOrDefault(word, byWord.get(word.toLowerCase(Locale.ROOT))));
    }

    int require(String word) {
        return find(word)
                .orElseThrow(() -> new InputException(
                        "there is no " + noun + " \"" + word + "\"; use names, or numbers from 1 to " + count));
    }

    List<Integer> allIn(String text) {
        return wordsIn(text).stream().map(this::require).toList();
    }

    /** Whether the text is a list of just so many names, none of which is unknown. */
    boolean lists(String text, int names) {
        List<String> words = wordsIn(text);
        return words.size() == names
                && words.stream().allMatch(word -> find(word).isPresent());
    }

    private List<String> wordsIn(String text) {
        return SEPARATORS.stream()
                .map(separator -> separator
                        .splitAsStream(text.strip())
                        .filter(word -> !word.isEmpty())
                        .toList())
                .max(Comparator.comparingLong(words ->
                        words.stream().filter(word -> find(word).isPresent()).count()))
                .orElseThrow();
    }

    /** A number that two names share means neither. */
    private static Map<String, Integer> byNumberInName(List<String> names) {
        Map<String, Integer> found = new HashMap<>();
        for (int index = 0; index < names.size(); index++) {
            Matcher name = NUMBERED.matcher(names.get(index));
            if (name.matches()) found.merge(name.group(1), index, (one, other) -> -1);
        }
        found.values().removeIf(index -> index < 0);
        return found;
    }
}
