package io.swarmshop.io.internal.json;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.swarmshop.io.JsonValue;
import io.swarmshop.model.Instance;
import io.swarmshop.model.Shop;
import io.swarmshop.problem.openshop.OpenShop;

/** An open shop: machines, and jobs with one time for each. */
final class OpenShopJson implements ProblemJson {
    @Override
    public Instance read(String name, JsonValue root) {
        root.allowOnly("format", "problem", "name", "machines", "jobs");

        return new OpenShop(name, ShopJson.names(root.field("machines"), "machine", "M"), ShopJson.jobsOfTimes(root));
    }

    @Override
    public void write(Instance instance, ObjectNode root) {
        ShopJson.writeMachineNames(instance, root);
        ShopJson.writeJobs((Shop) instance, root, ShopJson::writeTimes);
    }
}
