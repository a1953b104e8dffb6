package io.swarmshop.solver.best;

import io.swarmshop.model.Decoder;
import io.swarmshop.model.Shop;
import java.util.Arrays;
import java.util.List;

/** Grows an order from the front. The guide shifts from idle time, which weighs most on early machines, to the flow time. */
final class FlowTimeBeam extends BeamSearch {
    /** A state holds when each machine is free, and then these two sums. */
    private final int flowTime = machines;

    private final int weightedIdle = machines + 1;

    private final float[] idle = new float[size];

    FlowTimeBeam(Shop shop, Decoder decoder, SearchThread worker) {
        super(shop, decoder, worker);
    }

    @Override
    List<Float> idleWeights() {
        return List.of(4f, 2f, 1f, 0.5f, 0.25f, 0.12f);
    }

    @Override
    float[] rootState() {
        return new float[machines + 2];
    }

    @Override
    void branch(Node node, int placed, float idleWeight, float toBeat) {
        float[] state = node.state;

        Arrays.fill(idle, state[weightedIdle]);
        for (int machine = 0; machine < machines; machine++) {
            pass(machine, state[machine]);
            addWeighted(idle, weight(machine, placed), waits, jobByLane.length);
        }
        float filled = (placed + 1f) / size;
        for (int lane = 0; lane < jobByLane.length; lane++) {
            if (node.open.get(jobByLane[lane]))
                propose(
                        filled * (state[flowTime] + ends[lane]) + idleWeight * (1 - filled) * idle[lane],
                        node,
                        jobByLane[lane],
                        true);
        }
    }

    @Override
    float[] stateAfter(float[] state, int job, boolean inFront, int placed) {
        float[] after = state.clone();
        float done = 0;
        for (int machine = 0; machine < machines; machine++) {
            float wait = Math.max(0, done - state[machine]);
            done = state[machine] + wait + times[machine][job];
            after[machine] = done;
            after[weightedIdle] += weight(machine, placed) * wait;
        }
        after[flowTime] += done;
        return after;
    }

    private float weight(int machine, int placed) {
        return ((float) placed / size + 1) * (machines - machine) / 2 + machines / 2f;
    }

    private static void addWeighted(float[] sums, float weight, float[] waits, int lanes) {
        for (int lane = 0; lane < lanes; lane++) sums[lane] += weight * waits[lane];
    }
}
