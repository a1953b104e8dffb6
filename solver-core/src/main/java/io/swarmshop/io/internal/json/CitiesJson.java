package io.swarmshop.io.internal.json;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.swarmshop.common.Ids;
import io.swarmshop.io.JsonValue;
import io.swarmshop.model.Instance;
import io.swarmshop.model.Point;
import io.swarmshop.problem.setups.internal.Cities;
import io.swarmshop.problem.setups.internal.Distance;
import java.util.List;

/** The short form of a setup coordination on a map: a rule for the "distance", and jobs that each have a "place". */
final class CitiesJson {
    private CitiesJson() {}

    static Instance read(String name, JsonValue root) {
        root.allowOnly("format", "problem", "name", "distance", "jobs");
        JsonValue jobs = root.field("jobs");
        jobs.items().forEach(job -> job.allowOnly("name", "place"));
        List<String> names = ShopJson.names(jobs, "job", "J");
        List<Point> places = placesOf(jobs);
        Distance distance = root.field("distance").as(Distance::byId);
        return jobs.placing(() -> new Cities(name, names, places, distance).instance());
    }

    static List<Point> placesOf(JsonValue jobs) {
        return jobs.items().map(job -> PointJson.read(job.field("place"))).toList();
    }

    static void write(Cities cities, ObjectNode root) {
        ArrayNode jobs = root.put("distance", Ids.of(cities.distance())).putArray("jobs");
        for (int city = 0; city < cities.names().size(); city++)
            PointJson.write(
                    cities.places().get(city),
                    jobs.addObject().put("name", cities.names().get(city)).putArray("place"));
    }
}
