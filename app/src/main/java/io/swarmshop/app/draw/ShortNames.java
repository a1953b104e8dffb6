package io.swarmshop.app.draw;

import static java.util.stream.Collectors.joining;

import java.awt.Font;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BiPredicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Shortens the names of a list to what tells them apart: WO-1041 to 1041 and then 41, and Lathe 2 to La2. No two get the same. */
public final class ShortNames {
    private static final Pattern NUMBERED = Pattern.compile("(.*?)[\\s_#.-]*(\\d+\\p{L}?)");
    private static final Pattern COUNTED = Pattern.compile("(?i)(job|order|batch|truck|lot)\\s+");
    private static final int LONGEST_CUT = 14;
    private static final int MOST_KNOWN = 4;
    /** A chart is laid out anew for every schedule, but its names stay. */
    private static final Map<List<?>, ShortNames> KNOWN = new ConcurrentHashMap<>();

    private final Map<String, List<String>> forms = new HashMap<>();

    private ShortNames(List<String> names, boolean keepsWords) {
        String lead = keepsWords ? "" : droppable(names, commonStart(names, ShortNames::endsWord));
        String ending = commonStart(names.stream().map(ShortNames::reversed).toList(), ShortNames::endsWord);
        int tail = ending.chars().anyMatch(Character::isDigit) ? 0 : ending.length();
        List<String> cores = names.stream()
                .map(name -> name.substring(lead.length(), Math.max(lead.length() + 1, name.length() - tail)))
                .toList();
        boolean numbers = cores.stream()
                .allMatch(core ->
                        core.matches("\\d+") && core.length() == cores.get(0).length());
        int digits = numbers
                ? Math.min(
                        commonStart(cores, (text, at) -> true).length(),
                        Math.max(0, cores.get(0).length() - 2))
                : 0;
        Map<String, Integer> uses = new HashMap<>();
        for (int index = 0; index < names.size(); index++) {
            String core = cores.get(index);
            List<String> own = Stream.concat(
                            Stream.of(names.get(index), core), numbers ? Stream.of(core.substring(digits)) : cuts(core))
                    .distinct()
                    .toList();
            own.forEach(form -> uses.merge(form, 1, Integer::sum));
            forms.put(names.get(index), own);
        }
        forms.replaceAll((name, own) -> own.stream()
                .filter(form -> form.equals(name) || uses.getOrDefault(form, 0) == 1)
                .toList());
    }

    public static ShortNames ofJobs(List<String> names) {
        return of(names, false);
    }

    /** A bare number would read as a job's, so a machine keeps some of its word. */
    public static ShortNames ofMachines(List<String> names) {
        return of(names, true);
    }

    /** The name, and then its shorter forms. */
    public List<String> formsOf(String name) {
        return forms.getOrDefault(name, List.of(name));
    }

    /** The longest form that has room, or nothing. */
    public String fitted(String name, Font font, double room) {
        return formsOf(name).stream()
                .filter(form -> Pen.widthOf(form, font) <= room)
                .findFirst()
                .orElse("");
    }

    private static ShortNames of(List<String> names, boolean keepsWords) {
        if (KNOWN.size() > MOST_KNOWN) KNOWN.clear();
        return KNOWN.computeIfAbsent(List.of(names, keepsWords), any -> new ShortNames(names, keepsWords));
    }

    /** A word before a small number is part of the name, as in Pump 2, unless it only counts. */
    private static String droppable(List<String> names, String lead) {
        boolean isWord = lead.endsWith(" ") && !COUNTED.matcher(lead).matches();
        return isWord
                        && names.stream()
                                .anyMatch(name -> name.substring(lead.length()).matches("\\d{1,2}"))
                ? ""
                : lead;
    }

    /** From the longest down. A number at the end is always kept. */
    private static Stream<String> cuts(String name) {
        Matcher numbered = NUMBERED.matcher(name);
        String word = numbered.matches() ? numbered.group(1) : name;
        String number = numbered.matches() ? numbered.group(2) : "";
        int letters = word.codePointCount(0, word.length());
        Stream<String> starts = IntStream.iterate(
                        Math.min(letters - 1, LONGEST_CUT), length -> length >= 2, length -> length - 1)
                .mapToObj(length ->
                        word.substring(0, word.offsetByCodePoints(0, length)).strip()
                                + (length > 3 ? "…" : "")
                                + number);
        String initials = Stream.of(word.split("[\\s_-]+", -1))
                .filter(part -> !part.isEmpty())
                .map(part -> Character.toString(Character.toUpperCase(part.codePointAt(0))))
                .collect(joining());
        return Stream.concat(starts, Stream.of(initials + number)).filter(form -> !form.isEmpty());
    }

    /** What all begin with, up to a place at which it may be cut off. Something of each is left. */
    private static String commonStart(List<String> names, BiPredicate<String, Integer> mayCut) {
        if (names.size() < 2) return "";
        String first = names.get(0);
        for (int length = names.stream().mapToInt(String::length).min().orElseThrow() - 1; length > 0; length--) {
            int cut = length;
            if (names.stream().allMatch(name -> name.regionMatches(0, first, 0, cut) && mayCut.test(name, cut)))
                return first.substring(0, cut);
        }
        return "";
    }

    private static boolean endsWord(String name, int at) {
        char before = name.charAt(at - 1);
        char after = name.charAt(at);
        return Character.isLetterOrDigit(after)
                && (!Character.isLetterOrDigit(before) || (Character.isLetter(before) && Character.isDigit(after)));
    }

    private static String reversed(String name) {
        return new StringBuilder(name).reverse().toString();
    }
}
