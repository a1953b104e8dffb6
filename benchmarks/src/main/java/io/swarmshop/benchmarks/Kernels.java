package io.swarmshop.benchmarks;

import io.swarmshop.catalogue.Catalogue;
import io.swarmshop.common.Dice;
import io.swarmshop.model.Decoder;
import io.swarmshop.model.Objective;
import io.swarmshop.parameter.Settings;
import java.util.List;
import java.util.stream.Stream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** Populations scored a second: one order after another, and side by side. */
@State(Scope.Thread)
@Fork(2)
@Warmup(iterations = 2, time = 1)
@Measurement(iterations = 3, time = 1)
@SuppressWarnings("NullAway.Init") // JMH fills in the fields.
public class Kernels {
    @Param("ta081")
    public String instance;

    @Param({"80", "256"})
    public int population;

    private Decoder decoder;
    private int[][] orders;
    private long[][] values;

    @Setup
    public void draw() {
        decoder = Catalogue.find(instance).orElseThrow().load().decoder(List.of(Objective.MAKESPAN), Settings.NONE);
        Dice dice = new Dice(1);
        orders = Stream.generate(() -> dice.permutation(decoder.size()))
                .limit(population)
                .toArray(int[][]::new);
        values = new long[population][1];
    }

    @Benchmark
    public long[][] plain() {
        for (int member = 0; member < population; member++)
            decoder.evaluate(orders[member], orders[member].length, values[member]);
        return values;
    }

    @Benchmark
    public long[][] sideBySide() {
        decoder.evaluateAll(orders, values);
        return values;
    }
}
