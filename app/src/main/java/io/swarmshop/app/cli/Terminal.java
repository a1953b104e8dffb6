package io.swarmshop.app.cli;

import io.swarmshop.common.InputException;
import io.swarmshop.io.InstanceJson;
import io.swarmshop.io.SafeFiles;
import io.swarmshop.io.SaveFormat;
import io.swarmshop.model.Instance;
import io.swarmshop.model.Objective;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Locale;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Results go to {@code out}; notes and progress go to {@code err}. */
record Terminal(PrintWriter out, PrintWriter err) {
    /** The standard streams, in UTF-8 whatever the platform's encoding. */
    static Terminal standard() {
        return new Terminal(
                new PrintWriter(System.out, true, StandardCharsets.UTF_8),
                new PrintWriter(System.err, true, StandardCharsets.UTF_8));
    }

    void print(String text) {
        out.print(text);
        if (out.checkError()) throw new InputException("cannot write to standard output");
    }

    void note(String line) {
        err.println(line);
        err.flush();
    }
    /** Writes an instance to a file, or prints it if there is none. */
    void deliver(Instance instance, @Nullable Path file) {
        if (file == null) {
            print(InstanceJson.write(instance));
            return;
        }
        SafeFiles.write(file, formatOf(file).write(instance));
        note("Wrote " + instance.name() + " (" + instance.sizeInWords() + ") to " + file);
    }
    /** Refuses a name that promises none of our formats, or a place that cannot be written. */
    static SaveFormat formatOf(Path file) {
        SafeFiles.requireWritable(file);
        return SaveFormat.of(file);
    }

    void noteIfAlwaysZero(Instance instance, Objective objective) {
        if (instance.isAlwaysZero(objective))
            note(instance.name() + " has no due dates, so every schedule has " + objective.id() + " 0");
    }
    /** Refuses a name with none of the endings, before any work is done for it. */
    static void requireEnding(Path file, String... endings) {
        if (Stream.of(endings).noneMatch(file.toString().toLowerCase(Locale.ROOT)::endsWith))
            throw new InputException("cannot write " + file + ": the name must end in " + String.join(" or ", endings));
    }
}
