package io.swarmshop.check;

import io.swarmshop.common.InputException;
import io.swarmshop.model.Instance;
import io.swarmshop.model.Objective;
import io.swarmshop.model.Schedule;
import io.swarmshop.model.Shop;
import io.swarmshop.problem.crossdock.CrossDock;
import io.swarmshop.problem.function.TypedFunction;
import io.swarmshop.problem.setups.SetupCoordination;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;

/** Judges a schedule by its times alone. It shares no code with the decoders, so each is a test of the other. */
public final class Checker {
    private Checker() {}
    /** Why the schedule is infeasible, in the user's names; empty if it is feasible. */
    public static List<String> faults(Instance instance, Schedule schedule) {
        // Each rule may rely on those before it, which also keeps one slip from being reported many times over.
        return auditOf(instance, schedule).rules().stream()
                .map(Supplier::get)
                .filter(faults -> !faults.isEmpty())
                .findFirst()
                .orElse(List.of());
    }
    /** The value of every objective that applies, in the instance's order, for a schedule with all its operations. */
    public static Map<Objective, Long> measure(Instance instance, Schedule schedule) {
        Audit audit = auditOf(instance, schedule);
        Map<Objective, Long> values = new LinkedHashMap<>();
        try {
            for (Objective objective : instance.objectives()) values.put(objective, audit.measure(objective));
        } catch (ArithmeticException e) {
            throw new InputException("the schedule's times are too large to add up exactly", e);
        }
        return Collections.unmodifiableMap(values);
    }

    private static Audit auditOf(Instance instance, Schedule schedule) {

        Rule complete = Rule.all(ShopRules::everyOperationOnce, ShopRules::existingUnits);
        Rule routed = Rule.all(
                ShopRules::rightLengths, ShopRules::releaseDates, ShopRules::routeOrder, ShopRules::oneJobAtATime);
        Function<List<Rule>, Audit> shop = rules -> new ShopAudit(new Timetable((Shop) instance, schedule), rules);
        return switch (instance.problem()) {
            case FLOW_SHOP ->
                shop.apply(List.of(
                        complete, routed, FlowRules::oneOrderOnAllMachines, FlowRules::buffers, FlowRules::noWaiting));
            case FLOW_CELL ->
                shop.apply(List.of(
                        complete,
                        routed,
                        FlowRules::oneOrderOnAllMachines,
                        FlowRules::wholeFamilies,
                        ShopRules::timeForSetups));
            case FLEXIBLE_LINE -> shop.apply(List.of(complete, routed, ShopRules::timeForSetups));
            case FLEXIBLE_JOB_SHOP ->
                shop.apply(
                        ((Shop) instance).workshop().isReal()
                                ? RealShopRules.after(complete)
                                : List.of(complete, routed, ShopRules::timeForSetups, ShopRules::outsideBreaks));
            case JOB_SHOP -> shop.apply(List.of(complete, routed));
            case OPEN_SHOP ->
                shop.apply(List.of(
                        complete,
                        Rule.all(
                                ShopRules::rightLengths,
                                ShopRules::releaseDates,
                                ShopRules::oneMachineAtATime,
                                ShopRules::oneJobAtATime)));
            case SETUP_COORDINATION -> new BatchAudit((SetupCoordination) instance, schedule);
            case CROSS_DOCK -> new DockAudit((CrossDock) instance, schedule);
            case FUNCTION -> new PointAudit((TypedFunction) instance, schedule);
        };
    }
}
