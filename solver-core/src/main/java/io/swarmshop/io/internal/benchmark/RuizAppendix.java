package io.swarmshop.io.internal.benchmark;

import io.swarmshop.common.Ticks;
import io.swarmshop.io.Hints;
import io.swarmshop.io.internal.file.Line;
import io.swarmshop.io.internal.file.Lines;
import io.swarmshop.io.internal.format.Routes;
import io.swarmshop.model.Job;
import io.swarmshop.model.Problem;
import io.swarmshop.model.Setups;
import io.swarmshop.model.SizeLimits;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** What Ruiz's group appends to a flow shop of pairs: setups under "SSD", or dates and weights under "Reldue". */
record RuizAppendix(List<Job> jobs, List<Setups> setups, Optional<Line> caption) {
    static RuizAppendix read(ShopHeader header, List<Job> plain, Lines lines) {
        List<Job> jobs = plain;
        List<Setups> setups = List.of();
        Optional<Line> caption = Optional.empty();
        while (lines.nextIs(line -> line.text().matches("(?i)(SSD|Reldue):?"))) {
            caption = Optional.of(lines.next("a caption"));
            if (caption.get().text().regionMatches(true, 0, "SSD", 0, 3)) setups = setups(header, lines);
            else jobs = dated(jobs, lines);
        }
        return new RuizAppendix(jobs, setups, caption);
    }

    /** The shop with its appendix, if one followed. */
    Optional<PossibleShop> shop(ShopHeader header) {
        if (caption.isEmpty()) return Optional.empty();
        boolean inLine = Routes.visitAllInTurn(jobs, header.machines());
        if (setups.isEmpty())
            return Optional.of(PossibleShop.of(
                    inLine ? Problem.FLOW_SHOP : Problem.JOB_SHOP, Hints.Rows.JOBS, header.machines(), jobs));
        if (!inLine) throw caption.get().fault("with setups, every job must visit the machines in their order");
        return Optional.of(PossibleShop.cell(jobs, setups));
    }

    private static List<Setups> setups(ShopHeader header, Lines lines) {
        SizeLimits.requireSetups((long) header.jobs() * header.jobs() * header.machines());
        List<Setups> setups = new ArrayList<>();
        while (setups.size() < header.machines()) {
            String expected = "the line M" + setups.size() + " with its setups";
            Line label = lines.next(expected);
            if (!label.text().matches("(?i)M ?\\d+:?")) throw label.fault("expected " + expected);
            NumberBlock block = new NumberBlock(lines);
            setups.add(new Setups(
                    block.take(header.jobs(), header.jobs()).stream()
                            .map(Line::ticks)
                            .toArray(long[][]::new),
                    new long[0]));
            block.requireEnd();
        }
        return setups;
    }

    /** A row is a release date, a due date, and the weights of earliness and tardiness, each -1 for none. */
    private static List<Job> dated(List<Job> jobs, Lines lines) {
        NumberBlock block = new NumberBlock(lines);
        List<Job> dated = new ArrayList<>();
        for (Line row : block.take(jobs.size(), 4)) {
            List<Optional<Long>> cells = row.words()
                    .map(word -> word.equals("-1") ? Optional.<Long>empty() : Optional.of(row.ticks(word)))
                    .toList();
            if (cells.get(2).orElse(0L) > 0)
                throw row.fault("the third number weighs earliness, which SwarmShop does not measure");
            dated.add(jobs.get(dated.size())
                    .withRelease(cells.get(0).orElse(0L))
                    .withDue(cells.get(1).orElse(Job.NEVER_DUE))
                    .withWeight(cells.get(3).orElse(Ticks.PER_UNIT)));
        }
        block.requireEnd();
        return dated;
    }
}
