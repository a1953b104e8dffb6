package io.swarmshop.experiment;

import io.swarmshop.common.InputException;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The {@code number}th, from 1, of {@code count} equal shares of an experiment's runs. */
public record Shard(int number, int count) {
    public static final Shard WHOLE = new Shard(1, 1);
    private static final Pattern FORM = Pattern.compile("(\\d{1,6})/(\\d{1,6})");

    public Shard {
        if (number < 1 || number > count)
            throw new InputException(
                    "a shard is from 1/" + count + " to " + count + "/" + count + ", not " + number + "/" + count);
    }

    public static Shard parse(String text) {
        Matcher form = FORM.matcher(text.strip());
        if (!form.matches()) throw new InputException("a shard is written like 2/8, not \"" + text + "\"");
        return new Shard(Integer.parseInt(form.group(1)), Integer.parseInt(form.group(2)));
    }

    /** Runs are dealt out in turn, but each round starts one further on, so that no shard gets all of one slow contender. */
    boolean holds(int run) {
        return (run + run / count) % count == number - 1;
    }

    String fileName() {
        return count == 1 ? "runs.csv" : "runs-" + number + "-of-" + count + ".csv";
    }
}
