package io.swarmshop.problem.jobshop;

import io.swarmshop.common.Dice;
import io.swarmshop.model.Job;
import io.swarmshop.model.Problem;
import io.swarmshop.model.Shop;
import io.swarmshop.model.TaillardStyleGenerator;
import java.util.Arrays;
import java.util.List;
import java.util.Map;

/** Random job shops in the style of Taillard (1993): every job visits each machine once, in a random order. */
public final class JobShopGenerator extends TaillardStyleGenerator {
    @Override
    public Problem problem() {
        return Problem.JOB_SHOP;
    }

    @Override
    public Map<String, Map<String, ?>> presets() {
        return presetsOf(new int[][] {{15, 15}, {20, 15}, {20, 20}, {30, 15}, {30, 20}, {50, 15}, {50, 20}, {100, 20}});
    }

    @Override
    protected Shop shopOf(String name, List<String> machineNames, List<Job> jobs, Dice dice) {
        return new JobShop(
                name,
                machineNames,
                jobs.stream().map(job -> shuffled(job, dice)).toList());
    }

    private static Job shuffled(Job job, Dice dice) {
        List<Job.Step> route = Arrays.stream(dice.permutation(job.route().size()))
                .mapToObj(job.route()::get)
                .toList();
        return Job.of(job.name(), route).withDue(job.due());
    }
}
