package io.swarmshop.app.explain;

import io.swarmshop.app.draw.Pen;
import io.swarmshop.app.theme.Colours;
import io.swarmshop.app.theme.Fonts;
import io.swarmshop.model.Operation;
import io.swarmshop.model.Schedule;
import io.swarmshop.problem.cell.FlowCell;
import java.awt.Color;
import java.util.Arrays;

/** How a cell's encoding reads the genes as an order of families and of their jobs. */
@SuppressWarnings("ArrayRecordComponent") // Never compared or hashed.
record FamilyChapter(Genes genes, FlowCell cell, int[] order, int[] jobs) implements Chapter {
    static FamilyChapter of(Genes genes, FlowCell cell, int[] order, Schedule schedule) {
        return new FamilyChapter(
                genes,
                cell,
                order,
                schedule.operations().stream()
                        .mapToInt(Operation::job)
                        .distinct()
                        .toArray());
    }

    @Override
    public String title() {
        return "Families";
    }

    @Override
    public int pages() {
        return jobs.length;
    }

    @Override
    public Page page(int place) {
        int[] places = Genes.placesIn(order);
        int family = cell.family(jobs[place]);
        boolean hasFamilyGenes = order.length > jobs.length;
        int leader = hasFamilyGenes
                ? jobs.length + family
                : Arrays.stream(order)
                        .filter(job -> cell.family(job) == family)
                        .findFirst()
                        .orElseThrow();
        String name = cell.familyNames().get(family);
        String rule = hasFamilyGenes
                ? "S_old gives each family a gene of its own (▲), and that of " + name + " stands"
                : "S_new ranks a family where its first job stands (▲). For " + name + " that is " + genes.name(leader)
                        + ",";
        String text =
                rule + " at place " + (places[leader] + 1) + ". Within the family the jobs keep their genes' order, so "
                        + genes.name(jobs[place]) + " runs at place " + (place + 1) + ".";
        return new Page("decoded", text, (pen, width, height) -> {
            Strip read = new Strip(pen, genes, order, width, 20);
            Strip run = new Strip(pen, genes, jobs, width, Math.min(height - Strip.HEIGHT - 26, 130));
            read.paint(
                    "genes",
                    at -> Colours.ofJob(order[at] < jobs.length ? cell.family(order[at]) : order[at] - jobs.length));
            run.paint("jobs", at -> Colours.ofJob(cell.family(jobs[at])));
            read.linkAll(run, place);
            pen.text(
                    "families",
                    Strip.MARGIN - 8,
                    run.bottom() + 15,
                    Pen.Align.RIGHT,
                    Fonts.SMALL,
                    pen.theme().faintInk());
            for (int from = 0, to = 1; from < jobs.length; from = to++) {
                int each = cell.family(jobs[from]);
                while (to < jobs.length && cell.family(jobs[to]) == each) to++;
                double span = run.left(to) - run.left(from) - 4;
                Color ink = each == family ? pen.theme().ink() : pen.theme().faintInk();
                pen.box(run.left(from) + 1, run.bottom() + 4, span, 2, ink);
                if (span > 16)
                    pen.text(
                            Pen.shortened(cell.familyNames().get(each), Fonts.SMALL, span),
                            run.left(from) + span / 2,
                            run.bottom() + 15,
                            Pen.Align.CENTRE,
                            Fonts.SMALL,
                            ink);
                pen.text(
                        "▲",
                        read.centre(places[hasFamilyGenes ? jobs.length + each : jobs[from]]),
                        read.top() - 9,
                        Pen.Align.CENTRE,
                        Fonts.TINY,
                        ink);
            }
        });
    }
}
