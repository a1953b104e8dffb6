package io.swarmshop.check;

import io.swarmshop.model.Operation;
import io.swarmshop.model.Shop;
import io.swarmshop.model.internal.Fix;
import io.swarmshop.model.internal.Window;
import io.swarmshop.model.internal.Workshop;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** The rules that a real shop has beyond those of a flexible job shop, or in their place. */
final class RealShopRules {
    private RealShopRules() {}

    static List<Rule> after(Rule complete) {
        return List.of(
                complete,
                Rule.all(
                        RealShopRules::workedLengths,
                        ShopRules::releaseDates,
                        ShopRules::routeOrder,
                        ShopRules::oneJobAtATime,
                        RealShopRules::precedence,
                        RealShopRules::fixedSteps),
                RealShopRules::setups);
    }

    private static List<String> workedLengths(Timetable timetable) {
        List<String> faults = new ArrayList<>();
        for (Operation operation : timetable.operations) {
            long time = timetable.time(operation);
            List<Window> pieces =
                    Hours.between(timetable.shop, operation.machine(), operation.start(), operation.end());
            boolean pauses = timetable.shop.workshop().calendar().pause() && time > 0;
            long worked = pauses ? pieces.stream().mapToLong(Window::length).sum() : operation.length();
            if (worked != time)
                faults.add(timetable.name(operation) + (pauses ? " works for " : " lasts ")
                        + timetable.text.work(worked) + ", but needs " + timetable.text.work(time));
            else if (time > 0
                    && (pieces.isEmpty()
                            || pieces.get(0).from() != operation.start()
                            || pieces.get(pieces.size() - 1).to() != operation.end()
                            || (!pauses && pieces.size() > 1)))
                faults.add(timetable.starts(operation) + ", so it " + (pauses ? "starts or ends" : "runs")
                        + " outside working time");
        }
        return faults;
    }

    private static List<String> precedence(Timetable timetable) {
        List<String> faults = new ArrayList<>();
        for (int job = 0; job < timetable.shop.jobCount(); job++) {
            Operation first = timetable.ofJob(job).get(0);
            for (int earlier : timetable.shop.workshop().after(job)) {
                if (first.start() < timetable.finish(earlier))
                    faults.add(timetable.starts(first) + ", before "
                            + timetable.shop.jobNames().get(earlier) + " ends at "
                            + timetable.text.moment(timetable.finish(earlier)));
            }
        }
        return faults;
    }

    private static List<String> fixedSteps(Timetable timetable) {
        Workshop workshop = timetable.shop.workshop();
        List<String> faults = new ArrayList<>();
        for (Operation operation : timetable.operations) {
            Optional<Fix> fix = workshop.fixOf(operation.job(), operation.step());
            if (fix.isEmpty() && operation.start() < workshop.now())
                faults.add(timetable.starts(operation) + ", before now, which is "
                        + timetable.text.moment(workshop.now()));
            fix.filter(kept -> !kept.equals(new Fix(operation.machine(), operation.start())))
                    .ifPresent(kept -> faults.add(timetable.starts(operation) + ", but is fixed on "
                            + timetable.shop.machineNames().get(kept.machine()) + " at "
                            + timetable.text.moment(kept.start())));
        }
        return faults;
    }

    private static List<String> setups(Timetable timetable) {
        Shop shop = timetable.shop;
        List<String> faults = new ArrayList<>();
        for (List<Operation> queue : timetable.queues()) {
            for (int place = 0; place < queue.size(); place++) {
                Operation operation = queue.get(place);
                long setup = timetable.setup(queue, place);
                long from = place == 0 ? 0 : queue.get(place - 1).end();
                if (shop.setupAwaitsJob()) from = Math.max(from, timetable.arrival(operation));
                if (!shop.workshop().isFixed(operation))
                    from = Math.max(from, shop.workshop().now());
                if (!shop.workshop().calendar().pause()) from = Math.max(from, operation.start() - setup);
                if (setup > 0 && Hours.sum(shop, operation.machine(), from, operation.start()) < setup)
                    faults.add(timetable.starts(operation) + ", which leaves no working time for its setup of "
                            + timetable.text.work(setup));
                else if (operation.setup() != 0 && operation.setup() != setup)
                    faults.add("the setup for " + timetable.name(operation) + " lasts "
                            + timetable.text.work(operation.setup()) + ", but needs " + timetable.text.work(setup));
            }
        }
        return faults;
    }
}
