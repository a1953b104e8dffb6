package io.swarmshop.app.report;

import io.swarmshop.app.controls.Glossary;
import io.swarmshop.app.draw.Figure;
import io.swarmshop.app.draw.Picture;
import io.swarmshop.app.export.PictureFormat;
import io.swarmshop.app.theme.Fonts;
import io.swarmshop.experiment.Table;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** An HTML page that needs no other file. */
public final class HtmlPage {
    private static final String STYLE = """
            body { font: 15px/1.5 Inter, system-ui, sans-serif; color: #1f2328; max-width: 62em; margin: 2em auto; padding: 0 1em; }
            h2 { font-size: 1.15em; margin: 1.8em 0 0.3em; }
            .conclusion { background: #ddf4ff; padding: 0.8em 1em; border-radius: 6px; font-weight: 600; }
            .note { color: #59636e; font-size: 0.9em; margin: 0.2em 0 0.6em; }
            table { border-collapse: collapse; font-variant-numeric: tabular-nums; }
            th, td { padding: 0.25em 0.8em; border-bottom: 1px solid #d8dee4; text-align: left; }
            .number { text-align: right; }
            svg { max-width: 100%; height: auto; margin-top: 1.5em; }
            """;

    private final StringBuilder html = new StringBuilder();

    public HtmlPage(String title) {
        html.append("<!DOCTYPE html>\n<html lang=\"en\">\n<meta charset=\"utf-8\">\n<title>" + escaped(title)
                        + "</title>\n<style>\n" + STYLE + "</style>\n")
                .append(tag("h1", "", title));
    }

    public HtmlPage text(String paragraph) {
        html.append(tag("p", "", paragraph));
        return this;
    }

    public HtmlPage conclusion(String paragraph) {
        html.append(tag("p", "conclusion", paragraph));
        return this;
    }

    public HtmlPage table(Table table) {
        if (table.rows().isEmpty()) return this;
        List<String> styles = IntStream.range(0, table.headings().size())
                .mapToObj(column -> table.isNumeric(column) ? "number" : "")
                .toList();
        html.append(tag("h2", "", table.title()) + tag("p", "note", (table.note() + " " + termsOf(table)).strip())
                + "<table>\n");
        String cell = "th";
        for (List<String> row : table.texts()) {
            html.append("<tr>");
            for (int column = 0; column < row.size(); column++)
                html.append(tag(cell, styles.get(column), row.get(column)).strip());
            html.append("</tr>\n");
            cell = "td";
        }
        html.append("</table>\n");
        return this;
    }

    /** The charts share one page, so each gets ids of its own from its title, which must be one word. */
    public HtmlPage chart(String title, String subtitle, Picture picture) {
        if (Fonts.lack().isPresent())
            return text(
                    "The chart \"" + title + "\" is left out: " + Fonts.lack().orElseThrow() + ".");
        String svg = new String(
                PictureFormat.SVG.render(new Figure(title, subtitle, picture, 820, 340)), StandardCharsets.UTF_8);
        html.append(svg.substring(svg.indexOf("<svg"))
                .replaceAll("(id=\"|url\\(#)(clipPath|defs|genericDefs)", "$1" + title + "$2"));
        return this;
    }

    public String html() {
        return html + "</html>\n";
    }

    /** What the terms in a table's title, headings and names mean. */
    public static String termsOf(Table table) {
        return Glossary.meaningsIn(table.title() + " " + String.join(" ", table.headings()) + " "
                + table.texts().stream().limit(50).map(row -> row.get(0)).collect(Collectors.joining(" ")));
    }

    private static String tag(String name, String style, String text) {
        return "<" + name + (style.isEmpty() ? "" : " class=\"" + style + "\"") + ">" + escaped(text) + "</" + name
                + ">\n";
    }

    private static String escaped(String text) {
        return text.replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;");
    }
}
