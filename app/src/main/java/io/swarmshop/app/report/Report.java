package io.swarmshop.app.report;

import io.swarmshop.experiment.Experiment;
import io.swarmshop.experiment.Results;
import io.swarmshop.experiment.Sweep;
import io.swarmshop.io.Csv;
import io.swarmshop.io.SafeFiles;
import io.swarmshop.study.Findings;
import java.nio.file.Path;

/** An experiment's findings as files: one HTML page that needs nothing else, and the summary as CSV and LaTeX. */
public record Report(Findings findings) {
    public static final String FILE = "report.html";

    public void writeInto(Path folder) {

        SafeFiles.write(folder.resolve("summary.csv"), csv());
        SafeFiles.write(folder.resolve("summary.tex"), findings.summary().latex());
        SafeFiles.write(folder.resolve(FILE), html());
    }

    public String csv() {
        return Csv.of(findings.summary().texts());
    }

    public String html() {
        Results results = findings.results();
        Experiment experiment = results.experiment();
        HtmlPage page = new HtmlPage(experiment.title()).text(Findings.design(experiment));
        int planned = experiment.trials().size();
        if (results.all().size() < planned)
            page.text("Unfinished: " + results.all().size() + " of " + planned + " runs are made.");
        page.conclusion(findings.conclusion());
        findings.published().forEach(page::table);
        page.table(findings.summary());
        Sweep.of(experiment.contenders())
                .ifPresent(sweep -> page.chart("Sweep", results.scoreTitle(), ResultCharts.sweep(results, sweep)));
        page.chart("Spread", "", ResultCharts.boxes(results))
                .chart("Convergence", "", ResultCharts.convergence(results));
        findings.tests().forEach(page::table);
        page.table(findings.byInstance());
        results.parameters().ifPresent(page::table);
        return page.html();
    }
}
