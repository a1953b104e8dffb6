package io.swarmshop.common.internal;

import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;

/** Makes users' names safe for file names and for other programs' formats. */
public final class PlainNames {
    private static final int LONGEST = 24;

    private PlainNames() {}

    /** Only its ASCII letters and digits, with the joiner for whatever stood between them. It may be empty. */
    public static String of(String name, String joiner) {
        String plain = Normalizer.normalize(name, Normalizer.Form.NFKD)
                .replace("ß", "ss")
                .transform(PlainNames::withoutStrokes)
                .replaceAll("\\p{M}", "")
                .replaceAll("[^A-Za-z0-9]+", " ")
                .strip();
        return plain.substring(0, Math.min(LONGEST, plain.length())).strip().replace(" ", joiner);
    }

    /** Unicode does not take these letters apart. */
    private static String withoutStrokes(String name) {
        String plain = name;
        for (String pair : List.of("ŁL", "łl", "ØO", "øo", "ĐD", "đd", "ıi"))
            plain = plain.replace(pair.charAt(0), pair.charAt(1));
        return plain;
    }

    /** As letters and digits alone, and all different. If two would be alike, each gets its number. */
    public static List<String> distinct(List<String> names, String prefix) {
        List<String> plain = names.stream().map(name -> of(name, "")).toList();
        if (!plain.contains("")
                && plain.stream()
                                .map(name -> name.toLowerCase(Locale.ROOT))
                                .distinct()
                                .count()
                        == names.size()) return plain;
        return IntStream.range(0, names.size())
                .mapToObj(index -> prefix + (index + 1) + (plain.get(index).isEmpty() ? "" : "." + plain.get(index)))
                .toList();
    }
}
