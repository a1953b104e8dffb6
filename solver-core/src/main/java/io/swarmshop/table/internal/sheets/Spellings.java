package io.swarmshop.table.internal.sheets;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import java.util.regex.Pattern;

/** Names that differ only in case, spacing, Unicode form or a final point are one name. Double quotes keep a name apart. */
public final class Spellings {
    private static final Pattern SPACES = Pattern.compile("[\\s\\h\\u200B\\uFEFF]|\\.$");

    private Spellings() {}

    public static String folded(String text) {
        return SPACES.matcher(Normalizer.normalize(text, Normalizer.Form.NFKC))
                .replaceAll("")
                .toLowerCase(Locale.ROOT);
    }

    /** The cells, each in the spelling that is listed or else came first. Listed names stay as they are. */
    public static List<Cell> unified(String kind, List<Cell> cells, List<String> listed, Consumer<String> notes) {
        Map<String, String> byFolded = new HashMap<>();
        Map<String, String> byText = new HashMap<>();
        for (String name : listed) {
            byFolded.putIfAbsent(folded(name), name);
            byText.put(name, name);
        }
        List<Cell> unified = new ArrayList<>();
        for (Cell cell : cells) {
            if (!byText.containsKey(cell.text())) {
                String usual = cell.isQuoted()
                        ? cell.text()
                        : byFolded.computeIfAbsent(folded(cell.text()), key -> cell.text());
                byText.put(cell.text(), usual);
                if (!usual.equals(cell.text()))
                    notes.accept(
                            cell.place() + ": " + cell.quoted() + " is taken for the " + kind + " \"" + usual + "\"");
            }
            unified.add(cell.saying(byText.getOrDefault(cell.text(), cell.text())));
        }
        return unified;
    }

    /** For names that each have a row or a column of their own, and so cannot be one. */
    public static void noteAlike(String kind, List<Cell> cells, Consumer<String> notes) {
        Map<String, Cell> seen = new HashMap<>();
        for (Cell cell : cells) {
            Cell earlier = seen.putIfAbsent(folded(cell.text()), cell);
            if (earlier != null && !cell.isQuoted())
                notes.accept(cell.place() + ": the " + kind + " " + cell.quoted()
                        + " has times of its own, so it is kept apart from " + earlier.quoted());
        }
    }

    /** The text without its digits, which M1 and M2 share. */
    public static String stemOf(Cell cell) {
        return folded(cell.text()).replaceAll("\\d", "");
    }

    /** The same for a value that links sheets, where 000123 is 123. */
    public static String asKey(String text) {
        return folded(text).replaceFirst("^0+(?=\\d+$)", "");
    }
}
