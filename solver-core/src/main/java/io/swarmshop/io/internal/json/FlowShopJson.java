package io.swarmshop.io.internal.json;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.swarmshop.common.internal.Formats;
import io.swarmshop.io.JsonValue;
import io.swarmshop.model.Instance;
import io.swarmshop.model.Shop;
import io.swarmshop.problem.flowshop.FlowShop;

/** A flow shop: machines, and jobs with one time for each. */
final class FlowShopJson implements ProblemJson {
    @Override
    public Instance read(String name, JsonValue root) {
        root.allowOnly("format", "problem", "name", "buffer", "noWait", "machines", "jobs");
        boolean noWait = root.optional("noWait").map(JsonValue::isTrue).orElse(false);
        if (noWait && root.optional("buffer").isPresent())
            throw root.field("buffer").fault("jobs that never wait have no use for a buffer; remove this or noWait");
        return new FlowShop(
                name,
                ShopJson.names(root.field("machines"), "machine", "M"),
                ShopJson.jobsOfTimes(root),
                root.optional("buffer").stream()
                        .mapToInt(buffer -> ShopJson.count(buffer, 0))
                        .findFirst(),
                noWait);
    }

    @Override
    public void write(Instance instance, ObjectNode root) {
        ((Shop) instance).buffer().ifPresent(buffer -> root.put("buffer", buffer));
        if (((Shop) instance).isNoWait()) root.put("format", Formats.SECOND).put("noWait", true);
        ShopJson.writeMachineNames(instance, root);
        ShopJson.writeJobs((Shop) instance, root, ShopJson::writeTimes);
    }
}
