package io.swarmshop.app.export;

import io.swarmshop.app.draw.Figure;
import io.swarmshop.app.draw.Pen;
import io.swarmshop.app.draw.Picture;
import io.swarmshop.app.draw.TablePicture;
import io.swarmshop.app.gantt.GanttChart;
import io.swarmshop.app.theme.Fonts;
import io.swarmshop.catalogue.internal.Scoreboard;
import io.swarmshop.common.InputException;
import io.swarmshop.edit.internal.Pin;
import io.swarmshop.explain.internal.Working;
import io.swarmshop.model.Schedule;
import io.swarmshop.rules.internal.Theorems;
import io.swarmshop.run.Explainer;
import io.swarmshop.run.Limits;
import io.swarmshop.run.Plan;
import io.swarmshop.run.Search;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** A rule's whole working on upright pages, ending with its schedule. */
public final class WorkingPdf {
    private static final int WIDTH = 744;
    private static final int HEIGHT = 1010;
    private static final double MARGIN = 40;
    private static final double LINE = 16;
    private static final int MOST_PAGES = 100;

    private record Piece(Picture picture, double top, double height) {}

    private final List<List<Piece>> pages = new ArrayList<>();
    private double used = HEIGHT;

    private WorkingPdf() {}

    public static byte[] of(Plan plan) {
        Working working = Explainer.workingOf(plan);
        if (working.steps().isEmpty())
            throw new InputException(
                    plan.method().title() + " has no working to show; choose a rule, such as SPT or NEH");
        WorkingPdf pdf = new WorkingPdf();
        pdf.addText(plan.method().summary(), 0);
        for (int number = 0; number < working.steps().size(); number++)
            pdf.addStep(number + 1, working.steps().get(number));
        if (!working.isComplete() || pdf.pages.size() > MOST_PAGES)
            throw new InputException("the working on " + plan.instance().name()
                    + " is too long to print; it is meant for an instance that could be done by hand");
        pdf.addResult(plan);
        String title = plan.instance().name() + ": " + plan.method().title();
        return PdfWriter.bytesOf(
                IntStream.range(0, pdf.pages.size())
                        .mapToObj(page -> new Figure(
                                title,
                                "page " + (page + 1) + " of " + pdf.pages.size(),
                                pictureOf(pdf.pages.get(page)),
                                WIDTH,
                                HEIGHT))
                        .toList(),
                Paper.usual());
    }

    private static Picture pictureOf(List<Piece> pieces) {
        return (pen, width, height) -> pieces.forEach(piece ->
                pen.shifted(MARGIN, piece.top(), () -> piece.picture().paint(pen, width - 2 * MARGIN, piece.height())));
    }

    /** A table that is longer than a page goes on under its headings. */
    private void addStep(int number, Working.Step step) {
        int perPage = (int) ((HEIGHT - 4 * MARGIN) / TablePicture.ROW);
        addText(number + ". " + step.text(), (Math.min(perPage, step.rows().size()) + 2) * TablePicture.ROW);
        for (int from = 0; from < Math.max(1, step.rows().size()); from += perPage) {
            int first = from;
            List<List<String>> rows =
                    step.rows().subList(from, Math.min(step.rows().size(), from + perPage));
            add(
                    new TablePicture(
                            step.headings(),
                            rows,
                            step.marked().stream().map(row -> row - first).collect(Collectors.toSet())),
                    (Math.max(1, rows.size()) + 1.8) * TablePicture.ROW,
                    0);
        }
    }

    private void addResult(Plan plan) {
        Schedule schedule = Search.solve(plan.withLimits(Limits.NONE)).best().schedule(plan.decoder());
        Scoreboard values = Scoreboard.of(plan.instance(), List.of(new Pin("", schedule)));
        double height = Math.min(
                HEIGHT / 2.0,
                60
                        + 34.0
                                * IntStream.range(
                                                0,
                                                plan.instance().machineNames().size())
                                        .map(plan.instance()::units)
                                        .sum());
        addText(
                "The result: "
                        + values.objectives().stream()
                                .map(each -> each.title().toLowerCase(Locale.ROOT) + " "
                                        + each.format(values.value(0, each)))
                                .collect(Collectors.joining(", "))
                        + "."
                        + values.objectives().stream()
                                .flatMap(each ->
                                        Theorems.whyOptimal(plan.method().id(), plan.instance(), each)
                                                .map(reason -> " It is optimal for "
                                                        + each.title().toLowerCase(Locale.ROOT) + ". " + reason)
                                                .stream())
                                .collect(Collectors.joining()),
                height);
        add(GanttChart.of(plan.instance(), schedule).picture(), height, 0);
    }

    private void addText(String text, double following) {
        List<String> lines = Pen.wrapped(text, WIDTH - 2 * MARGIN);
        add(
                (pen, width, height) -> {
                    for (int line = 0; line < lines.size(); line++)
                        pen.text(
                                lines.get(line),
                                0,
                                (line + 0.5) * LINE,
                                Pen.Align.LEFT,
                                Fonts.NORMAL,
                                pen.theme().ink());
                },
                lines.size() * LINE + (following > 0 ? 4 : LINE),
                following);
    }

    /** {@code following} is the height of what must stay on the same page. */
    private void add(Picture picture, double height, double following) {
        if (used + height + following > HEIGHT - MARGIN) {
            pages.add(new ArrayList<>());
            used = LINE;
        }
        pages.get(pages.size() - 1).add(new Piece(picture, used, height));
        used += height;
    }
}
