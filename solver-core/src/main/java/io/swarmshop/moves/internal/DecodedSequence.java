package io.swarmshop.moves.internal;

import io.swarmshop.model.Decoder;
import io.swarmshop.model.FastInsertion;

/** A sequence for any decoder that accepts partial orders. Ties go to a random place. */
public final class DecodedSequence extends PartialSequence {
    private final Decoder decoder;
    private final long[] values = new long[1];
    private final long[] valueByPlace;

    public DecodedSequence(Decoder decoder) {
        super(decoder.size());
        this.decoder = decoder;
        valueByPlace = new long[decoder.size()];
    }

    @Override
    long value() {
        decoder.evaluate(jobs, length, values);
        return values[0];
    }

    @Override
    long insertBest(int job, long reachable, SearchControl control) {
        if (decoder instanceof FastInsertion fast) {
            fast.scoreInsertions(jobs, length, job, valueByPlace);
            control.spend(length + 1L);
        } else {
            for (int place = fixedInFront; place <= length - fixedBehind; place++) {
                insertAt(place, job);
                valueByPlace[place] = value();
                removeAt(place);
                control.spend(1);
            }
        }
        int chosen = fixedInFront;
        int ties = 1;
        for (int place = chosen + 1; place <= length - fixedBehind; place++) {
            if (valueByPlace[place] < valueByPlace[chosen]) ties = 0;
            if (valueByPlace[place] <= valueByPlace[chosen] && control.dice().below(++ties) == 0) chosen = place;
        }
        insertAt(chosen, job);
        return valueByPlace[chosen];
    }
}
