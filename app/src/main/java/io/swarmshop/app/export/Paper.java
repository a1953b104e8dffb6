package io.swarmshop.app.export;

import io.swarmshop.common.Ids;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/** The sizes of paper for which a PDF is laid out, in points. */
public enum Paper {
    A4("A4", 842, 595),
    LETTER("Letter", 792, 612);

    private static final Set<String> USING_LETTER = Set.of("US", "CA", "MX", "CL", "CO", "PH", "VE");

    final int longSide;
    final int shortSide;
    private final String title;

    Paper(String title, int longSide, int shortSide) {
        this.title = title;
        this.longSide = longSide;
        this.shortSide = shortSide;
    }

    /** That of the system's country. */
    public static Paper usual() {
        return USING_LETTER.contains(Locale.getDefault(Locale.Category.FORMAT).getCountry()) ? LETTER : A4;
    }

    public static Paper byId(String id) {
        return Ids.find("paper", id, List.of(values()), Ids::of);
    }

    public String title() {
        return title;
    }
}
