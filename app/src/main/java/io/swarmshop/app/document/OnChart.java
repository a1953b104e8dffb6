package io.swarmshop.app.document;

/** What the Gantt chart shows. */
public sealed interface OnChart permits OnChart.Own, KeptResult {
    enum Own implements OnChart {
        RUN,
        MINE
    }
}
