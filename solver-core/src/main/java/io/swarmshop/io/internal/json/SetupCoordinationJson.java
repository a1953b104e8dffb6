package io.swarmshop.io.internal.json;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.swarmshop.common.internal.Formats;
import io.swarmshop.io.JsonValue;
import io.swarmshop.model.Instance;
import io.swarmshop.model.Names;
import io.swarmshop.model.Schedule;
import io.swarmshop.model.SizeLimits;
import io.swarmshop.problem.setups.SetupCoordination;
import io.swarmshop.problem.setups.internal.Cities;
import java.util.Iterator;
import java.util.List;

/** Machines with their levels and the setups between those, and jobs with a level on each machine. */
final class SetupCoordinationJson implements ProblemJson {
    @Override
    public Instance read(String name, JsonValue root) {
        if (root.optional("distance").isPresent()) return CitiesJson.read(name, root);
        root.allowOnly("format", "problem", "name", "cyclic", "machines", "jobs");
        JsonValue machines = root.field("machines");
        JsonValue jobs = root.field("jobs");
        SizeLimits.require(jobs.size(), machines.size());
        Iterator<String> machineNames = ShopJson.names(machines, "machine", "M").iterator();
        List<SetupCoordination.Stage> stages = machines.items()
                .map(machine -> stage(machineNames.next(), machine))
                .toList();
        List<NameIndex> levels = stages.stream()
                .map(stage -> new NameIndex(stage.name() + " level", stage.levels()))
                .toList();
        Iterator<String> jobNames = ShopJson.names(jobs, "job", "J").iterator();
        return new SetupCoordination(
                name,
                stages,
                jobs.items().map(job -> batch(jobNames.next(), job, levels)).toList(),
                root.optional("cyclic").map(JsonValue::isTrue).orElse(false),
                jobs.items().anyMatch(job -> job.optional("place").isPresent())
                        ? CitiesJson.placesOf(jobs)
                        : List.of());
    }

    private static SetupCoordination.Stage stage(String name, JsonValue machine) {
        machine.allowOnly("name", "levels", "setups");
        List<String> levels = ShopJson.plainNames(machine.field("levels"), "level");
        if (levels.size() > 1 && machine.optional("setups").isEmpty()) throw machine.fault("\"setups\" is missing");
        return new SetupCoordination.Stage(name, levels, SetupsJson.read(machine, levels.size(), "level"));
    }

    private static SetupCoordination.Batch batch(String name, JsonValue job, List<NameIndex> levelsByMachine) {
        job.allowOnly("name", "levels", "place");
        JsonValue levels = job.field("levels");
        if (levels.size() != levelsByMachine.size())
            throw levels.fault(
                    Names.count(levels.size(), "level") + " for " + Names.count(levelsByMachine.size(), "machine"));
        Iterator<NameIndex> machines = levelsByMachine.iterator();
        return new SetupCoordination.Batch(
                name, levels.items().map(level -> machines.next().of(level)).toList());
    }

    @Override
    public void write(Instance instance, ObjectNode root) {
        SetupCoordination plant = (SetupCoordination) instance;
        if (!plant.places().isEmpty()) root.put("format", Formats.THIRD);
        Cities.of(plant).ifPresentOrElse(cities -> CitiesJson.write(cities, root), () -> writeInFull(plant, root));
    }

    private static void writeInFull(SetupCoordination plant, ObjectNode root) {
        if (plant.isCyclic()) root.put("cyclic", true);
        ArrayNode machines = root.putArray("machines");
        for (SetupCoordination.Stage stage : plant.stages()) {
            ObjectNode machine = machines.addObject().put("name", stage.name());
            stage.levels().forEach(machine.putArray("levels")::add);
            SetupsJson.write(stage.setups(), machine);
        }
        ArrayNode jobs = root.putArray("jobs");
        for (SetupCoordination.Batch batch : plant.batches()) {
            ObjectNode job = jobs.addObject().put("name", batch.name());
            if (!plant.places().isEmpty()) PointJson.write(plant.places().get(jobs.size() - 1), job.putArray("place"));
            ArrayNode levels = job.putArray("levels");
            for (int machine = 0; machine < machines.size(); machine++)
                levels.add(plant.levelNames(machine).get(batch.levels().get(machine)));
        }
    }

    @Override
    public Instance withStockNames(Instance instance) {
        SetupCoordination plant = (SetupCoordination) instance;
        return new SetupCoordination(
                plant.name(),
                plant.stages().stream()
                        .map(stage -> new SetupCoordination.Stage(
                                stage.name(), Names.numbered("L", stage.levels().size()), stage.setups()))
                        .toList(),
                plant.batches(),
                plant.isCyclic());
    }

    @Override
    public void writeSchedule(Instance instance, Schedule schedule, ObjectNode root) {
        List<String> names = instance.jobNames();
        ArrayNode order = root.putArray("order");
        schedule.operations().stream()
                .filter(operation -> operation.machine() == 0)
                .forEach(operation -> order.add(names.get(operation.job())));
    }

    @Override
    public Schedule readSchedule(Instance instance, JsonValue root) {
        NameIndex jobs = new NameIndex("job", instance.jobNames());
        return ((SetupCoordination) instance)
                .schedule(root.field("order").items().mapToInt(jobs::of).toArray());
    }
}
