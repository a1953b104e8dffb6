package io.swarmshop.algorithm.swarm;

import io.swarmshop.explain.Note;
import io.swarmshop.model.SharedStart;
import io.swarmshop.operator.KeySpace;
import io.swarmshop.parameter.Parameter;
import io.swarmshop.search.Context;
import io.swarmshop.search.Method;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** The swarm with which Chen (2011) compares two encodings of a cell. Only its start and its equal keys are its own. */
public final class CellSwarm extends ParticleSwarm {
    private static final Parameter PER_JOB = Parameter.whole("particles-per-job", "Particles a job", 1, 10, 2)
            .withHelp("More search more widely, but each step costs more evaluations.")
            .needingRestart();
    private static final Parameter SAME_START = Parameter.toggle("same-start", "Same start", true)
            .withHelp("With one seed, both encodings start from the same schedules, which makes their race fair.")
            .needingRestart();
    private static final Parameter RANDOM_TIES = Parameter.toggle("random-ties", "Shuffle equal keys", false)
            .withHelp("Equal keys, which gather at walls that clamp, sort at random instead of by number.")
            .foldedAway();

    public static final Method S_OLD = encoding(
            "pso-s-old",
            "S-old",
            "Swarm on families and jobs",
            "Each family has a key that ranks it, and each job a key that ranks it within its family. It is the older encoding in Chen (2011).",
            "families-and-jobs");
    public static final Method S_NEW = encoding(
            "pso-s-new",
            "S-new",
            "Swarm on jobs alone",
            "Only jobs have keys, and a family ranks where its first job does. It is the newer encoding in Chen (2011), after Wu, Tai and Chiou (2011).",
            "jobs");

    private final int jobs;

    private CellSwarm(Context context) {
        super(context);
        jobs = context.instance().jobNames().size();
    }

    /** The values of section 4.2, where keys start between 0 and 4 and move by at most 4. */
    private static Method encoding(String id, String shortName, String title, String summary, String genes) {
        return ParticleSwarm.PLAIN
                .runBy(CellSwarm::new)
                .without("population")
                .adding(PER_JOB, SAME_START, Swarm.TIES.withDefault(0), RANDOM_TIES)
                .folding("neighbourhood")
                .preset(
                        id,
                        shortName,
                        title,
                        summary,
                        Map.of("inertia", 1, "cognitive", 2, "social", 2, "speed-limit", 1, "walls", "none"))
                .decodingWith(Map.of("encoding", genes))
                .needing((instance, decoder) -> decoder instanceof SharedStart);
    }

    @Override
    int particleCount() {
        return whole(PER_JOB) * jobs;
    }

    /** Section 4.1.2. They are all drawn before any key, as the encodings differ in their number of keys. */
    @Override
    List<int[]> firstOrders() {
        List<int[]> orders = new ArrayList<>(super.firstOrders());
        while (isOn(SAME_START) && orders.size() < particleCount()) {
            evaluator.checkpoint();
            orders.add(((SharedStart) decoder).drawStart(dice));
        }
        return orders;
    }

    @Override
    int[] orderAfterFlight(KeySpace keySpace, double[] keys) {
        if (!isOn(RANDOM_TIES)) return super.orderAfterFlight(keySpace, keys);
        int[] order = keySpace.toOrder(keys);
        // Fisher and Yates's shuffle, within each run of equal keys.
        for (int place = 1, first = 0; place < order.length; place++) {
            int gene = order[place];
            if (keys[gene] != keys[order[first]]) {
                first = place;
            } else {
                int other = first + dice.below(place - first + 1);
                order[place] = order[other];
                order[other] = gene;
            }
        }
        if (notes.isWriting()) notes.add(new Note.Sorted(keys.clone(), order));
        return order;
    }
}
