package io.swarmshop.problem.openshop;

import io.swarmshop.common.Dice;
import io.swarmshop.model.Job;
import io.swarmshop.model.Problem;
import io.swarmshop.model.Shop;
import io.swarmshop.model.TaillardStyleGenerator;
import java.util.List;
import java.util.Map;

/** Random open shops in the style of Taillard (1993). */
public final class OpenShopGenerator extends TaillardStyleGenerator {
    @Override
    public Problem problem() {
        return Problem.OPEN_SHOP;
    }

    @Override
    public Map<String, Map<String, ?>> presets() {
        return presetsOf(new int[][] {{4, 4}, {5, 5}, {7, 7}, {10, 10}, {15, 15}, {20, 20}});
    }

    @Override
    protected Shop shopOf(String name, List<String> machineNames, List<Job> jobs, Dice dice) {
        return new OpenShop(name, machineNames, jobs);
    }
}
