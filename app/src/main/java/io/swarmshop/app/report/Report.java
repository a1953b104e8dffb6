package io.swarmshop.app.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.swarmshop.app.controls.Glossary;
import io.swarmshop.app.draw.Figure;
import io.swarmshop.app.draw.Picture;
import io.swarmshop.app.export.PictureFormat;
import io.swarmshop.experiment.Experiment;
import io.swarmshop.experiment.Results;
import io.swarmshop.experiment.Sweep;
import io.swarmshop.experiment.Table;
import io.swarmshop.io.Csv;
import io.swarmshop.io.SafeFiles;
import io.swarmshop.study.Findings;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** An experiment's findings as files: one HTML page that needs nothing else, and the summary as CSV and LaTeX. */
public record Report(Findings findings) {
    public static final String FILE = "report.html";

    private static final String STYLE =
            """
            body { font: 15px/1.5 Inter, system-ui, sans-serif; color: #1f2328; max-width: 62em; margin: 2em auto; padding: 0 1em; }
            h2 { font-size: 1.15em; margin: 1.8em 0 0.3em; }
            .conclusion { background: #ddf4ff; padding: 0.8em 1em; border-radius: 6px; font-weight: 600; }
            .note { color: #59636e; font-size: 0.9em; margin: 0.2em 0 0.6em; }
            table { border-collapse: collapse; font-variant-numeric: tabular-nums; }
            th, td { padding: 0.25em 0.8em; border-bottom: 1px solid #d8dee4; text-align: left; }
            .number { text-align: right; }
            svg { max-width: 100%; height: auto; margin-top: 1.5em; }
            """;

    public void writeInto(Path folder) {
        SafeFiles.write(folder.resolve(FILE), html());
        SafeFiles.write(folder.resolve("summary.csv"), csv());
        SafeFiles.write(folder.resolve("summary.tex"), findings.summary().latex());
    }

    public String csv() {
        return Csv.of(findings.summary().texts());
    }

    public String html() {
        Results results = findings.results();
        Experiment experiment = results.experiment();
        StringBuilder page = new StringBuilder("<!DOCTYPE html>\n<html lang=\"en\">\n<meta charset=\"utf-8\">\n<title>"
                + escaped(experiment.title()) + "</title>\n<style>\n" + STYLE + "</style>\n");
        page.append(tag("h1", "", experiment.title())).append(tag("p", "", Findings.design(experiment)));
        int planned = experiment.trials().size();
        if (results.all().size() < planned)
            page.append(tag("p", "", "Unfinished: " + results.all().size() + " of " + planned + " runs are made."));
        page.append(tag("p", "conclusion", findings.conclusion()));
        findings.published().forEach(table -> page.append(html(table)));
        page.append(html(findings.summary()));
        Sweep.of(experiment.contenders())
                .ifPresent(
                        sweep -> page.append(svg("Sweep", results.scoreTitle(), ResultCharts.sweep(results, sweep))));
        page.append(svg("Spread", "", ResultCharts.boxes(results)))
                .append(svg("Convergence", "", ResultCharts.convergence(results)));
        findings.tests().forEach(table -> page.append(html(table)));
        page.append(html(findings.byInstance()));
        results.parameters().ifPresent(table -> page.append(html(table)));
        return page.append("</html>\n").toString();
    }

    /** What the terms in a table's title, headings and names mean. */
    public static String termsOf(Table table) {
        return Glossary.meaningsIn(table.title() + " " + String.join(" ", table.headings()) + " "
                + table.texts().stream().limit(50).map(row -> row.get(0)).collect(Collectors.joining(" ")));
    }

    private static String html(Table table) {
        if (table.rows().isEmpty()) return "";
        List<String> styles = IntStream.range(0, table.headings().size())
                .mapToObj(column -> table.isNumeric(column) ? "number" : "")
                .toList();
        StringBuilder html = new StringBuilder(tag("h2", "", table.title())
                + tag("p", "note", (table.note() + " " + termsOf(table)).strip()) + "<table>\n");
        String cell = "th";
        for (List<String> row : table.texts()) {
            html.append("<tr>");
            for (int column = 0; column < row.size(); column++)
                html.append(tag(cell, styles.get(column), row.get(column)).strip());
            html.append("</tr>\n");
            cell = "td";
        }
        return html + "</table>\n";
    }

    /** The charts share one page, so each gets ids of its own. */
    private static String svg(String title, String subtitle, Picture picture) {
        String svg = new String(PictureFormat.SVG.render(new Figure(title, subtitle, picture, 820, 340)), UTF_8);
        return svg.substring(svg.indexOf("<svg"))
                .replaceAll("(id=\"|url\\(#)(clipPath|defs|genericDefs)", "$1" + title + "$2");
    }

    private static String tag(String name, String style, String text) {
        return "<" + name + (style.isEmpty() ? "" : " class=\"" + style + "\"") + ">" + escaped(text) + "</" + name
                + ">\n";
    }

    private static String escaped(String text) {
        return text.replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;");
    }
}
