package io.swarmshop.problem.function;

import io.swarmshop.model.Decoder;
import io.swarmshop.model.Schedule;
import io.swarmshop.model.internal.BitStrings;
import io.swarmshop.model.internal.FunctionValues;

/** The genes are the bits of x, and then those of y. */
record PointDecoder(TypedFunction function, BitStrings strings) implements Decoder, BitStrings.Reader {

    @Override
    public int size() {
        return strings.size();
    }

    @Override
    public void evaluate(int[] genes, int length, long[] values) {
        values[0] = FunctionValues.of(function.valueAtShares(strings.key(genes, 0), strings.key(genes, 1)));
    }

    @Override
    public Schedule schedule(int[] genes) {
        return Schedule.at(function.pointOf(strings.key(genes, 0), strings.key(genes, 1)));
    }

    @Override
    public int[] encode(Schedule schedule) {
        return strings.genesOf(function.sharesOf(schedule.point().orElseThrow()));
    }

    @Override
    public int jobOf(int gene) {
        return -1;
    }

    @Override
    public double[] features(int[] genes) {
        return new double[] {strings.key(genes, 0), strings.key(genes, 1)};
    }

    @Override
    public String likeness() {
        return "are near points";
    }
}
