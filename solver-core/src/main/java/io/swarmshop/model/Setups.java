package io.swarmshop.model;

import io.swarmshop.common.InputException;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalLong;
import java.util.function.IntPredicate;
import java.util.function.LongSupplier;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;

/** One machine's changeover times in ticks, between jobs, families or levels. */
public final class Setups {
    /** No setup between anything, whatever the size. */
    public static final Setups NONE = new Setups(new long[0][], new long[0]);

    private final long[][] between;
    private final long[] first;

    /**
     * Either array may be empty, for no setups of that kind.
     *
     * @param between indexed by from and to
     * @param first before the machine's first job
     */
    public Setups(long[][] between, long[] first) {
        this.between = Arrays.stream(between).map(long[]::clone).toArray(long[][]::new);
        this.first = first.clone();
    }

    /** From -1 is the setup before the machine's first job. */
    public long time(int from, int to) {
        if (from < 0) return first.length == 0 ? 0 : first[to];
        return between.length == 0 || from == to ? 0 : between[from][to];
    }

    /** A copy of the matrix as it was given, or an empty one. */
    public long[][] between() {
        return new Setups(between, first).between;
    }

    /** A copy of the first setups as they were given, or an empty one. */
    public long[] first() {
        return first.clone();
    }

    /** Every time held. */
    public LongStream all() {
        return LongStream.concat(Arrays.stream(between).flatMapToLong(Arrays::stream), Arrays.stream(first));
    }

    /** The shortest setup into {@code to} from any other that {@code canPrecede}. */
    public OptionalLong shortestInto(int to, IntPredicate canPrecede) {
        if (between.length == 0) return OptionalLong.of(0);
        return IntStream.range(0, between.length)
                .filter(from -> from != to && canPrecede.test(from))
                .mapToLong(from -> between[from][to])
                .min();
    }

    /** Refuses a list that does not have one valid table, over {@code size} of {@code kind}, for each machine. */
    public static List<Setups> requireFit(List<Setups> setups, List<String> machineNames, int size, String kind) {
        if (setups.size() != machineNames.size())
            throw new InputException("there must be one table of setups for each machine");
        for (int machine = 0; machine < setups.size(); machine++) {
            Setups table = setups.get(machine);
            boolean square = table.between.length == 0
                    || (table.between.length == size
                            && Arrays.stream(table.between).allMatch(row -> row.length == size));
            String place = "the setups of \"" + machineNames.get(machine) + "\"";
            if (!square || (table.first.length != 0 && table.first.length != size))
                throw new InputException(place + " do not fit " + Names.count(size, kind));
            if (table.all().anyMatch(time -> time < 0)) throw new InputException(place + " hold a negative time");
        }
        return List.copyOf(setups);
    }

    /** A random table with a zero diagonal. */
    public static long[][] drawMatrix(int size, LongSupplier time) {
        long[][] matrix = new long[size][size];
        for (int from = 0; from < size; from++) {
            for (int to = 0; to < size; to++) matrix[from][to] = from == to ? 0 : time.getAsLong();
        }
        return matrix;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Setups that
                && Arrays.deepEquals(between, that.between)
                && Arrays.equals(first, that.first);
    }

    @Override
    public int hashCode() {
        return 31 * Arrays.deepHashCode(between) + Arrays.hashCode(first);
    }
}
