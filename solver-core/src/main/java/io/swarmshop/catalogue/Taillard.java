package io.swarmshop.catalogue;

import io.swarmshop.common.Ticks;
import io.swarmshop.io.Bundled;
import io.swarmshop.model.Instance;
import io.swarmshop.model.Job;
import io.swarmshop.model.Names;
import io.swarmshop.model.Problem;
import io.swarmshop.problem.flowshop.FlowShop;
import io.swarmshop.problem.jobshop.JobShop;
import io.swarmshop.problem.openshop.OpenShop;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;

/** Rebuilds the benchmarks of Taillard (1993) from their seeds, with the paper's random number generator. */
final class Taillard {
    private static final long MULTIPLIER = 16_807;
    private static final long MODULUS = Integer.MAX_VALUE;

    private record Row(String name, int jobs, int machines, List<String> seeds) {
        long seed(int index) {
            return Long.parseLong(seeds.get(index));
        }
    }

    private long seed;

    private Taillard(long seed) {
        this.seed = seed;
    }

    static List<Catalogue.Entry> flowShops() {
        return entries(
                Problem.FLOW_SHOP, row -> new Taillard(row.seed(0)).flowShop(row.name(), row.jobs(), row.machines()));
    }

    static List<Catalogue.Entry> jobShops() {
        return entries(
                Problem.JOB_SHOP, row -> new JobShop(row.name(), Names.numbered("M", row.machines()), routedJobs(row)));
    }

    static List<Catalogue.Entry> openShops() {
        return entries(
                Problem.OPEN_SHOP,
                row -> OpenShop.ignoringRoutes(row.name(), Names.numbered("M", row.machines()), routedJobs(row)));
    }

    private static List<Catalogue.Entry> entries(Problem problem, Function<Row, Instance> builder) {
        return Bundled.rows("taillard-" + problem.id() + "s.csv").stream()
                .map(cells -> new Row(
                        cells.get(0),
                        Integer.parseInt(cells.get(1)),
                        Integer.parseInt(cells.get(2)),
                        cells.subList(3, cells.size())))
                .map(row -> new Catalogue.Entry(
                        row.name(),
                        problem,
                        Names.count(row.jobs(), "job") + ", " + Names.count(row.machines(), "machine"),
                        "Taillard's (1993) benchmark, from the set tai" + row.jobs() + "_" + row.machines() + ".",
                        () -> builder.apply(row)))
                .toList();
    }

    private static List<Job> routedJobs(Row row) {
        Taillard times = new Taillard(row.seed(0));
        Taillard routes = new Taillard(row.seed(1));
        List<Job> jobs = new ArrayList<>();
        for (String name : Names.numbered("J", row.jobs())) {
            List<Job.Step> route = new ArrayList<>();
            for (int machine : routes.shuffle(row.machines()))
                route.add(new Job.Step(machine, Ticks.of(times.uniform(1, 99))));
            jobs.add(Job.of(name, route));
        }
        return jobs;
    }

    private List<Integer> shuffle(int count) {
        List<Integer> order = new ArrayList<>(IntStream.range(0, count).boxed().toList());
        for (int place = 0; place < count; place++) Collections.swap(order, place, (int) uniform(place, count - 1));
        return order;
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
