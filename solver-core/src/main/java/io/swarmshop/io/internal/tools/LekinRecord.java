package io.swarmshop.io.internal.tools;

import io.swarmshop.io.internal.file.Line;
import io.swarmshop.io.internal.file.Lines;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** One job, workcenter or machine of a LEKIN file: its opening line, and the "Key: value" lines under it. */
record LekinRecord(Field opening, List<Field> fields) {
    /** {@code key} is in lower case. */
    record Field(Line line, String key, String value) {
        long ticks() {
            return line.ticks(value);
        }
    }

    /** The records that these keys open. Lines before the first are left out. */
    static List<LekinRecord> allOf(String text, Set<String> openers) {
        List<LekinRecord> records = new ArrayList<>();
        for (Lines lines = new Lines(text); lines.hasNext(); ) {
            Line line = lines.next("a line");
            String[] parts = line.text().split(":", 2);
            // A long list of setups goes on in lines without a key.
            Field field = parts.length < 2
                    ? new Field(
                            line,
                            line.text().contains(";") ? "setup" : line.text().toLowerCase(Locale.ROOT),
                            line.text())
                    : new Field(line, parts[0].strip().toLowerCase(Locale.ROOT), parts[1].strip());
            if (openers.contains(field.key())) records.add(new LekinRecord(field, new ArrayList<>()));
            else if (!records.isEmpty())
                records.get(records.size() - 1).fields().add(field);
        }
        return records;
    }

    String name() {
        if (opening.value().isEmpty()) throw opening.line().fault("the name is missing");
        return opening.value();
    }

    Stream<Field> all(String key) {
        return fields.stream().filter(field -> field.key().equals(key));
    }

    Optional<Field> first(String key) {
        return all(key).filter(field -> !field.value().isEmpty()).findFirst();
    }
}
