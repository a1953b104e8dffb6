package io.swarmshop.model;

import io.swarmshop.common.InputException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** Names of jobs, machines and the like. */
public final class Names {
    private Names() {}

    /** J1, J2, ... for files that give no names. */
    public static List<String> numbered(String prefix, int count) {
        return IntStream.rangeClosed(1, count)
                .mapToObj(number -> prefix + number)
                .toList();
    }

    /** "1 job", "20 jobs". */
    public static String count(int count, String noun) {
        if (count == 1) return "1 " + noun;
        return count + " "
                + (noun.endsWith("y")
                        ? noun.substring(0, noun.length() - 1) + "ies"
                        : noun + (noun.endsWith("ch") ? "es" : "s"));
    }

    /** Results refer to things by name, so there must be some, none blank and no two the same. */
    public static List<String> requireDistinct(String kind, List<String> names) {
        if (names.isEmpty()) throw new InputException("there must be at least one " + kind);
        Map<String, Integer> numberByName = new HashMap<>();
        for (int number = 1; number <= names.size(); number++) {
            String name = names.get(number - 1);
            if (name.isBlank()) throw new InputException(kind + " " + number + " has no name");
            Integer earlier = numberByName.put(name, number);
            if (earlier != null) {
                throw new InputException(
                        kind + " " + number + " has the same name as " + kind + " " + earlier + ": \"" + name + "\"");
            }
        }
        return List.copyOf(names);
    }
}
