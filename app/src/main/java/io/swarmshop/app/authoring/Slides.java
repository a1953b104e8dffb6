package io.swarmshop.app.authoring;

import static java.util.stream.Collectors.joining;

import io.swarmshop.app.draw.Collage;
import io.swarmshop.app.draw.Figure;
import io.swarmshop.app.draw.Pen;
import io.swarmshop.app.draw.Picture;
import io.swarmshop.app.export.Gif;
import io.swarmshop.app.export.Paper;
import io.swarmshop.app.export.PdfWriter;
import io.swarmshop.app.session.Frame;
import io.swarmshop.app.session.Replay;
import io.swarmshop.app.session.Secrets;
import io.swarmshop.app.shell.Arrangement;
import io.swarmshop.app.shell.Panes;
import io.swarmshop.app.shell.Presentation;
import io.swarmshop.app.theme.Fonts;
import io.swarmshop.io.Workspace;
import io.swarmshop.lesson.Lesson;
import io.swarmshop.lesson.internal.Figures;
import io.swarmshop.run.Plan;
import io.swarmshop.run.internal.RuleOutcome;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** A lesson as a PDF, a slide to a page. A page that asks is shown before its task, and without its answer. */
final class Slides {
    private static final int WIDTH = 1000;
    private static final int HEIGHT = 640;
    private static final double MARGIN = 14;
    private static final double TYPE = 1.4;
    private static final double LINE = 17;
    private static final double LEAD = 56;

    private Slides() {}

    static byte[] pdfOf(Lesson lesson, String title, Paper paper) {
        List<Lesson.Page> pages = lesson.pages();
        return PdfWriter.bytesOf(
                IntStream.range(0, pages.size())
                        .mapToObj(page -> new Figure(
                                title, (page + 1) + " of " + pages.size(), slideOf(pages.get(page)), WIDTH, HEIGHT))
                        .toList(),
                paper);
    }

    private static Picture slideOf(Lesson.Page page) {
        boolean asks = page.question().isPresent();
        Workspace state = asks ? page.setup() : page.solved();
        List<Frame> frames = framesOf(state, !asks && page.runs());
        Secrets secrets = new Secrets(page.view().hidden());
        StillPanes stills = new StillPanes(
                frames.get(Math.max(0, frames.size() - 2)),
                secrets.veil(frames.get(frames.size() - 1)),
                state.mine(),
                page.view(),
                secrets);
        Panes task = Panes.of(
                state.plan(),
                Optional.of(stills.frame()),
                page.explains(),
                !page.view().keys().isEmpty());
        List<String> named = task.onPage(page.fill().isEmpty() ? page.view().presented() : List.of(page.fill()));
        Picture panes = arranged(
                Arrangement.of(named.isEmpty() ? task.onProjector(Presentation.AT_FIRST) : named, false), stills);
        Map<String, String> lines = wordsOf(page);
        return (pen, width, height) -> {
            double[] top = {0};
            pen.magnified(
                    TYPE,
                    () -> lines.forEach((lead, words) -> top[0] = paintWords(pen, lead, words, top[0], width / TYPE)));
            double below = Math.min(height / 2, top[0] * TYPE + 6);
            pen.shifted(0, below, () -> panes.paint(pen, width, height - below));
        };
    }

    private static List<Frame> framesOf(Workspace state, boolean toTheEnd) {
        Plan plan = Figures.ending(state.plan());
        if (!toTheEnd && !RuleOutcome.isRule(plan)) return Replay.upTo(plan, state.step(), Gif.MOST_FRAMES);
        return List.of(Replay.toTheEnd(plan));
    }

    private static Map<String, String> wordsOf(Lesson.Page page) {
        Map<String, String> lines = new LinkedHashMap<>();
        lines.put("", page.say());
        page.question()
                .ifPresent(question -> lines.put(
                        "Predict",
                        question.text()
                                + question.choices().stream()
                                        .map(Lesson.Choice::text)
                                        .collect(joining("  /  ", "   ", ""))));
        lines.put("Try", page.task());
        if (page.question().isEmpty() && !page.notice().isEmpty()) {
            long seed = page.solved().plan().seed();
            Figures done = Figures.of(page.solved(), seed);
            lines.put(
                    "Notice",
                    done.fillIn(
                            page.notice(), page.solved().equals(page.setup()) ? done : Figures.of(page.setup(), seed)));
        }
        lines.values().removeIf(String::isEmpty);
        return lines;
    }

    /** Returns where the next line goes. */
    private static double paintWords(Pen pen, String lead, String words, double top, double width) {
        double left = MARGIN / TYPE + (lead.isEmpty() ? 0 : LEAD);
        pen.text(
                lead,
                MARGIN / TYPE,
                top + LINE / 2,
                Pen.Align.LEFT,
                Fonts.BOLD,
                pen.theme().accent());
        double y = top;
        for (String line : Pen.wrapped(words, width - left - MARGIN)) {
            pen.text(
                    line,
                    left,
                    y + LINE / 2,
                    Pen.Align.LEFT,
                    Fonts.NORMAL,
                    pen.theme().ink());
            y += LINE;
        }
        return y + 2;
    }

    private static Picture arranged(Arrangement arrangement, StillPanes stills) {
        if (arrangement.parts().isEmpty()) return new Collage(List.of(List.of(stills.figureOf(arrangement.pane()))));
        List<Picture> parts =
                arrangement.parts().stream().map(part -> arranged(part, stills)).toList();
        double[] ends = DoubleStream.concat(Arrays.stream(arrangement.dividers()), DoubleStream.of(1))
                .toArray();
        return (pen, width, height) -> {
            for (int index = 0; index < parts.size(); index++) {
                Picture part = parts.get(index);
                double from = index == 0 ? 0 : ends[index - 1];
                double share = ends[index] - from;
                if (arrangement.isRow()) pen.shifted(from * width, 0, () -> part.paint(pen, share * width, height));
                else pen.shifted(0, from * height, () -> part.paint(pen, width, share * height));
            }
        };
    }
}
