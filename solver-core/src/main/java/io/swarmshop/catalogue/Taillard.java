package io.swarmshop.catalogue;

import io.swarmshop.common.Ticks;
import io.swarmshop.io.Bundled;
import io.swarmshop.model.Job;
import io.swarmshop.model.Names;
import io.swarmshop.model.Problem;
import io.swarmshop.problem.flowshop.FlowShop;
import java.util.List;
import java.util.stream.IntStream;

/** Rebuilds the benchmarks of Taillard (1993) from their seeds, with the paper's random number generator. */
final class Taillard {
    private static final long MULTIPLIER = 16_807;
    private static final long MODULUS = Integer.MAX_VALUE;
    private long seed;

    private Taillard(long seed) {
        this.seed = seed;
    }

    static List<Catalogue.Entry> flowShops() {
        return Bundled.rows("taillard-flow-shops.csv").stream()
                .map(Taillard::flowShopEntry)
                .toList();
    }

    private static Catalogue.Entry flowShopEntry(List<String> row) {
        String name = row.get(0);
        int jobs = Integer.parseInt(row.get(1));
        int machines = Integer.parseInt(row.get(2));
        long seed = Long.parseLong(row.get(3));
        return new Catalogue.Entry(
                name,
                Problem.FLOW_SHOP,
                Names.count(jobs, "job") + ", " + Names.count(machines, "machine"),
                "Taillard's (1993) benchmark, from the set tai" + jobs + "_" + machines + ".",
                () -> new Taillard(seed).flowShop(name, jobs, machines));
    }

    private FlowShop flowShop(String name, int jobs, int machines) {
        long[][] times = new long[jobs][machines];
        for (int machine = 0; machine < machines; machine++) {
            for (int job = 0; job < jobs; job++) times[job][machine] = Ticks.of(uniform(1, 99));
        }
        List<String> names = Names.numbered("J", jobs);
        return new FlowShop(
                name,
                Names.numbered("M", machines),
                IntStream.range(0, jobs)
                        .mapToObj(job -> Job.withTimes(names.get(job), times[job]))
                        .toList());
    }

    private long uniform(int low, int high) {
        seed = seed * MULTIPLIER % MODULUS;
        return low + seed * (high - low + 1) / MODULUS;
    }
}
