package io.swarmshop.homework.internal;

import io.swarmshop.common.InputException;
import io.swarmshop.common.internal.Infeasible;
import io.swarmshop.model.Instance;
import io.swarmshop.model.Names;
import java.text.Normalizer;
import java.util.Collections;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Reads what students type. */
final class Answers {
    static final String UNREADABLE = "The answer cannot be read: ";

    /** Two decimals are enough, however they were rounded. */
    private static final double TOLERANCE = 0.0099;

    private static final Pattern NUMBER =
            Pattern.compile("(?<![\\p{L}\\d_])(-?(?:\\d+(?:\\.\\d+)?|\\.\\d+))(?: ?/ ?([1-9]\\d*(?:\\.\\d+)?))?( ?%)?");

    private Answers() {}

    static String textOf(Instance instance, List<Integer> order) {
        return order.stream().map(instance.jobNames()::get).collect(Collectors.joining(" "));
    }

    /** Without brackets, quotes, a final point or a leading word such as "Order:". Digits that run together, as in 312, are set apart. */
    static String tidied(String text) {
        return Normalizer.normalize(text, Normalizer.Form.NFKC)
                .replaceFirst("(?i)^(order|sequence|answer|child)\\s*[:=]", "")
                .replaceAll("[()\\[\\]{}\"']|\\.$", " ")
                .replaceAll("(?<=\\d)(?=[Jj]?\\d)", " ")
                .replaceAll("[-=]>", ">")
                .strip();
    }

    /** "J2 J1 (late), makespan 26" becomes "J2 J1". */
    static String withoutRemarks(String text) {
        return text.replaceAll("(?<=.)\\([^()]*\\)", " ")
                .replaceFirst("(?is)(?<=\\d)[\\s,;.:-]+(?!then\\b|and\\b|job\\b)\\p{L}{2}.*", "");
    }

    static List<Integer> orderIn(Instance instance, String text) {
        if (text.matches("(19|20)\\d\\d-\\d\\d-\\d\\d.*"))
            throw new InputException("a spreadsheet has turned it into a date");
        List<String> names = instance.jobNames();
        List<Integer> order = Stream.of(tidied(text).split("[\\s,;>→–/、-]+", -1))
                .filter(word -> !word.matches("(?i)|job|then|and"))
                .map(word -> jobIn(instance, word))
                .toList();
        for (int job = 0; job < names.size(); job++) {
            int count = Collections.frequency(order, job);
            if (count != 1)
                throw Infeasible.because(
                        names.get(job) + (count == 0 ? " is missing" : " is there " + Names.count(count, "time")));
        }
        return order;
    }

    static int jobIn(Instance instance, String word) {
        return IntStream.range(0, instance.jobNames().size())
                .filter(job ->
                        word.equalsIgnoreCase(instance.jobNames().get(job)) || word.equals(String.valueOf(job + 1)))
                .findFirst()
                .orElseThrow(() -> new InputException("there is no job \"" + word + "\""));
    }

    /** A comma between digits is a decimal mark if that gives the right count. Fractions and per cents will do. */
    static double[] numbersIn(String text, int count) {
        if (text.matches("#[A-Z/0]+[!?]")) throw new InputException("it is a spreadsheet's error");
        String plain = Normalizer.normalize(text, Normalizer.Form.NFKC).replaceAll("[−–]", "-");
        // In "12 + 7 = 19" the answer is the last number.
        String result = count == 1 ? plain.replaceFirst("(?s).*=", "") : plain;
        return Stream.of(result.replaceAll("(?<=\\d),(?=\\d)", "."), result)
                .filter(each -> !each.matches("(?s).*\\d\\.\\d+\\.\\d.*"))
                .map(each -> NUMBER.matcher(each)
                        .results()
                        .mapToDouble(Answers::valueOf)
                        .toArray())
                .filter(numbers -> numbers.length == count)
                .findFirst()
                .orElseThrow(() -> new InputException("expected " + Names.count(count, "number")));
    }

    static boolean agree(double given, double model) {
        return Math.abs(given - model) <= TOLERANCE;
    }

    private static double valueOf(MatchResult number) {
        return Double.parseDouble(number.group(1))
                / (number.group(2) == null ? 1 : Double.parseDouble(number.group(2)))
                / (number.group(3) == null ? 1 : 100);
    }
}
