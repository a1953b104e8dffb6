package io.swarmshop.solver.best;

import io.swarmshop.model.Decoder;
import io.swarmshop.model.Shop;
import java.util.Arrays;
import java.util.List;

/** Grows an order at its two ends in turn. As it fills, the guide shifts from the machines' share of idle time to the bound. */
final class MakespanBeam extends BeamSearch {

    /** A state holds, by machine: the times of the front and the back, their idle times, and the work left. */
    private final int toIdle = 2 * machines;

    private final int workLeft = 4 * machines;
    private final float[] bounds = new float[size];
    private final float[] idleShares = new float[size];

    MakespanBeam(Shop shop, Decoder decoder, SearchThread worker) {
        super(shop, decoder, worker);
    }

    /** The paper's 1 suits few jobs. With many, the bound is nearly the makespan and deserves most of the say. */
    @Override
    List<Float> idleWeights() {
        return List.of(1f, 0.2f, 0.05f, 0.015f, 0.005f, 0.002f, 0.0007f, 0.0002f);
    }

    @Override
    float[] rootState() {
        float[] state = new float[5 * machines];
        for (int machine = 0; machine < machines; machine++) {
            for (float time : times[machine]) state[workLeft + machine] += time;
        }
        return state;
    }

    @Override
    void branch(Node node, int placed, float idleWeight, float toBeat) {
        float[] state = node.state;
        boolean inFront = placed % 2 == 0;
        int lanes = jobByLane.length;
        Arrays.fill(bounds, 0, lanes, 0);
        Arrays.fill(idleShares, 0, lanes, 0);
        float otherShare = 0;
        for (int step = 0; step < machines; step++) {
            int machine = inFront ? step : machines - 1 - step;
            int own = slot(machine, inFront);
            int other = slot(machine, !inFront);
            pass(machine, state[own]);
            raise(bounds, state[own] + state[workLeft + machine] + state[other], waits, lanes);
            // One grain more on both sides makes a machine without work count as wholly idle.
            addShares(idleShares, state[own + toIdle] + 1, waits, ends, lanes);
            otherShare += (state[other + toIdle] + 1) / (state[other] + 1);
        }
        float filled = (placed + 1f) / size;
        for (int lane = 0; lane < lanes; lane++) {
            if (bounds[lane] < toBeat && node.open.get(jobByLane[lane]))
                propose(
                        bounds[lane] * (filled + idleWeight * (1 - filled) * (idleShares[lane] + otherShare)),
                        node,
                        jobByLane[lane],
                        inFront);
        }
    }

    @Override
    float[] stateAfter(float[] state, int job, boolean inFront, int placed) {
        float[] after = state.clone();
        float done = 0;
        for (int step = 0; step < machines; step++) {
            int machine = inFront ? step : machines - 1 - step;
            int own = slot(machine, inFront);
            float wait = Math.max(0, done - state[own]);
            done = state[own] + wait + times[machine][job];
            after[own] = done;
            after[own + toIdle] += wait;
            after[workLeft + machine] -= times[machine][job];
        }
        return after;
    }

    private int slot(int machine, boolean inFront) {
        return inFront ? machine : machines + machine;
    }

    private static void raise(float[] bounds, float load, float[] waits, int lanes) {
        for (int lane = 0; lane < lanes; lane++) {
            float excess = load + waits[lane] - bounds[lane];
            bounds[lane] += 0.5f * (excess + Math.abs(excess));
        }
    }

    private static void addShares(float[] shares, float idle, float[] waits, float[] ends, int lanes) {
        for (int lane = 0; lane < lanes; lane++) shares[lane] += (idle + waits[lane]) / (ends[lane] + 1);
    }
}
